import fc from "fast-check";
import { expect, test } from "vitest";
import { Catalog } from "../../../src/catalog/catalog.js";
import { steadyDifferences } from "../../../src/ingest/history/record.js";

const between = (before, after, volatile = []) =>
  steadyDifferences(before, after, { volatile }).map((one) => [one.steps.join("."), one.before, one.after]);
const rule = (FromPort, CidrIp) => ({ IpProtocol: "tcp", FromPort, ToPort: FromPort, CidrIp });

test.each([
  [
    "a member",
    { a: { b: 1, c: 2 } },
    { a: { b: "1", d: false } },
    [
      ["a.b", 1, "1"],
      ["a.c", 2, null],
      ["a.d", null, false],
    ],
  ],
  ["null, an empty list and nothing", { a: null, b: [] }, { c: null }, []],
  ["an empty object", {}, { on: {} }, [["on", null, {}]]],
  ["a repeated item", ["x", "x", "y"], ["y", "x"], [["1", "x", null]]],
  [
    "a new list",
    {},
    { a: [1, 2] },
    [
      ["a.0", null, 1],
      ["a.1", null, 2],
    ],
  ],
  ["a list in place of a value", { a: "x" }, { a: ["x"] }, [["a", "x", ["x"]]]],
  [
    "the one rule that changed",
    [rule(22, "a"), rule(80, "b")],
    [rule(80, "b"), rule(22, "c")],
    [["1.CidrIp", "a", "c"]],
  ],
  [
    "a rule in place of another",
    [rule(22, "a")],
    [rule(80, "b")],
    [
      ["0", rule(22, "a"), null],
      ["0", null, rule(80, "b")],
    ],
  ],
  [
    "named items",
    [
      { name: "a", v: 1 },
      { name: "b", v: 2 },
    ],
    [
      { name: "b", v: 1 },
      { name: "a", v: 2 },
    ],
    [
      ["0.v", 2, 1],
      ["1.v", 1, 2],
    ],
  ],
  ["a policy that is text", { p: '{"a": [1, 2], "b": 1}' }, { p: '{"b":2,"a":[2,1]}' }, [["p.b", 1, 2]]],
  ["text that only starts so", { p: "{a" }, { p: "{b" }, [["p", "{a", "{b"]]],
  [
    "a key like any other",
    JSON.parse('{"__proto__":1}'),
    { constructor: 2 },
    [
      ["__proto__", 1, null],
      ["constructor", null, 2],
    ],
  ],
])("%s", (_, before, after, found) => {
  expect(between(before, after)).toEqual(found);
});

test("volatile paths pass through lists, and name nothing else", () => {
  const of = (n) => ({ config: { etag: n, etags: n, rules: [{ deep: { etag: n }, LastSeen: n }], LastSeen: n } });
  expect(between(of(1), of(2), ["config.**.etag", "config.rules.Last*"]).map(([path]) => path)).toEqual([
    "config.LastSeen",
    "config.etags",
  ]);
});

test("a kind has its own volatile paths and its cloud's, declared or not", () => {
  const catalog = new Catalog();
  expect(catalog.kind("aws_iam_role").volatile).toEqual(
    expect.arrayContaining(["service_data.RoleLastUsed", "config.LatestRestorableTime"]),
  );
  expect(catalog.forType("azure", "microsoft.new/things", () => true).volatile).toContain("config.**.etag");
});

const leaf = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.constantFrom("a", "b", true));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom("name", "x", "y"), tie("value")),
  ),
}));
const rebuilt = (one, order) => {
  if (typeof one !== "object") return one;
  if (Array.isArray(one)) return order(one.map((item) => rebuilt(item, order)));
  return Object.fromEntries(order(Object.entries(one).map(([key, item]) => [key, rebuilt(item, order)])));
};
const byText = (items) => items.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));

test("values differ exactly if they differ in more than order", () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(
        between(
          a,
          rebuilt(a, (items) => items.toReversed()),
        ),
      ).toEqual([]);
      expect(between(a, b).length === 0).toBe(
        JSON.stringify(rebuilt(a, byText)) === JSON.stringify(rebuilt(b, byText)),
      );
    }),
    { numRuns: 2000 },
  );
});
