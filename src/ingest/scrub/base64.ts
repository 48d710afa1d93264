import { isUtf8 } from "node:buffer";
import { gunzipSync, gzipSync } from "node:zlib";
import { MAX_RECORD_LENGTH } from "../../limits.js";
import { REDACTED } from "./values.js";

const RUN = /(?<![A-Za-z\d+/])[A-Za-z\d+/]{14}[A-Za-z\d+/]*={0,2}/g;
const NEXT_LINE = /(\r?\n[ \t]*)([A-Za-z\d+/]+={0,2})(?=["']?(?:\r?\n|$)|["'])/y;
/** Six bytes of ASCII, or gzip's magic number. It spares most names and ids a decoding. */
const PROMISING = /^(?:H4sI|(?:[A-Za-f][A-HQ-Xg-nw-z0-3][ABEFIJMNQRUVYZcdghklopstwx014589].){2})/;
const WRAP_WIDTH = 60;
const MIME_PART = /content-transfer-encoding: ?base64/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f]/;

/** Looks inside the base64 of one document. `scrub` is applied to the text found there. */
export class Base64 {
  /** Shared by the whole document, so that many small bombs cost no more than one. */
  #inflatable = MAX_RECORD_LENGTH;

  constructor(private readonly scrub: (text: string) => string) {}

  /** User data is redacted whole if it cannot be read. Undefined if it is not base64 at all. */
  scrubUserData(text: string): string | undefined {
    const compact = /^\S{60}/.test(text.trimStart()) ? text.replace(/\s+/g, "") : text.trim();
    if (!/^[\w+/-]+={0,2}$/.test(compact)) return undefined;
    const scrubbed = this.#scrubEncoded(compact) ?? REDACTED;
    return scrubbed === compact ? text : scrubbed;
  }

  /** Scrubs every stretch of base64 in the text, also one that is wrapped over lines. */
  scrubRuns(text: string): string {
    let result = "";
    let done = 0;
    let mime: boolean | undefined;
    for (let run = runAfter(text, 0); run; run = runAfter(text, run.end)) {
      const { encoded, start } = run;
      const opensPart = text[start - 1] === "\n" && /\n\r?\n$/.test(text.slice(Math.max(0, start - 3), start));
      if (opensPart) mime ??= MIME_PART.test(text);
      const isPart = opensPart && mime === true && (encoded.length >= WRAP_WIDTH || encoded.endsWith("="));
      if (encoded.length < WRAP_WIDTH && !isPart && !PROMISING.test(encoded)) continue;
      const scrubbed = this.#scrubEncoded(encoded) ?? (isPart ? REDACTED : encoded);
      if (scrubbed === encoded) continue;
      const lines = run.lineBreak ? scrubbed.match(new RegExp(`.{1,${run.width}}`, "g")) : null;
      result += text.slice(done, start) + (lines?.join(run.lineBreak) ?? scrubbed);
      done = run.end;
    }
    return result + text.slice(done);
  }

  /** Undefined for binary data. Gzip that cannot be read is redacted, as it most likely holds text. */
  #scrubEncoded(encoded: string): string | undefined {
    const raw = Buffer.from(encoded, "base64");
    const zipped = raw[0] === 0x1f && raw[1] === 0x8b;
    const bytes = zipped ? this.#inflate(raw) : raw;
    const encoding = bytes && encodingOf(bytes);
    if (!bytes || !encoding) return zipped ? REDACTED : undefined;
    const text = bytes.toString(encoding);
    const scrubbed = this.scrub(text);
    if (scrubbed === text) return encoded;
    const changed = Buffer.from(scrubbed, encoding);
    return (zipped ? gzipSync(changed) : changed).toString("base64");
  }

  #inflate(raw: Buffer): Buffer | undefined {
    if (this.#inflatable <= 0) return undefined;
    try {
      const bytes = gunzipSync(raw, { maxOutputLength: this.#inflatable });
      this.#inflatable -= bytes.length;
      return bytes;
    } catch {
      // The most that deflate can have produced before it failed.
      this.#inflatable -= raw.length * 1032;
      return undefined;
    }
  }
}

function encodingOf(bytes: Buffer): BufferEncoding | undefined {
  const narrow = bytes.toString("latin1");
  if (!CONTROL.test(narrow)) {
    if (isUtf8(bytes)) return "utf8";
    return share(bytes, (byte) => byte < 0x80) >= 0.9 ? "latin1" : undefined;
  }
  // PowerShell's encoded commands.
  const wide = bytes.length % 2 === 0 && share(bytes, (byte, at) => at % 2 === 0 || byte === 0) >= 0.9;
  return wide && !CONTROL.test(bytes.toString("utf16le")) ? "utf16le" : undefined;
}

function share(bytes: Buffer, holds: (byte: number, at: number) => boolean): number {
  return bytes.reduce((count, byte, at) => count + (holds(byte, at) ? 1 : 0), 0) / bytes.length;
}

interface Run {
  start: number;
  end: number;
  encoded: string;
  width: number;
  lineBreak: string;
}

function runAfter(text: string, from: number): Run | undefined {
  RUN.lastIndex = from;
  const match = RUN.exec(text);
  if (!match) return undefined;
  let line = match[0];
  const run: Run = { start: match.index, end: RUN.lastIndex, encoded: line, width: line.length, lineBreak: "" };
  while (run.width >= WRAP_WIDTH && line.length === run.width && !line.endsWith("=")) {
    NEXT_LINE.lastIndex = run.end;
    const [, lineBreak = "", next = ""] = NEXT_LINE.exec(text) ?? [];
    if (next === "" || next.length > run.width || next.length % 4 !== 0) break;
    line = next;
    run.encoded += line;
    run.lineBreak = lineBreak;
    run.end = NEXT_LINE.lastIndex;
  }
  return run;
}
