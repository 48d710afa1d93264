import { beforeAll, expect } from "vitest";
import { SEARCH_LIMITS } from "../../../src/language/limits.js";
import { edge, node } from "../../support/fix.js";
import { emptyGraph, importRecords, search } from "../../support/graph.js";
import { slowTest } from "../../support/slow.js";

// A limit is a promise: a search just inside it must run, not only parse.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth, key, leaf) => (depth === 0 ? leaf : { [key]: nested(depth - 1, key, leaf) });
const { depth, terms, texts, parts, pathSteps, items } = SEARCH_LIMITS;
const listed = (count) => (count === 0 ? 1 : [{ k: listed(count - 1) }]);

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    node("a", "thing", { size: 7, config: nested(pathSteps - 1, "k", 1), k: listed(24) }),
    node("b"),
    edge("a", "b"),
    edge("b", "a"),
  ]);
});

slowTest.each([
  ["values", `id in [${times(9000, (index) => `id-${index}`).join(",")}, a]`],
  ["terms", times(terms, (index) => `size == ${index}`).join(" or ")],
  [
    "terms on a document",
    times(terms, (index) => `config.k.x${index} != 1`)
      .join(" and ")
      .replace(/^[^ ]* != 1/, "id(a)"),
  ],
  ["terms of text", times(texts, (index) => `"${index + 7}"`).join(" or ")],
  ["negations", `${"not ".repeat(depth - 2)}id(a)`],
  [
    "changes of operator",
    `size == 7${times(depth - 2, (index) => (index % 2 ? " and size > 1" : " or size < 1")).join("")}`,
  ],
  ["steps", `config${".k".repeat(pathSteps - 1)} == 1`],
  ["steps through arrays", `${"k[*].".repeat(24)}k == 1`],
  ["contexts", `${"k[*].{".repeat(24)}k == 1${"}".repeat(24)}`],
  ["parts", `id(a)${" --> all".repeat(parts - 2)}`],
  ["walks", `id(a)${" -[1:]-> all".repeat(parts - 2)}`],
  ["merges side by side", `id(a) {${times(16, (index) => `m${index}: --> all`).join(", ")}}`],
  ["merges inside merges", `id(a) ${"{m: --> all ".repeat(16)}${"}".repeat(16)}`],
  ["sorted merges inside merges", `id(a) ${"{m[]: --> all ".repeat(16)}${"} sort name limit 1".repeat(16)}`],
  ["with inside with", `id(a) ${"with(any, --> all ".repeat(19)}${")".repeat(19)}`],
  ["columns", `id(a) | list ${times(items - 1, (index) => `size as c${index}`).join(", ")}`],
  ["commands", `id(a)${" | head 5".repeat(100)}`],
])("a search with as many %s as are allowed runs", async (_, text) => {
  expect(await search(text)).toHaveLength(1);
});
