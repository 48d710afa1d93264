import type { Cursor } from "./cursor.js";
import { parseLabel } from "./parse-path.js";
import { isQuote, readQuoted } from "./quoting.js";
import type { Literal, Name } from "./tree.js";
import { bareValueEnd } from "./words.js";

const QUOTE_REMEDY = "Quote this value: without quotes it may hold only letters, digits and `_ - : / . + @`.";
const LIST_REMEDY = "Separate the items with commas, and quote one that holds spaces.";
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
// `{2}` belongs to a pattern, where any other `{` opens a merge block.
const AFTER_VALUE = /$|[,)\]}|#<-]|\{(?!\d+[,}])/y;

/** Quoted text or a bare word, whatever it looks like. */
export function parseText(cursor: Cursor, what: string): Name {
  const start = cursor.at;
  if (isQuote(cursor.next)) return { text: readQuoted(cursor), span: cursor.spanFrom(start) };
  const end = bareValueEnd(cursor.text, start);
  if (end === start) cursor.expected(what, `Write ${what} here, in quotes if it holds special characters.`);
  cursor.moveTo(end);
  if (cursor.glued && cursor.peek(AFTER_VALUE) === undefined) cursor.expected("the end of the value", QUOTE_REMEDY);
  return { text: cursor.text.slice(start, end), span: { start, end } };
}

/** One or more texts, with or without square brackets. */
export function parseTexts(cursor: Cursor, what: string): Name[] {
  const read = () => cursor.separated(",", () => parseText(cursor, what));
  return cursor.next === "[" ? cursor.bracketed("[", LIST_REMEDY, read) : read();
}

function parseScalar(cursor: Cursor): Literal {
  const quoted = isQuote(cursor.next);
  const { text, span } = parseText(cursor, "a value");
  if (quoted) return { kind: "text", value: text, span };
  if (text === "null") return { kind: "null", span };
  if (text === "true" || text === "false") return { kind: "boolean", value: text === "true", span };
  if (JSON_NUMBER.test(text)) return { kind: "number", text, span };
  // Read as a tag, the rest of `build#12` would silently drop out of the comparison.
  if (cursor.glued && cursor.next === "#") cursor.expected("the end of the value", QUOTE_REMEDY);
  return { kind: "text", value: text, span };
}

function parseEntry(cursor: Cursor): [string, Literal] {
  const key = parseLabel(cursor, "a key");
  if (!cursor.take(":")) cursor.expected("`:` after the key", 'Write an object as `{"key": "value"}`.');
  return [key, parseValue(cursor)];
}

function parseItems<T>(cursor: Cursor, opener: "[" | "{", read: (cursor: Cursor) => T): T[] {
  return cursor.nested(() =>
    cursor.bracketed(opener, LIST_REMEDY, () =>
      cursor.next === "]" || cursor.next === "}" ? [] : cursor.separated(",", () => read(cursor)),
    ),
  );
}

export function parseValue(cursor: Cursor): Literal {
  const start = cursor.at;
  if (cursor.next === "[") {
    return { kind: "list", items: parseItems(cursor, "[", parseValue), span: cursor.spanFrom(start) };
  }
  if (cursor.next === "{") {
    // As in JSON, the last value of a repeated key counts.
    const entries = [...new Map(parseItems(cursor, "{", parseEntry))];
    return { kind: "object", entries, span: cursor.spanFrom(start) };
  }
  return parseScalar(cursor);
}
