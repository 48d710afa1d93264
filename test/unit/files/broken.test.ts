import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_RECORD_DEPTH, MAX_RECORD_LENGTH } from "../../../src/limits.js";
import { outline, problemsOf, read, valuesOf } from "./read.js";

const record = (id: number) => ({ id, name: 'a "b" {[', on: true, disks: [{ size: 1.5 }, { tags: {} }], z: [[1]] });
const [A, B, C] = [record(1), record(2), record(3)];
const json = (value: unknown) => JSON.stringify(value);
const pretty = (value: unknown) => JSON.stringify(value, null, 2);
const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

describe("readPieces on broken text", () => {
  it.each([
    ["record", json(B)],
    ["page", json({ type: "t", value: [B, B], next: { a: [1] } })],
    ["table", json({ data: { columns: [1], rows: [[1], [2]] }, next: 1 })],
    ["array", json([B, B])],
  ])("loses no other line to a %s cut anywhere", async (_, line) => {
    for (const rest of [[C], [C, A], [{ value: [C] }], [{ value: [C] }, A], [[C], [A]]]) {
      const after = rest.map(json).join("\n");
      const expected = await read(`\n\n${after}`);
      for (let cut = 1; cut < line.length; cut++) {
        // An array on the next line is then the page's list by JSON's own grammar.
        if (after.startsWith("[") && /"(value|data|rows)":$/.test(line.slice(0, cut))) continue;
        const text = `${json(A)}\n${line.slice(0, cut)}\n${after}`;
        const pieces = await read(text, [11]);
        expect(problemsOf(pieces), text).toMatchObject([{ line: 2 }]);
        expect(
          pieces.filter((piece) => piece.line > 2),
          text,
        ).toEqual(expected);
      }
    }
  });

  it("reports each of many cut lines and keeps the whole ones", async () => {
    const lines = fc.array(fc.option(fc.integer({ min: 1, max: json(A).length - 1 })), { maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(lines, fc.integer({ min: 1, max: 300 }), async (cuts, size) => {
        const text = cuts.map((cut) => json(A).slice(0, cut ?? undefined)).join("\n");
        const expected = cuts.map((cut, at) => `${cut === null ? "value" : "problem"}@${at + 1}`);
        expect(outline(await read(text, [size]))).toBe(expected.join(" "));
      }),
      { numRuns: 1000 },
    );
  });

  const layouts: [string, string][] = [
    ["values", [A, B, C].map(pretty).join("\n")],
    ["an array", pretty([A, B, C])],
    ["a page", pretty({ value: [A, B, C], next: 1 })],
    ["pages in an array", pretty([{ value: [A, B] }, { value: [C] }])],
  ];

  it.each(layouts)("loses only the element with a damaged line, in pretty-printed %s", async (_, text) => {
    const lines = text.split("\n");
    const start = lines.findIndex((line) => line.includes('"id": 2'));
    const damages = [
      (line: string) => `${line} x`,
      (line: string) => `[WARN] oops\n${line}`,
      (line: string) => `${line}"`,
    ];
    for (let at = start; at < start + pretty(B).split("\n").length - 2; at++) {
      const line = lines[at] ?? "";
      for (const damaged of [...damages.map((damage) => damage(line)), line.replace(/[[\]{}:1]/, "?")]) {
        const broken = lines.with(at, damaged).join("\n");
        const pieces = await read(broken, [37]);
        expect(valuesOf(pieces), broken).toEqual([A, C]);
        expect(problemsOf(pieces), broken).toMatchObject([{ line: start }]);
        expect(outline(pieces), broken).not.toContain("part");
      }
    }
  });

  it.each(layouts.slice(1))("gives one problem for a file of %s cut anywhere", async (_, text) => {
    for (let cut = 1; cut < text.length; cut++) {
      const pieces = await read(text.slice(0, cut));
      expect(problemsOf(pieces), text.slice(0, cut)).toHaveLength(1);
      expect(valuesOf(pieces)).toEqual([A, B, C].slice(0, valuesOf(pieces).length));
    }
  });

  it("keeps the next page apart from a pretty-printed one cut anywhere", async () => {
    const first = pretty({ type: "first", value: [A, B], next: 1 });
    for (let cut = 1; cut < first.length; cut++) {
      const text = `${first.slice(0, cut)}\n${pretty({ type: "second", value: [C] })}`;
      const pieces = await read(text);
      expect(problemsOf(pieces), text).toHaveLength(1);
      expect(pieces.at(-2), text).toMatchObject({ kind: "item", value: C, page: { type: "second" } });
    }
  });

  it("finds a page appended in the middle of a cut line", async () => {
    const first = pretty({ type: "first", value: [A, B] });
    const pieces = await read(first.slice(0, first.lastIndexOf("name")) + pretty({ type: "second", value: [C] }));
    expect(pieces).toMatchObject([{ value: A }, { kind: "problem" }, { whole: false }, { value: C }, { whole: true }]);
  });

  it.each([
    [
      "log lines",
      '{}\n404 Not Found\n[INFO] done\n"a": 1\n{oops} x\n{}',
      "value@1 problem@2 problem@3 problem@4 problem@5 value@6",
    ],
    ["an indented line after a cut one", '{"a":[\n  {"b":1}\n{}', "problem@1 value@2 value@3"],
    ["a stray line between elements", "[\n  {},\nwait, what [\n  {}\n]", "value@2 problem@3 value@4"],
    ["bad elements on one line", '{"value":[{},{"a":x},NaN,{}]}', "item@1 problem@1 item@1 page@1"],
    ["a missing comma", "[\n  {}\n  {}\n]", "value@2 problem@3 value@3"],
    ["a missing brace", '[\n  {},\n    "a": [\n      {}\n    ]\n  },\n  {}\n]', "value@2 problem@3 value@7"],
    ["a bad first element at the margin", '{"value":[\n{"a":x},\n{}\n]}', "problem@2 item@3 page@1"],
    ["printing without indentation", '{\n"a": x,\n"b": [\n{\n"c": 1\n}\n]\n}\n{}', "problem@1 value@9"],
  ])("recovers from %s", async (_, text, expected) => {
    for (const size of [1, 1000]) expect(outline(await read(text, [size]))).toBe(expected);
  });

  it("names cause and place, and quotes nothing", async () => {
    expect(problemsOf(await read('{"a":hunter2}\n{\n  "a" "hunter2"\n}\n{"a":"hunter2\n{}'))).toEqual([
      { line: 1, reason: "not valid JSON: expected a value at column 6" },
      { line: 2, reason: "not valid JSON: expected a colon at line 3, column 7" },
      { line: 5, reason: "the record is cut short" },
    ]);
  });

  it("turns an error of the source into one last problem", async () => {
    async function* failing(): AsyncGenerator<string> {
      yield '{"value":[\n  {},\n  {"a":';
      throw new Error("disk gone");
    }
    const pieces = await read(failing());
    expect(outline(pieces)).toBe("item@2 part@1 problem@3");
    expect(problemsOf(pieces)[0]?.reason).toContain("disk gone");
  });

  it("reads any text alike in any chunks, and calls none sound that is not JSON", async () => {
    const unit = fc.constantFrom(
      "{",
      "}",
      "[",
      "]",
      ",",
      ":",
      '"',
      "\\",
      "\n",
      "\n  ",
      "1",
      "x",
      '"a":',
      '{"value":[',
      "{}",
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit, maxLength: 40 }), async (text) => {
        const pieces = await read(text);
        expect(await read(text, [1])).toEqual(pieces);
        if (problemsOf(pieces).length === 0) expect(text.replace(/"(\\.|[^"\\])*"/g, "")).not.toMatch(/[x\\"]/);
      }),
      { numRuns: 3000 },
    );
  });
});

describe("readPieces at the limits", () => {
  it.each([
    ["length", json("x".repeat(MAX_RECORD_LENGTH - 8)).replace(/.+/, '{"a":$&}'), MAX_RECORD_LENGTH],
    ["depth", nested(MAX_RECORD_DEPTH), MAX_RECORD_DEPTH],
  ])("takes a record at the limit of %s, and passes one above it", async (_, most, limit) => {
    const above = `{"a":${most}}`;
    for (const text of [`${most}\n${above}\n{}`, `[${most},\n${above},\n{}]`, `{"value":[${most},\n ${above},\n{}]}`]) {
      const pieces = await read(text);
      expect(problemsOf(pieces)).toEqual([{ line: 2, reason: expect.stringContaining(`limit of ${limit}`) }]);
      expect(valuesOf(pieces)).toHaveLength(2);
    }
  });

  it("gets through megabytes of brackets", async () => {
    expect(outline(await read(`${"[".repeat(10_000_000)}\n{}`))).toBe("problem@1 value@2");
  });

  it("gets through a file of nothing but cut lines", async () => {
    expect(problemsOf(await read('{"a":[\n'.repeat(50_000)))).toHaveLength(50_000);
  });
});
