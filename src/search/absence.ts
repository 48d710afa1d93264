import type { Path, Search, Term, With } from "../language/tree.js";

/** What a listing gives without the document. */
const LISTED =
  /^(reported\.)?(tags|id|name|kind|cloud|account|region|zone)(\.|$)|^(metadata|ancestors|index\.(tags|keywords))(\.|$)/;

/** Whether the search may find a resource just because its document is missing, as `encrypted != true` does. */
export function findsByAbsence({ parts }: Search): boolean {
  return parts.some(
    ({ term, afterMerges, merges, with: clause }) =>
      [term, afterMerges].some((one) => one && holdsByAbsence(one)) ||
      merges.some(({ search }) => findsByAbsence(search)) ||
      isMetByNone(clause),
  );
}

/** Whether the search looks at more than a listing gives. Links come from documents. */
export function needsDocuments({ parts }: Search): boolean {
  return parts.some(
    ({ term, merges, with: clause, traversal }) =>
      readsDocument(term) || (merges[0] ?? clause ?? traversal) !== undefined,
  );
}

function isMetByNone(clause: With | undefined): boolean {
  if (clause === undefined) return false;
  const { operator, count } = clause;
  const needsSome = operator === ">" || (count > 0 && (operator === ">=" || operator === "=="));
  return !needsSome || isMetByNone(clause.with);
}

function holdsByAbsence(term: Term): boolean {
  if ("terms" in term) return term.terms.some(holdsByAbsence);
  if (term.kind === "not") return readsDocument(term.term);
  if (term.kind !== "predicate" || !readsDocument(term)) return false;
  const { operator, quantifier = "any", value } = term;
  if (quantifier !== "any") return true;
  if (operator === "!=" && value.kind === "null") return false;
  // Some fields are false unless the document says otherwise.
  const values = value.kind === "list" ? value.items : [value];
  const wantsNothing = values.some((one) => one.kind === "null" || (one.kind === "boolean" && !one.value));
  return wantsNothing || ["!=", "!~", "not in"].includes(operator);
}

export function readsDocument(term: Term): boolean {
  if ("terms" in term) return term.terms.some(readsDocument);
  if (term.kind === "not") return readsDocument(term.term);
  return "path" in term ? !LISTED.test(keysOf(term.path)) : term.kind === "text";
}

function keysOf({ steps }: Path): string {
  return steps.map((step) => (step.kind === "key" ? step.name : "")).join(".");
}
