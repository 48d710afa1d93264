import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../../src/providers/files/text.js";
import { chunked } from "./read.js";

async function decode(bytes: Uint8Array, sizes = [65_536]): Promise<{ text: string; error?: string }> {
  let text = "";
  try {
    for await (const part of decodeText(chunked(bytes, sizes))) text += part;
  } catch (error) {
    return { text, error: String(error) };
  }
  return { text };
}

const LINES = Array.from({ length: 20_000 }, (_, id) => `{"id":${id}}\n`).join("");

describe("decodeText", () => {
  it("gives the same text for any encoding, line ending, compression and chunking", async () => {
    const line = fc.string({ unit: fc.constantFrom("a", "{", " ", "é", "€", "漢", "😀", "\u0a0d") });
    const forms = fc.constantFrom<[string, boolean]>(
      ...["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"].map((name): [string, boolean] => [name, true]),
      ...["utf-8", "utf-16le", "utf-16be"].map((name): [string, boolean] => [name, false]),
    );
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    const endings = fc.constantFrom("\n", "\r\n", "\r");
    await fc.assert(
      fc.asyncProperty(fc.array(line), forms, endings, fc.boolean(), sizes, async (lines, form, end, zip, chunks) => {
        const bytes = iconv.encode(["{", ...lines].join(end), form[0], { addBOM: form[1] });
        expect(await decode(zip ? gzipSync(bytes) : bytes, chunks)).toEqual({ text: ["{", ...lines].join("\n") });
      }),
      { numRuns: 400 },
    );
  });

  it.each([1, 3, 100])("reads only the invalid lines as Windows-1252, in chunks of %i", async (size) => {
    const bytes = Buffer.concat([Buffer.from("é\n"), iconv.encode("Ã© café €\n", "cp1252"), Buffer.from("漢")]);
    expect(await decode(bytes, [size])).toEqual({ text: "é\nÃ© café €\n漢" });
  });

  it("keeps characters whole in a line too long to hold", async () => {
    const text = "漢😀".repeat(500_000);
    expect((await decode(Buffer.from(text))).text === text).toBe(true);
  });

  it("stays with UTF-8 when the file is cut inside a character", async () => {
    expect((await decode(Buffer.from("é漢").subarray(0, 4))).text).toBe("é\ufffd");
  });

  it("reads an empty file", async () => {
    expect(await decode(Buffer.alloc(0))).toEqual({ text: "" });
    expect(await decode(gzipSync(""))).toEqual({ text: "" });
  });

  it.each([1, 7, 1000])("reads several gzip members and zero padding, in chunks of %i", async (size) => {
    const bytes = Buffer.concat([gzipSync("one\n"), gzipSync("two\n"), Buffer.alloc(40)]);
    expect(await decode(bytes, [size])).toEqual({ text: "one\ntwo\n" });
  });

  it("does not pass over a member that follows padding", async () => {
    const bytes = Buffer.concat([gzipSync("one\n"), Buffer.alloc(40), gzipSync("two\n")]);
    expect(await decode(bytes)).toEqual({ text: "one\n", error: expect.stringContaining("followed by") });
  });

  it("yields what a cut gzip holds, then throws", async () => {
    const bytes = gzipSync(LINES);
    const { text, error } = await decode(bytes.subarray(0, bytes.length >> 1));
    expect(error).toContain("cut short or corrupt");
    expect(text.length).toBeGreaterThan(LINES.length * 0.4);
    expect(LINES.startsWith(text)).toBe(true);
  });

  it("yields everything before a wrong checksum, then throws", async () => {
    const bytes = gzipSync("one\ntwo").fill(1, gzipSync("one\ntwo").length - 8);
    expect(await decode(bytes)).toEqual({ text: "one\ntwo", error: expect.stringContaining("corrupt") });
  });

  it.each([Buffer.from(LINES), gzipSync(LINES)])("closes its source when it is left early (%#)", async (bytes) => {
    const source = chunked(bytes, [1000]);
    const text = decodeText(source);
    await text.next();
    await text.return(undefined);
    expect((await source.next()).done).toBe(true);
  });
});
