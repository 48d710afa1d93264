import iconv from "iconv-lite";
import { gunzip } from "./gunzip.js";
import { decodeUtf8 } from "./utf8.js";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** By the first four bytes in hex. Without a mark, the zero byte of a first character in ASCII tells. */
const WIDE_ENCODINGS: readonly (readonly [RegExp, WideEncoding])[] = [
  [/^fffe0000/, "utf-32le"],
  [/^0000feff/, "utf-32be"],
  [/^(fffe|(?!00)..00(?!0000))/, "utf-16le"],
  [/^(feff|00(?!00)..)/, "utf-16be"],
];

/** The text of a file as people save it: gzipped or not, in any common encoding, with every line ending in LF. */
export async function* decodeText(bytes: AsyncIterable<Uint8Array>, onGuess = () => {}): AsyncGenerator<string> {
  const plain = byFirstBytes(bytes, (hex, all) => (hex.startsWith("1f8b") ? gunzip(all) : all));
  let afterCr = false;
  for await (const text of byFirstBytes(plain, (hex, all) => decode(hex, all, onGuess))) {
    if (text === "") continue;
    const rest = afterCr && text.startsWith("\n") ? text.slice(1) : text;
    afterCr = text.endsWith("\r");
    if (rest !== "") yield rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
}

function decode(hex: string, bytes: AsyncIterable<Uint8Array>, onGuess: () => void): AsyncIterable<string> {
  const wide = WIDE_ENCODINGS.find(([start]) => start.test(hex));
  if (wide) return decodeWide(bytes, wide[1]);
  return decodeUtf8(hex.startsWith("efbbbf") ? withoutUtf8Mark(bytes) : bytes, onGuess);
}

async function* withoutUtf8Mark(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let skip = 3;
  for await (const chunk of bytes) {
    yield chunk.subarray(skip);
    skip = Math.max(0, skip - chunk.length);
  }
}

async function* decodeWide(bytes: AsyncIterable<Uint8Array>, encoding: WideEncoding): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of bytes) yield decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  yield decoder.end() ?? "";
}

/** Shows `choose` the first four bytes and hands it the stream from its start. */
async function* byFirstBytes<T>(
  bytes: AsyncIterable<Uint8Array>,
  choose: (hex: string, all: AsyncIterable<Uint8Array>) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const source = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  let ended = false;
  let failure: { error: unknown } | undefined;

  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    if (failure) throw failure.error;
    if (ended) return;
    for (let next = await source.next(); !next.done; next = await source.next()) yield next.value;
  }

  try {
    while (head.length < 4 && !ended) {
      const next = await source.next();
      if (next.done) ended = true;
      else head = Buffer.concat([head, next.value]);
    }
  } catch (error) {
    failure = { error };
  }
  try {
    yield* choose(head.toString("hex", 0, 4), all());
  } finally {
    await source.return?.();
  }
}
