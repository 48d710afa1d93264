import { SearchError } from "../../../src/language/search-error.js";
import { search } from "../../support/graph.js";
import { evaluate } from "./evaluator/evaluate.js";
import { NOW } from "./generate/values.js";

const rounded = (text) => text.replace(/\d+\.\d{10,}/g, (number) => Number(number).toPrecision(10));

/** Where two results first differ. Neo4j adds floats up in another order, so their last digits may, in templates too. */
function firstDifference(expected, actual, path) {
  if (expected === actual) return undefined;
  if (typeof expected === "string" && typeof actual === "string" && rounded(expected) === rounded(actual))
    return undefined;
  if (typeof expected === "number" && typeof actual === "number") {
    if (Math.abs(expected - actual) <= 1e-9 * Math.max(1, Math.abs(expected))) return undefined;
  }
  const alike = [expected, actual].every((value) => typeof value === "object" && value !== null);
  const brief = (value) => JSON.stringify(value, (_, inner) => (inner?.kinds ? `<${inner.id}>` : inner))?.slice(0, 400);
  if (!alike || Array.isArray(expected) !== Array.isArray(actual) || expected.length !== actual.length) {
    return `${path}: expected ${brief(expected)}, got ${brief(actual)}`;
  }
  const keys = [...new Set([...Object.keys(expected), ...Object.keys(actual)])];
  return keys.map((key) => firstDifference(expected[key], actual[key], `${path}.${key}`)).find(Boolean);
}

export const expectedOf = ({ text, section }, graph) => evaluate(text, graph, { now: NOW, section });

/** How Sextant's answer differs from the evaluator's, if it does: `{ sort, detail }`. The graph must be loaded. */
export async function differenceOf({ text, section }, graph) {
  const { rows, refused } = expectedOf({ text, section }, graph);
  const actual = await search(text, { now: NOW, section, timeout: 60 }).catch((error) => error);
  if (actual instanceof SearchError) return refused ? undefined : { sort: "refused", detail: actual.message };
  if (actual instanceof Error) return { sort: "failed", detail: actual.message };
  if (refused) return { sort: "answered", detail: `expected a refusal: ${refused}` };
  const detail = firstDifference(rows, actual, "rows");
  return detail && { sort: "differs", detail };
}
