import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readPieces } from "../../../src/providers/files/pieces.js";
import { chunked, LISTS, outline, problemsOf, read, valuesOf } from "./read.js";

describe("readPieces on sound text", () => {
  it.each([
    ["NDJSON", '{"a":1}\n\n# note\n{"a":2}\n', "value@1 value@4"],
    ["concatenated values", '{"a":1}{"a":2} {\n"a":3\n}{"a":4}', "value@1 value@1 value@1 value@3"],
    ["an array with comments", '[\n# one\n {"a":1},\n  # two\n {"a":2}\n]', "value@3 value@5"],
    ["marks and Ctrl-Z", '\ufeff{"a":1}\n\ufeff{"a":2}\n\x1a', "value@1 value@2"],
    ["pages in an array", '[{"value":[1,\n2]},\n{"a":1},{"assets":[]}]', "item@1 item@2 page@1 value@3 page@3"],
    ["a list's name elsewhere", '{"a":{"value":[1]},"data":{"a":[1]},"value":1,"data.rows":[1]}', "value@1"],
    ["rows under an array", '{"a":[{"rows":[1]}],"data":{"b":{"rows":[]}}}', "value@1"],
    ["an item that looks like a page", '{"value":[\n{"data":[1]}\n]}', "item@2 page@1"],
    ["a page with two lists", '{"results":[],"assets":[1]}', "item@1 page@1 page@1"],
    ["an escaped list name", '{"v\\u0061lue":[1]}', "item@1 page@1"],
    ["scalars", '1 "a"\nnull', "value@1 value@1 value@2"],
    ["nothing", " \n# only a note", ""],
  ])("reads %s", async (_, text, expected) => {
    for (const size of [1, 5, 1000]) expect(outline(await read(text, [size]))).toBe(expected);
  });

  it("shows items the members read so far, and the page all of them", async () => {
    const text = '{"count":1,"data":{"columns":["id"],"rows":[["x"]],"more":2},"__proto__":{"next":"t"}}';
    const seen: string[] = [];
    const pages = new Set<unknown>();
    for await (const piece of readPieces(chunked(text, [1000]), LISTS)) {
      if (!("page" in piece)) continue;
      seen.push(`${piece.list} ${JSON.stringify(piece.page)}`);
      pages.add(piece.page);
    }
    expect(seen).toEqual([
      'data.rows {"count":1,"data":{"columns":["id"]}}',
      'data.rows {"count":1,"data":{"columns":["id"],"more":2},"__proto__":{"next":"t"}}',
    ]);
    expect(pages.size).toBe(1);
  });

  it("gives the same values for any layout and chunking", async () => {
    const records = fc.array(fc.record({ id: fc.nat(), body: fc.jsonValue({ maxDepth: 3 }) }), { maxLength: 5 });
    const shapes = fc.constantFrom<(all: unknown[]) => unknown[]>(
      (all) => all,
      (all) => [all],
      (all) => [{ before: 1, value: all, after: [2] }],
      (all) => all.map((one) => ({ data: { columns: [], rows: [one] } })),
      (all) => [all.map((one) => ({ assets: [one] }))],
    );
    const blanks = fc.array(fc.constantFrom("", "", " ", "\n", "\n", "\n  ", "\n\t"), { minLength: 1 });
    const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(records, shapes, blanks, sizes, async (all, shape, gaps, chunks) => {
        let turn = 0;
        const text = shape(all)
          .map((value) => `${JSON.stringify(value, null, 1)}\n`)
          .join("")
          .replace(/\n */g, () => gaps[turn++ % gaps.length] ?? "");
        const pieces = await read(text, chunks);
        expect(problemsOf(pieces)).toEqual([]);
        expect(valuesOf(pieces)).toEqual(JSON.parse(JSON.stringify(all)));
        expect(pieces).toEqual(await read(text));
      }),
      { numRuns: 1000 },
    );
  });

  it.each(['{"value":[', "["])("streams an endless list after %s and closes the source when left", async (head) => {
    let pulled = 0;
    let closed = false;
    async function* endless(): AsyncGenerator<string> {
      try {
        yield head;
        for (; ; pulled++) yield '{"id":1},';
      } finally {
        closed = true;
      }
    }
    let count = 0;
    for await (const _ of readPieces(endless(), LISTS)) if (++count === 1000) break;
    expect(pulled).toBeLessThan(1010);
    expect(closed).toBe(true);
  });
});
