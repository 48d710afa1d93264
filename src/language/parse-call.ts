import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { parsePath } from "./parse-path.js";
import { parseText, parseTexts } from "./parse-value.js";
import { SearchError } from "./search-error.js";
import { normalCidr } from "./subnet.js";
import type { Name, Path, Term } from "./tree.js";

const FORMS = {
  is: "Write `is(kind)` or `is(kind, kind)`.",
  id: 'Write `id("id")` or `id("id", "id")`.',
  has_key: "Write `has_key(path, key)` or `has_key(path, [key, key])`.",
  in_subnet: "Write `in_subnet(path, 10.0.0.0/8)` or `in_subnet(path, 2001:db8::/32)`.",
  has_desired_change: "Write `has_desired_change(path)`.",
};
const NO_KEYS = /\[\s*\]/y;

function parseFirstArgument(cursor: Cursor, form: string): Path {
  const path = parsePath(cursor);
  if (!cursor.take(",")) cursor.expected("`,` and a second argument", form);
  return path;
}

function parseCidr(cursor: Cursor): Name {
  const { text, span } = parseText(cursor, "an address range");
  const cidr = normalCidr(text);
  if (cidr !== undefined) return { text: cidr, span };
  throw new SearchError(span, `Expected an IPv4 or IPv6 address range, but found ${excerpt(text)}.`, FORMS.in_subnet);
}

function parseArguments(cursor: Cursor, kind: keyof typeof FORMS) {
  switch (kind) {
    case "is":
      return { kind, kinds: parseTexts(cursor, "a kind") };
    case "id":
      return { kind, ids: parseTexts(cursor, "an id").map((id) => id.text) };
    case "has_key": {
      const path = parseFirstArgument(cursor, FORMS[kind]);
      return { kind, path, keys: cursor.match(NO_KEYS) ? [] : parseTexts(cursor, "a key").map((key) => key.text) };
    }
    case "in_subnet":
      return { kind, path: parseFirstArgument(cursor, FORMS[kind]), cidr: parseCidr(cursor) };
    case "has_desired_change":
      return { kind, path: parsePath(cursor) };
  }
}

/** A term written as a function, if one comes next. */
export function takeCall(cursor: Cursor): Term | undefined {
  const start = cursor.at;
  const kind = cursor.takeCallee("is", "id", "has_key", "in_subnet", "has_desired_change");
  if (kind === undefined) return undefined;
  return { ...cursor.bracketed("(", FORMS[kind], () => parseArguments(cursor, kind)), span: cursor.spanFrom(start) };
}
