import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { edge, node } from "../../support/fix.js";
import { emptyGraph, importRecords } from "../../support/graph.js";

const CONTROLS = "a\u001b[2J\u009b\u0007\r\u202eb";
const FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "＝1"];

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    node("prod", "account"),
    node("v1", "volume", { name: 'a, "b"', volume_size: -8 }),
    edge("prod", "v1"),
    node("c", CONTROLS, { name: CONTROLS, [CONTROLS]: 1 }),
    ...FORMULAS.map((name, index) => node(`f${index}`, "formula", { name })),
  ]);
});

const printed = async (text, format) => (await sextant(["search", text, "--format", format])).stdout;

test("a table shows kind, name, id and place, and merges by name", async () => {
  expect(await printed("is(volume) {owner: <-- all}", "table")).toBe(
    'kind    name    id  account  region  owner\nvolume  a, "b"  v1  prod             prod\n',
  );
});

test("json is one array, and ndjson the same results a line each", async () => {
  const lines = (await printed("is(formula)", "ndjson")).trimEnd().split("\n");
  expect(lines).toHaveLength(FORMULAS.length);
  expect(JSON.parse(await printed("is(formula)", "json"))).toEqual(lines.map((line) => JSON.parse(line)));
});

test("a count is a row, even of nothing", async () => {
  expect(await printed("is(volume) | count", "ndjson")).toBe('{"count":1}\n');
  expect(await printed("id(none) | count", "ndjson")).toBe('{"count":0}\n');
});

test("no results are exit 0 and an empty document of the format", async () => {
  const run = (format) => sextant(["search", "id(none)", "--format", format]);
  expect(await Promise.all(["table", "json", "ndjson", "csv"].map(run))).toMatchObject([
    { code: 0, stdout: "", stderr: "No results.\n" },
    { code: 0, stdout: "[]\n" },
    { code: 0, stdout: "" },
    { code: 0, stdout: "kind,name,id,account,region\n" },
  ]);
});

test("csv quotes text, and leaves a negative number a number", async () => {
  expect(await printed("is(volume) | list name, volume_size", "csv")).toBe('name,volume_size\n"a, ""b""",-8\n');
});

test("no csv cell or header is a formula", async () => {
  const cells = (await printed("is(formula) sort id | list name as `=x`", "csv")).trimEnd().split("\n");
  expect(cells.map((cell) => cell.replace(/^"|"$/g, ""))).toEqual(["=x", ...FORMULAS].map((text) => `'${text}`));
});

test.each([
  ...["table", "json", "ndjson", "csv", "graphml"].map((format) => [["search", "id(c)", "--format", format]]),
  [["cypher", "MATCH (n {uid: 'c'}) RETURN n.name, n"]],
  [["kinds"]],
  [["kinds", CONTROLS]],
  [["export"]],
  [["explain", `name == "${CONTROLS}"`]],
  [["explain", "--parse", `name == "${CONTROLS}"`]],
  [["search", `is("${CONTROLS}x")`]],
  [["import", CONTROLS]],
])("control characters are shown as escapes (%#)", async (args) => {
  const { stdout, stderr } = await sextant(args);
  expect(stdout + stderr).toContain(String.raw`a\u001b[2J`);
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test("json gives such a name back exactly", async () => {
  expect(JSON.parse(await printed("id(c)", "ndjson")).reported.name).toBe(CONTROLS);
});
