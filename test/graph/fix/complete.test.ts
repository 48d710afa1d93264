import { beforeEach, expect, test } from "vitest";
import { chain, edge, node } from "../../support/fix.js";
import { emptyGraph, importRecords, names } from "../../support/graph.js";

const account = (id, ...held) => [node(id, "account"), ...held.flatMap((one) => [node(one), ...chain(id, one)])];
const EVERYTHING = ["a", "b", "c", "one", "two"];

beforeEach(async () => {
  await emptyGraph();
  await importRecords([
    ...account("one", "a", "b"),
    ...account("two", "c"),
    edge("a", "b", "delete"),
    edge("a", "c", "iam"),
  ]);
});

test("--complete deletes what the files leave out, only in their accounts", async () => {
  expect(await importRecords(account("one", "a"), { complete: true })).toMatchObject({ status: "done", deleted: 1 });
  expect(await names("all")).toEqual(["a", "c", "one", "two"]);
  expect(await names("id(a) -iam->")).toEqual(["c"]);
});

test("--complete deletes an edge that the files leave out", async () => {
  expect(await names("id(a) -delete->")).toEqual(["b"]);
  await importRecords(account("one", "a", "b"), { complete: true });
  expect(await names("id(a) -delete->")).toEqual([]);
  expect(await names("id(one) -->")).toEqual(["a", "b"]);
});

test.each([
  ["a bad line", [...account("one", "a"), { type: "node" }]],
  ["no edges", [node("one", "account"), node("a")]],
  ["no account's node", [node("a"), edge("one", "a")]],
])("with %s it deletes nothing, and says so", async (_, lines) => {
  const summary = await importRecords(lines, { complete: true });
  expect(summary).toMatchObject({ status: "partial", deleted: 0, not_deleted: [expect.any(String)] });
  expect(await names("all")).toEqual(EVERYTHING);
});
