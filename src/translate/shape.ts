/** How a value that the statement returns becomes JSON. It is layout only: every value comes from Neo4j. */
export type Shape =
  | { readonly kind: "value" }
  /** Seconds. */
  | { readonly kind: "duration" }
  /** A list of `[key, value]`: Cypher cannot build a map with computed keys. */
  | { readonly kind: "pairs" }
  /** A node, of which only what lies at `path` is shown; with merges, a list as for a resource. */
  | { readonly kind: "section"; readonly path: readonly string[]; readonly merges?: readonly Member[] }
  /** A node; or, with merges, a list of the node and then their values. */
  | { readonly kind: "resource"; readonly merges: readonly Member[] }
  /** A list with a value for each member. */
  | { readonly kind: "record"; readonly members: readonly Member[] }
  | { readonly kind: "list"; readonly of: Shape };

export interface Member {
  readonly path: readonly string[];
  readonly shape: Shape;
  /** Left out of the result when it is null. */
  readonly optional?: boolean;
}
