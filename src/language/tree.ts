/** Where a piece of the tree stands in the search text, as UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Placed {
  readonly span: Span;
}

export interface Name extends Placed {
  readonly text: string;
}

export type Step =
  | { readonly kind: "key"; readonly name: string }
  | { readonly kind: "index"; readonly index: number }
  | { readonly kind: "each" };

export interface Path extends Placed {
  /** Written with a leading `/`. */
  readonly absolute: boolean;
  readonly steps: readonly Step[];
}

export type Literal = Placed &
  (
    | { readonly kind: "null" }
    | { readonly kind: "boolean"; readonly value: boolean }
    /** Kept as written, because it may be coerced to text and need not fit a double. */
    | { readonly kind: "number"; readonly text: string }
    /** Quoted text or a bare word. */
    | { readonly kind: "text"; readonly value: string }
    | { readonly kind: "list"; readonly items: readonly Literal[] }
    | { readonly kind: "object"; readonly entries: readonly (readonly [string, Literal])[] }
  );

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Operator = Comparison | "=~" | "!~" | "in" | "not in";
export type Quantifier = "any" | "all" | "none";

export interface Predicate extends Placed {
  readonly kind: "predicate";
  readonly path: Path;
  readonly quantifier?: Quantifier;
  readonly operator: Operator;
  /** A list for `in` and `not in`; text for `=~` and `!~`. */
  readonly value: Literal;
}

export type Term =
  | Predicate
  | (Placed &
      (
        | { readonly kind: "all" }
        | { readonly kind: "is"; readonly kinds: readonly Name[] }
        | { readonly kind: "id"; readonly ids: readonly string[] }
        | { readonly kind: "text"; readonly text: string }
        /** `path.{term}` */
        | { readonly kind: "context"; readonly path: Path; readonly term: Term }
        | { readonly kind: "has_key"; readonly path: Path; readonly keys: readonly string[] }
        | { readonly kind: "in_subnet"; readonly path: Path; readonly cidr: Name }
        | { readonly kind: "has_desired_change"; readonly path: Path }
        | { readonly kind: "not"; readonly term: Term }
        /** Two or more terms. A run of one operator is one node, so a long run is no deep tree. */
        | { readonly kind: "and" | "or"; readonly terms: readonly Term[] }
      ));

/** The types that one walk may mix: `A|B` has two, `default` one. */
export type EdgeChoice = readonly Name[];

export interface Traversal extends Placed {
  /** One entry for each walk in that direction; empty when the direction is not walked. Unwritten means `default`. */
  readonly inbound: readonly EdgeChoice[];
  readonly outbound: readonly EdgeChoice[];
  readonly from: number;
  /** Absent when the walk has no bound. */
  readonly to?: number;
  readonly filter?: Term;
}

export interface Merge extends Placed {
  /** The steps of a dotted name, from the node's root. */
  readonly name: readonly string[];
  readonly many: boolean;
  /** Its first part is `all` with a traversal. It has no commands. */
  readonly search: Search;
}

export interface With extends Placed {
  /** `any` is `> 0` and `empty` is `== 0`. */
  readonly operator: Comparison;
  readonly count: number;
  readonly traversal: Traversal;
  readonly term: Term;
  readonly with?: With;
}

/** By a value, or by how many of some terms hold. */
export type SortKey = { readonly descending: boolean } & (
  | { readonly path: Path }
  | { readonly matches: readonly Term[] }
);

export interface Limit {
  readonly offset: number;
  readonly count: number;
}

export interface Part extends Placed {
  /** `all` where none is written. */
  readonly term: Term;
  readonly merges: readonly Merge[];
  /** The term after the merge block. */
  readonly afterMerges?: Term;
  readonly with?: With;
  /** Where `with_usage(…)` stands. It parses and cannot be run. */
  readonly usage?: Span;
  readonly tag?: string;
  readonly sort: readonly SortKey[];
  readonly limit?: Limit;
  readonly reversed: boolean;
  /** Leads to the next part. Every part but the last has one: a search that ends in a traversal gains an `all` part. */
  readonly traversal?: Traversal;
}

export type Group = Placed &
  (
    | { readonly kind: "path"; readonly path: Path; readonly name: string }
    /** `"text {path}" as name` */
    | { readonly kind: "template"; readonly pieces: readonly (string | Path)[]; readonly name: string }
  );

export type FunctionName = "sum" | "count" | "min" | "max" | "avg" | "stddev" | "variance";

export interface AggregateFunction extends Placed {
  readonly function: FunctionName;
  readonly argument: Path | number;
  /** Applied to the argument before it is aggregated, left to right. */
  readonly arithmetic: readonly { readonly operator: "+" | "-" | "*" | "/" | "%"; readonly operand: number }[];
  /** As written after `as`, else `<function>_of_<last step or number>`. */
  readonly name: string;
}

export interface Aggregate extends Placed {
  readonly groups: readonly Group[];
  readonly functions: readonly AggregateFunction[];
}

export interface Column {
  readonly path: Path;
  /** As written after `as`, else the path's last key. */
  readonly name: string;
}

export type Command = Placed &
  (
    | { readonly kind: "count"; readonly path?: Path }
    | { readonly kind: "aggregate"; readonly aggregate: Aggregate }
    | { readonly kind: "list"; readonly columns: readonly Column[] }
    | { readonly kind: "dump" }
    | { readonly kind: "head" | "tail"; readonly count: number }
    | { readonly kind: "sort"; readonly keys: readonly SortKey[] }
    | { readonly kind: "limit"; readonly limit: Limit }
  );

export interface Search extends Placed {
  /** From `section=desired search …`. */
  readonly section?: string;
  readonly aggregate?: Aggregate;
  readonly parts: readonly Part[];
  readonly commands: readonly Command[];
}

/** Something that does not stop a search but that its author should see. */
export interface Warning extends Placed {
  readonly message: string;
  /** The search is sound, and something that it reads was not collected. */
  readonly isOfData?: boolean;
}

export interface Parsed {
  readonly search: Search;
  readonly warnings: readonly Warning[];
}
