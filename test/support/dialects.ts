import { expect } from "vitest";
import { readOutline } from "../../src/graph/outline.js";
import { parseSearch } from "../../src/language/parse.js";
import { printSearch } from "../../src/language/print.js";
import { readIn } from "../../src/search/dialects.js";
import { PreparedSearch } from "../../src/search/search.js";
import { graph } from "./checks.js";
import { search } from "./graph.js";

export const NOW = new Date("2018-06-20T00:00:00Z");

/** The results in their order. The equal search in Fix's language must give the same statement. */
export async function resultsIn(dialect, text) {
  const options = { now: NOW, strict: true };
  const outline = await readOutline(graph);
  const read = await readIn(dialect, text, outline, graph, NOW);
  const statementOf = (given) => new PreparedSearch(given, outline, { ...options, inline: true }).translation.cypher;
  expect(statementOf(parseSearch(printSearch(read.search)))).toBe(statementOf(read));
  return search(text, { ...options, dialect });
}

export async function namesIn(dialect, text) {
  return (await resultsIn(dialect, text)).map(({ reported }) => reported.name);
}
