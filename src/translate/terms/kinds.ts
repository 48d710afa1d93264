import { didYouMean } from "../../catalog/nearest.js";
import { FIX } from "../../catalog/properties.js";
import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { Name, Term } from "../../language/tree.js";
import { symbol } from "../quote.js";
import type { Statement } from "../statement.js";
import type { Meaning } from "../vocabulary.js";
import { anyOf } from "./logic.js";

export function meaningOf(statement: Statement, { text, span }: Name): Meaning {
  const { vocabulary } = statement;
  const meaning = vocabulary.meaningOf(text);
  if (meaning === undefined) {
    const remedy = `${didYouMean(text, vocabulary.kindNames)}\`sextant kinds\` lists the kinds.`;
    throw new SearchError(span, `There is no kind ${excerpt(text)}, in the schema or in the graph.`, remedy);
  }
  if (meaning.labels.length === 0 && meaning.fixNames.length === 0) {
    statement.doubt(
      span,
      `No kind is declared as a ${text}, so such resources, if loaded, are not found by this name.`,
      "Use the kind that `sextant kinds` lists for their type.",
    );
  }
  return meaning;
}

export function labelled(node: string, labels: readonly string[]): string {
  return labels.length > 0 ? `${node}:${[...new Set(labels)].map(symbol).join("|")}` : "false";
}

/** Base kinds are not labels, so each becomes the union of its kinds' labels. */
export function isOfKind(statement: Statement, node: string, names: readonly Name[]): string {
  const meanings = names.map((name) => ({ name: name.text, ...meaningOf(statement, name) }));
  const labels = meanings.flatMap(({ name, labels, heldLabels }) => {
    if (name === "resource") return "Resource";
    return statement.isForHeldKinds && heldLabels.length > 0 ? heldLabels : labels;
  });
  const fixNames = meanings.flatMap(({ name, fixNames }) => (name === "resource" ? [] : fixNames));
  const carries = (some: readonly string[]) => {
    if (!statement.pastVersions.has(node)) return labelled(node, some);
    const label = statement.variable("k");
    const former = statement.vocabulary.catalog.formerLabels(some);
    return `any(${label} IN ${node}._labels WHERE ${label} IN ${statement.bind([...some, ...former])})`;
  };
  if (fixNames.length === 0) return carries(labels);
  const kind = statement.variable("k");
  const inFix = `any(${kind} IN ${node}.${FIX.kinds} WHERE ${kind} IN ${statement.bind(fixNames)})`;
  return anyOf([carries(labels), `(${carries([FIX.label])} AND ${inFix})`]);
}

/** The labels of the parts that a term asks for by kind. No other term reaches a part. */
export function partLabelsIn(statement: Statement, term: Term): string[] {
  if (term.kind === "and" || term.kind === "or") return term.terms.flatMap((one) => partLabelsIn(statement, one));
  return term.kind === "is" ? term.kinds.flatMap((name) => meaningOf(statement, name).partLabels) : [];
}
