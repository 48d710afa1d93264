/** The largest search that is read. Each is far above real use and keeps the statement made from it plannable. */
export const SEARCH_LIMITS = {
  characters: 100_000,
  /** Brackets, `not`, changes between `and` and `or`, contexts, merges, `with` and values, one inside another. */
  depth: 40,
  /** A list of values, kinds or ids belongs to one term, however long it is. */
  terms: 1_000,
  /** Terms of quoted text, each of which reads every value of every resource. */
  texts: 100,
  /** Parts, merges and `with` clauses together. */
  parts: 50,
  pathSteps: 50,
  /** Edge types, sort keys, groups, functions, their operands, columns and commands together. */
  items: 1_000,
} as const;

export type Limited = keyof typeof SEARCH_LIMITS;
