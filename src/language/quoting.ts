import type { Cursor } from "./cursor.js";
import { SearchError } from "./search-error.js";
import { matchAt } from "./words.js";

const ESCAPE = /\\[\\/"']/y;
const BACK_TICKED_PIECE = /[^\\`]+|\\*`|\\+/y;

export function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

/** How many characters of quoted text stand for the one at `at`, which is the last of them. */
export function quotedWidth(text: string, at: number): number {
  return matchAt(ESCAPE, text, at)?.length ?? 1;
}

export function unclosedQuote(text: string, start: number): SearchError {
  const mark = text.charAt(start);
  return new SearchError(
    { start, end: start + 1 },
    `This ${mark === "`" ? "back-tick" : "quote"} is never closed: expected ${mark}, but found the end of the search.`,
    `Close it with a straight ${mark}. A backslash just before that must be doubled.`,
  );
}

export function readQuoted(cursor: Cursor): string {
  const { text, at: start, next: quote } = cursor;
  let value = "";
  let at = start + 1;
  while (text[at] !== quote) {
    if (at >= text.length) throw unclosedQuote(text, start);
    at += quotedWidth(text, at);
    value += text.charAt(at - 1);
  }
  cursor.moveTo(at + 1);
  return value;
}

/** Backslashes escape only directly before a back-tick, since Fix takes all others as they stand. */
export function readBackTicked(cursor: Cursor): string {
  const { text, at: start } = cursor;
  let name = "";
  for (let at = start + 1; ; ) {
    const piece = matchAt(BACK_TICKED_PIECE, text, at);
    if (piece === undefined) throw unclosedQuote(text, start);
    at += piece.length;
    if (!piece.endsWith("`")) {
      name += piece;
      continue;
    }
    const backslashes = piece.length - 1;
    name += "\\".repeat(Math.floor(backslashes / 2));
    if (backslashes % 2 === 0) {
      cursor.moveTo(at);
      return name;
    }
    name += "`";
  }
}

/** Doubles a backslash only where it would be read as an escape, so that patterns stay legible. */
export function escapeText(value: string): string {
  return value.replace(/"|\\(?=[\\/"']|$)/g, "\\$&");
}

export function quote(value: string): string {
  return `"${escapeText(value)}"`;
}

export function backTick(name: string): string {
  const escaped = name.replace(/\\+`?|`/g, (run, at: number) =>
    run.endsWith("`") || at + run.length === name.length ? run.replace(/./g, "\\$&") : run,
  );
  return `\`${escaped}\``;
}
