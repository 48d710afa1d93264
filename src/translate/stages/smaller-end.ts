import type { Part, Path, Term, Traversal } from "../../language/tree.js";
import type { Statement } from "../statement.js";

/**
 * The walk from the second part back to the first, if the search should start there: where it names ids, and the first
 * part is only a filter that does not. Distances are the same both ways, so the rows are too.
 */
export function walkBack(statement: Statement, [first, second]: readonly Part[]): Traversal | undefined {
  if (first?.traversal === undefined || second === undefined) return undefined;
  const { term, traversal } = first;
  if (!isMereFilter(first) || namesIds(statement, term) || !namesIds(statement, second.term)) return undefined;
  return { ...traversal, inbound: traversal.outbound, outbound: traversal.inbound };
}

export function isMereFilter({ traversal, merges, afterMerges, with: filter, usage, sort, limit }: Part): boolean {
  return merges.length + sort.length === 0 && !(afterMerges ?? filter ?? usage ?? limit ?? traversal?.filter);
}

/** Whether an index gives the few nodes that can meet the term. */
export function namesIds(statement: Statement, term: Term): boolean {
  if (term.kind === "and") return term.terms.some((one) => namesIds(statement, one));
  if (term.kind === "or") return term.terms.every((one) => namesIds(statement, one));
  if (term.kind !== "predicate") return term.kind === "id";
  const { path, operator, quantifier } = term;
  const full = keysOf(statement, path).join(" ");
  return (operator === "==" || operator === "in") && !quantifier && (full === "reported id" || full === "id");
}

/** From the resource's root. A step that is no key is empty. */
export function keysOf({ options }: Statement, { absolute, steps }: Path): string[] {
  return [...(absolute ? [] : options.section), ...steps.map((step) => (step.kind === "key" ? step.name : ""))];
}
