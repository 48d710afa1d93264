/** Those that a sync can call. */
export const LIVE_CLOUDS = ["aws", "gcp", "azure"] as const;
export type LiveCloud = (typeof LIVE_CLOUDS)[number];
export const CLOUDS = [...LIVE_CLOUDS, "kubernetes", "oci"] as const;
export type Cloud = (typeof CLOUDS)[number];

/** The ancestors whose id and name are stored on every node. Each is also a base kind. */
export const LEVELS = ["cloud", "account", "region", "zone"] as const;
export type Level = (typeof LEVELS)[number];

export const CATEGORIES = [
  "compute",
  "storage",
  "database",
  "network",
  "iam",
  "serverless",
  "messaging",
  "other",
] as const;

export const FIELD_TYPES = ["string", "integer", "number", "boolean", "datetime", "string[]"] as const;
/** Only an analysis gives an `object[]`. */
export type FieldType = (typeof FIELD_TYPES)[number] | "object[]";

export interface Field {
  readonly type: FieldType;
  /** JMESPath. Absent when the kind's records cannot supply the field. */
  readonly from?: string;
  readonly map?: Readonly<Record<string, string>>;
  /** The value when `from` finds nothing, or finds what `map` lacks. */
  readonly otherwise?: string;
  /** A list keeps its repeated and empty texts, as a command's words must. */
  readonly verbatim?: boolean;
  /** Only `service_data` gives it, so no import of a provider's files does. */
  readonly needsSync?: boolean;
  /** An analysis gives it, and no record. */
  readonly analysed?: boolean;
}

/** `in` runs from the linked resource to this one. */
export type Direction = "in" | "out";

/** As a link's `to`, in Azure and OCI, where an id names its resource whatever the kind. */
export const ANY_KIND = "resource";

export interface Link {
  readonly to: string;
  readonly by: string;
  /** The further key of `to` that `by` yields, where it is not the primary identifier. */
  readonly key?: string;
  readonly edge?: string;
  readonly reversed?: boolean;
  readonly default?: Direction;
  readonly delete?: Direction;
  /** The link starts at another resource that this record names, not at the record's own. */
  readonly on_behalf_of?: { readonly kind: string; readonly by: string };
}

/** Nodes that a provider nests in another resource's document. */
export interface Embedding {
  readonly kind: string;
  readonly each: string;
  readonly identifier: string;
  /** Runs from the holder, unless `reversed`. */
  readonly edge?: string;
  readonly reversed?: boolean;
}

/** A relationship that no one record can tell, found in the graph by `cypher/derive/<statement>.cypher`. */
export interface Derivation {
  readonly to: string;
  readonly edge: string;
  readonly statement: string;
}

export interface Kind {
  readonly name: string;
  readonly cloud: Cloud;
  /** The provider's names for the type, the present one first. Empty for kinds that no provider lists. */
  readonly types: readonly string[];
  /** JMESPath that tells this kind from others of the same type. */
  readonly when?: string;
  readonly labels: readonly string[];
  readonly bases: readonly string[];
  readonly category: string;
  /** A part is outside `all` and the `default` edges. */
  readonly part: boolean;
  /** A part that belongs to no one holder. Equal documents give one node, which goes with its last holder. */
  readonly shared: boolean;
  /** False for a kind derived from the name of a type that the schema lacks. */
  readonly declared: boolean;
  readonly fields: Readonly<Record<string, Field>>;
  readonly keys: Readonly<Record<string, string>>;
  readonly links: readonly Link[];
  readonly embeds: readonly Embedding[];
  readonly derives: readonly Derivation[];
  /** The paths into its documents whose changes history passes over. */
  readonly volatile: readonly string[];
}

/** What the graph's nodes from Fix have shown of one kind. Nothing of it is declared. */
export interface FixKind {
  readonly name: string;
  /** Every name in these nodes' `kinds`. */
  readonly is: readonly string[];
  /** The keys of their `reported`. */
  readonly fields: readonly string[];
  /** The fields that have had a value which no property can hold. */
  readonly irregular: readonly string[];
  /** Their other sections. */
  readonly sections: readonly string[];
}

export interface CloudSchema {
  /** The fields of a kind that is derived from a type's name. */
  readonly fields: Readonly<Record<string, Field>>;
  /** What every resource with a record or a holder embeds, besides what its kind does. */
  readonly embeds: readonly Embedding[];
  /** Holds for every kind, besides its own. */
  readonly volatile: readonly string[];
  /** Patterns over the type name; the first that matches gives the category of a derived kind. */
  readonly categories: readonly { readonly category: string; readonly types: string }[];
}

/** `schema/`, validated and compiled. */
export interface Schema {
  /** Changes with all that decides how a record is mapped. */
  readonly digest: string;
  readonly bases: Readonly<Record<string, Readonly<Record<string, FieldType>>>>;
  readonly clouds: Readonly<Record<Cloud, CloudSchema>>;
  readonly kinds: readonly Kind[];
}

export function levelOf(kind: Kind): Level | undefined {
  return LEVELS.find((level) => kind.bases.includes(level));
}
