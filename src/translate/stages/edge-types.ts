import { ACCESS_EDGES } from "../../catalog/answers.js";
import { didYouMean } from "../../catalog/nearest.js";
import { FIX_EDGES } from "../../catalog/properties.js";
import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { EdgeChoice, Name } from "../../language/tree.js";
import { isPlainName, symbol } from "../quote.js";
import type { Statement } from "../statement.js";

/** The relationship types of one walk, as they stand in a pattern. */
export function relationshipTypes(statement: Statement, choice: EdgeChoice): string {
  return [...new Set(choice.map((name) => symbol(relationshipType(statement, name))))].join("|");
}

function relationshipType(statement: Statement, { text, span }: Name): string {
  const { edgeTypes, graphRelationshipTypes } = statement.vocabulary;
  if (!edgeTypes.includes(text) || !isPlainName(text)) {
    const remedy = `${didYouMean(text, edgeTypes)}Use default, delete, iam or a relationship type of the graph.`;
    throw new SearchError(span, `There is no edge type ${excerpt(text)}.`, remedy);
  }
  const type = FIX_EDGES.get(text) ?? text;
  if (!FIX_EDGES.has(text)) statement.needsRecords = true;
  if (ACCESS_EDGES.some((edge) => edge === type)) statement.usesAnswers(span, "access", "standing");
  if (text === "iam" && !graphRelationshipTypes.includes(type)) {
    statement.doubt(
      span,
      "This graph has no iam edges, so this says nothing of access.",
      "Load the identities and their policies, bindings or role assignments.",
    );
  }
  return type;
}
