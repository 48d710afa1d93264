import { excerpt } from "../excerpt.js";
import { isProperty } from "./property.js";
import type { PatternReader } from "./reader.js";

/** A code point, or what else the escape matches. */
export type Escaped = number | "named character" | "set" | "boundary" | "line break" | "any length";

const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
const BACKSLASH_REMEDY = "Remove the backslash; to match a backslash itself, write four of them in quotes.";

function readProperty(reader: PatternReader, start: number): Escaped {
  const name = reader.match(/\{[^}]*\}/y)?.slice(1, -1) ?? reader.take();
  if (isProperty(name)) return "set";
  const remedy = "Name a class that Java knows, such as `\\p{Alpha}`, `\\p{Lu}` or `\\p{IsLatin}`.";
  return reader.fail(start, `expected the name of a character class, but found ${excerpt(name)}`, remedy);
}

function readDigits(reader: PatternReader, start: number, digits: RegExp, radix: number, example: string): number {
  const code = Number.parseInt(reader.match(digits)?.replace("{", "") ?? "", radix);
  if (code <= 0x10ffff) return code;
  return reader.fail(start, "this escape needs the digits of a character", `Write it like \`${example}\`.`);
}

function readUtf16(reader: PatternReader, start: number): number {
  const unit = readDigits(reader, start, /[\da-f]{4}/iy, 16, "\\u00e9");
  const low = unit >> 10 === 0xd800 >> 10 ? reader.match(/\\u[dD][c-fC-F][\da-fA-F]{2}/y) : undefined;
  return low ? (String.fromCharCode(unit, Number.parseInt(low.slice(2), 16)).codePointAt(0) ?? unit) : unit;
}

function readReference(reader: PatternReader, start: number): Escaped {
  const name = reader.match(/<\w+>/y)?.slice(1, -1);
  if (name !== undefined && reader.groupNames.has(name)) return "any length";
  return reader.fail(start, "`\\k` needs the name of an earlier group", "Write it like `(?<word>a+)\\k<word>`.");
}

/** Reads from a backslash. */
export function readEscape(reader: PatternReader): Escaped {
  const start = reader.at++;
  const letter = reader.take();
  switch (letter) {
    case "":
      return reader.fail(start, "it ends in a backslash", BACKSLASH_REMEDY);
    case "p":
    case "P":
      return readProperty(reader, start);
    case "0":
      return readDigits(reader, start, /[0-3][0-7]{2}|[0-7]{1,2}/y, 8, "\\011");
    case "x":
      return readDigits(reader, start, /[\da-f]{2}|\{[\da-f]+\}/iy, 16, "\\x41");
    case "u":
      return readUtf16(reader, start);
    case "c":
      return (reader.take().codePointAt(0) ?? reader.fail(start, "`\\c` needs a letter", "Write it like `\\cI`.")) ^ 64;
    case "N":
      if (reader.match(/\{[A-Za-z][\w ()-]*\}/y)) return "named character";
      return reader.fail(start, "`\\N` needs the name of a character", "Write it like `\\N{DIGIT ONE}`.");
    case "k":
      return readReference(reader, start);
    case "R":
      return "line break";
    case "b":
      reader.match(/\{g\}/y);
      return "boundary";
  }
  if (/[1-9X]/.test(letter)) return "any length";
  if (/[ABGZz]/.test(letter)) return "boundary";
  if (/[dDhHsSvVwW]/.test(letter)) return "set";
  if (!/[A-Za-z]/.test(letter)) return letter.codePointAt(0) ?? 0;
  return CONTROLS[letter] ?? reader.fail(start, `\`\\${letter}\` is no escape that Java knows`, BACKSLASH_REMEDY);
}
