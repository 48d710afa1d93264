import { ACCESS_EDGES, ALL_ANSWERED, type AnswerState } from "../catalog/answers.js";
import type { Catalog } from "../catalog/catalog.js";
import { CLOUDS, type FieldType, type FixKind, type Kind } from "../catalog/kind.js";
import { FIX_EDGES, REFERENCES } from "../catalog/properties.js";
import type { Term } from "../language/tree.js";

/** A declared, derived, base or Fix kind, as far as a search cares. */
export interface SearchKind {
  readonly name: string;
  /** `any`: nothing is declared. */
  readonly fields: ReadonlyMap<string, FieldType | "any">;
  /** Fields of its base kinds that its records cannot supply. */
  readonly uncollected: ReadonlySet<string>;
  /** The graph has been given resources of it. */
  readonly held: boolean;
  readonly part: boolean;
  /** For a kind from Fix, the fields that its nodes have had. */
  readonly fromFix?: ReadonlySet<string>;
}

/** What a name in `is(…)` stands for. */
export interface Meaning {
  readonly kinds: readonly SearchKind[];
  readonly labels: readonly string[];
  /** Those of the kinds that the graph has been given. */
  readonly heldLabels: readonly string[];
  readonly partLabels: readonly string[];
  /** The names that stand for it in the `kinds` of nodes from Fix. */
  readonly fixNames: readonly string[];
}

/** The kinds that a node may be of at some point of a search; undefined if it may be anything. */
export type KindScope = readonly SearchKind[] | undefined;

/** The names that mean something in one graph. */
export class Vocabulary {
  readonly everything: readonly SearchKind[];
  readonly hasFix: boolean;
  readonly heldKinds: readonly Kind[];
  private readonly described = new Map<Kind | FixKind | string, SearchKind>();
  private readonly meanings = new Map<string, Meaning>();
  private types: string[] | undefined;
  private readonly owners = new Map<string, SearchKind[]>();
  private readonly irregular: ReadonlySet<string>;

  constructor(
    readonly catalog: Catalog,
    readonly graphRelationshipTypes: readonly string[],
    readonly answers: AnswerState = ALL_ANSWERED,
  ) {
    for (const name of catalog.baseNames) this.described.set(name, this.describeBase(name));
    for (const kind of catalog.kinds) this.described.set(kind, this.describeKind(kind));
    for (const kind of catalog.fixKinds) this.described.set(kind, this.describeFixKind(kind));
    this.everything = [...this.described.values()];
    this.hasFix = catalog.fixKinds.length > 0;
    this.heldKinds = catalog.kinds.filter((kind) => catalog.holds(kind));
    for (const kind of this.everything) {
      for (const name of kind.fields.keys()) if (!this.owners.get(name)?.push(kind)) this.owners.set(name, [kind]);
    }
    this.irregular = new Set(catalog.fixKinds.flatMap(({ irregular }) => irregular));
  }

  get kindNames(): string[] {
    const { kinds, baseNames, fixKinds } = this.catalog;
    const own = kinds.flatMap(({ name, labels }) => [name, ...labels]);
    return [...own, ...baseNames, ...CLOUDS.map((cloud) => `${cloud}_resource`), ...fixKinds.flatMap(({ is }) => is)];
  }

  get edgeTypes(): readonly string[] {
    if (this.types) return this.types;
    const declared = this.catalog.kinds.flatMap(({ links, embeds, derives }) =>
      [...links, ...embeds, ...derives].flatMap(({ edge }) => edge ?? []),
    );
    const own = [...FIX_EDGES.keys(), ...FIX_EDGES.values(), REFERENCES, ...ACCESS_EDGES];
    this.types = [...new Set([...own, ...declared, ...this.graphRelationshipTypes])];
    return this.types;
  }

  get fixSections(): string[] {
    return this.catalog.fixKinds.flatMap(({ sections }) => sections);
  }

  isField(name: string): boolean {
    return this.owners.has(name);
  }

  kindsWith(field: string): readonly SearchKind[] {
    return this.owners.get(field) ?? [];
  }

  /** Whether some node has a value for the field that is only in its JSON text. */
  isIrregular(field: string): boolean {
    return this.irregular.has(field);
  }

  meaningOf(name: string): Meaning | undefined {
    const meaning = this.meanings.get(name) ?? this.lookUp(name);
    if (meaning) this.meanings.set(name, meaning);
    return meaning;
  }

  private lookUp(name: string): Meaning | undefined {
    const kinds = this.catalog.matching(name);
    const labelled = (kinds ?? []).filter(({ labels }) => labels.includes(name)).map((kind) => kind.name);
    const cloud = CLOUDS.find((one) => name === `${one}_resource`);
    const isImplied = (kind: FixKind) => labelled.includes(kind.name) || (cloud && kind.name.startsWith(`${cloud}_`));
    const fixKinds = this.catalog.fixKinds.filter(
      (kind) => name === "resource" || kind.is.includes(name) || isImplied(kind),
    );
    if (kinds === undefined && fixKinds.length === 0) return undefined;
    const labelsOf = (some: readonly Kind[]) => some.flatMap(({ labels }) => labels.slice(0, 1));
    return {
      kinds: [name, ...(kinds ?? []), ...fixKinds].flatMap((key) => this.described.get(key) ?? []),
      labels: labelsOf(kinds ?? []),
      heldLabels: labelsOf((kinds ?? []).filter((kind) => this.catalog.holds(kind))),
      partLabels: labelsOf((kinds ?? []).filter(({ part }) => part)),
      fixNames: [...new Set(fixKinds.map((kind) => (isImplied(kind) ? kind.name : name)))],
    };
  }

  /** The scope that is left for nodes which meet `term`. */
  narrow(scope: KindScope, term: Term): KindScope {
    if (term.kind === "and") return term.terms.reduce<KindScope>((left, one) => this.narrow(left, one), scope);
    if (term.kind === "or") {
      const branches = term.terms.map((one) => this.narrow(scope, one));
      return branches.includes(undefined) ? scope : [...new Set(branches.flatMap((branch) => branch ?? []))];
    }
    if (term.kind !== "is") return scope;
    const named = term.kinds.flatMap(({ text }) => this.meaningOf(text)?.kinds ?? []);
    const both = scope?.filter((kind) => named.includes(kind)) ?? named;
    return both.length > 0 ? both : [...(scope ?? []), ...named];
  }

  private baseFields(names: readonly string[]): [string, FieldType][] {
    return ["resource", ...names].flatMap((name) => Object.entries(this.catalog.baseFields(name) ?? {}));
  }

  private describeBase(name: string): SearchKind {
    return { name, fields: new Map(this.baseFields([name])), uncollected: new Set(), held: false, part: false };
  }

  private describeKind(kind: Kind): SearchKind {
    const fields = Object.entries(kind.fields);
    return {
      name: kind.name,
      fields: new Map(fields.map(([name, { type }]) => [name, type])),
      uncollected: new Set(
        fields.filter(([name, field]) => !this.catalog.supplies(field) && name !== "kind").map(([name]) => name),
      ),
      held: this.catalog.holds(kind),
      part: kind.part,
    };
  }

  private describeFixKind({ name, is, fields }: FixKind): SearchKind {
    const declared = Object.entries(this.catalog.kind(name)?.fields ?? {});
    return {
      name,
      fields: new Map<string, FieldType | "any">([
        ...fields.map((field) => [field, "any"] as const),
        ...declared.map(([field, { type }]) => [field, type] as const),
        ...this.baseFields(is),
      ]),
      uncollected: new Set(),
      fromFix: new Set(fields),
      held: true,
      part: false,
    };
  }
}
