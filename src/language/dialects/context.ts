import type { Parsed } from "../tree.js";

/** What a dialect needs to know to put a provider's names into Sextant's. */
export interface DialectContext {
  readonly now: Date;
  /** There is a graph, so a name that neither it nor the schema has is a slip. */
  readonly hasGraph: boolean;
  /** Some nodes are from Fix, and have no provider's type. */
  readonly hasFix: boolean;
  /** The kinds of resources that a provider lists. */
  readonly kinds: readonly KnownKind[];
  /** Every name that `is(…)` takes. */
  readonly kindNames: readonly string[];
  /** Those of `kinds` that some of these names stand for, or all. */
  kindsOf(names?: readonly string[]): readonly KnownKind[];
  /** The type of each field of some kinds, or of all. */
  fields(kinds?: readonly string[]): ReadonlyMap<string, string>;
  awsTypes(): readonly ExplorerType[];
  /** The paths in the documents of OCI's resources, with `[*]` for a list. Undefined where they are not known. */
  attributes(): readonly Attribute[] | undefined;
  /** `Did you mean a or b? `, or nothing. */
  suggest(wanted: string, names: Iterable<string>): string;
}

export interface KnownKind {
  readonly name: string;
  readonly cloud: string;
  readonly types: readonly string[];
  readonly held: boolean;
}

export interface ExplorerType {
  /** CloudFormation's name, or Resource Explorer's where that has none. */
  readonly type: string;
  /** What Resource Explorer calls it: `ec2:security-group`. */
  readonly names: readonly string[];
  /** Undefined where it is not known. */
  readonly taggable?: boolean;
}

/** Keys, and `null` for any element of a list. */
export type Keys = readonly (string | null)[];

export interface Attribute {
  readonly kind: string;
  readonly keys: Keys;
}

export interface Reading extends Parsed {
  /** It uses a filter, field or clause of the dialect, and not only free text. */
  readonly isTypical: boolean;
}
