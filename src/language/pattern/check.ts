import { readClass } from "./character-class.js";
import { readEscape } from "./escape.js";
import { literalRemedy, PatternFault, PatternReader } from "./reader.js";

/** What Java can tell of the length of a match, which a look-behind needs. */
type Length = "fixed" | "varying" | "unknown";

const LARGEST_COUNT = 2 ** 31 - 1;

function vaguer(one: Length, other: Length): Length {
  return one === "unknown" || other === "fixed" ? one : other;
}

function readCounts(reader: PatternReader): readonly [least: number, most: number] | undefined {
  const start = reader.at;
  const symbol = reader.match(/[?*+]/y);
  if (symbol) return [symbol === "+" ? 1 : 0, symbol === "?" ? 1 : LARGEST_COUNT];
  if (reader.next !== "{") return undefined;
  const written =
    reader.match(/\{\d+(?:,\d*)?\}/y) ??
    reader.fail(start, "expected a count such as `{2}` or `{1,3}` at this `{`", literalRemedy("{"));
  const [least = "", most = least] = written.slice(1, -1).split(",");
  const counts = [Number(least), most === "" ? LARGEST_COUNT : Number(most)] as const;
  if (counts[0] <= counts[1] && counts[1] <= LARGEST_COUNT) return counts;
  return reader.fail(
    start,
    "this count is out of range",
    `Write the smaller number first, and none above ${LARGEST_COUNT}.`,
  );
}

function readRepetition(reader: PatternReader, length: Length, isGroup: boolean): Length {
  const counts = readCounts(reader);
  if (!counts) return length;
  const possessive = reader.match(/[?+]/y) === "+";
  const [least, most] = counts;
  const optional = least === 0 && most === 1;
  if (isGroup && !optional && !possessive && length !== "fixed") return "unknown";
  return least === most ? length : vaguer(length, "varying");
}

function readGroupName(reader: PatternReader, start: number): void {
  const name = reader.match(/[A-Za-z][A-Za-z\d]*>/y)?.slice(0, -1);
  if (name === undefined || reader.groupNames.has(name)) {
    reader.fail(start, "a group needs a name of its own, of letters and digits", "Write it like `(?<word>a+)`.");
  }
  reader.groupNames.add(name);
}

/** Returns nothing for flags alone, as in `(?i)`, which cannot be repeated. */
function readGroup(reader: PatternReader): Length | undefined {
  const start = reader.at;
  const opener = reader.match(/\((?:\?(?:<?[=!]|[<>]|[idmsuxUc]*(?:-[idmsuxUc]*)?[:)])|(?!\?))/y);
  if (opener === undefined) {
    const remedy = "Use `(?:`, `(?=`, `(?!`, `(?<=`, `(?<!`, `(?>`, `(?<name>` or flags such as `(?-i)`.";
    reader.fail(start, "Java knows no group that starts like this", remedy);
  }
  // Under this flag a `#` would comment out the text that the pattern is wrapped in.
  if (/^[^-]*x/.test(opener))
    reader.fail(start, "the `x` flag is not supported", "Remove it, with the spaces and comments.");
  if (opener.endsWith(")")) return undefined;
  if (opener === "(?<") readGroupName(reader, start);
  const length = readAlternatives(reader);
  if (!reader.match(/\)/y)) reader.fail(start, "this `(` is never closed", literalRemedy("("));
  if (length === "unknown" && /<[=!]/.test(opener)) {
    reader.fail(
      start,
      "a look-behind needs an evident greatest length",
      "Take repeated groups and references out of it.",
    );
  }
  return readRepetition(reader, /[=!]/.test(opener) ? "fixed" : length, !/[=!>]/.test(opener));
}

function readAtom(reader: PatternReader): Length {
  const { next } = reader;
  if (next === "*" || next === "+" || next === "?") {
    reader.fail(
      reader.at,
      `this \`${next}\` has nothing to repeat`,
      `Write \`.*\` for any text. ${literalRemedy(next)}`,
    );
  }
  if (next === "\\") return readEscape(reader) === "any length" ? "unknown" : "fixed";
  if (next === "[") readClass(reader);
  // Java lets a count repeat nothing, so a `{` is left to be read as one.
  else if (next !== "{") reader.take();
  return "fixed";
}

function readAlternatives(reader: PatternReader): Length {
  let length: Length = "fixed";
  while (reader.next !== "" && reader.next !== ")") {
    if (reader.match(/\|/y)) length = vaguer(length, "varying");
    else if (reader.next === "(") length = vaguer(length, reader.nested(() => readGroup(reader)) ?? "fixed");
    else length = vaguer(length, readRepetition(reader, readAtom(reader), false));
  }
  return length;
}

/**
 * The first reason why a pattern cannot run in `java.util.regex` inside a group of a larger one. JavaScript's own
 * `RegExp` cannot judge this: each dialect accepts much that the other refuses.
 */
export function findPatternFault(pattern: string): PatternFault | undefined {
  try {
    const reader = new PatternReader(pattern);
    readAlternatives(reader);
    if (reader.next === ")") reader.fail(reader.at, "this `)` closes nothing", literalRemedy(")"));
    return undefined;
  } catch (error) {
    if (error instanceof PatternFault) return error;
    throw error;
  }
}
