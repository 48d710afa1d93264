import { readEscape } from "./escape.js";
import { literalRemedy, type PatternReader } from "./reader.js";

const POSIX_CLASS = /\[:\^?(?:alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):\]/y;
const IRREGULAR_NAMES: Readonly<Record<string, string>> = { ascii: "ASCII", xdigit: "XDigit", word: "IsWord" };
const RANGE_DASH = /-(?![[\]]|$)/y;
const VERTICAL_TAB = 11;

function refusePosixClass(reader: PatternReader): void {
  const written = reader.peek(POSIX_CLASS);
  if (written === undefined) return;
  const name = written.replace(/\W/g, "");
  const java = IRREGULAR_NAMES[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
  const remedy = `Write \`\\${written.includes("^") ? "P" : "p"}{${java}}\`.`;
  reader.fail(reader.at, `Java would read \`${written}\` as a list of characters, not as a POSIX class`, remedy);
}

function readMember(reader: PatternReader, endsRange: boolean): number | "named character" | "set" {
  const start = reader.at;
  if (reader.next !== "\\") return reader.take().codePointAt(0) ?? 0;
  // At either end of a range, Java takes `\v` for one character.
  if (reader.match(endsRange ? /\\v/y : /\\v(?=-)/y)) return VERTICAL_TAB;
  const escaped = readEscape(reader);
  if (typeof escaped === "number" || escaped === "named character" || escaped === "set") return escaped;
  return reader.fail(start, "this escape cannot stand in square brackets", "Move it out of the brackets.");
}

function readRange(reader: PatternReader): void {
  const start = reader.at;
  const low = readMember(reader, false);
  if (low === "set" || !reader.match(RANGE_DASH)) return;
  const high = readMember(reader, true);
  if (high === "set" || (typeof low === "number" && typeof high === "number" && high < low)) {
    reader.fail(start, "a range must run from one character up to another", literalRemedy("-"));
  }
}

/** Reads from `[` to its `]`. */
export function readClass(reader: PatternReader): void {
  refusePosixClass(reader);
  const start = reader.at;
  reader.match(/\[\^?/y);
  // A `]` that comes first is a member.
  for (let first = true; first || !reader.match(/\]/y); first = false) {
    if (reader.next === "") reader.fail(start, "this `[` is never closed", literalRemedy("["));
    if (first && reader.peek(/&&[\]&]/y)) reader.fail(reader.at, "`&&` has nothing to intersect", literalRemedy("&"));
    if (reader.next === "[") reader.nested(() => readClass(reader));
    else if (!reader.match(/&&/y)) readRange(reader);
  }
}
