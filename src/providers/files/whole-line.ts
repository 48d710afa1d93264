import { type Json, parseJson } from "../../json.js";
import { MAX_RECORD_DEPTH, MAX_RECORD_LENGTH } from "../../limits.js";
import type { Cursor } from "./cursor.js";

/** The fast path for NDJSON: the object that fills the line at the cursor, if there is one and it keeps the limits. */
export function parseWholeLine(cursor: Cursor): Json | undefined {
  const { text, at, lineEnd } = cursor;
  const length = lineEnd - at;
  if (!cursor.first || text[at] !== "{" || text[lineEnd - 1] !== "}" || length > MAX_RECORD_LENGTH) return undefined;
  const value = parseJson(text.slice(at, lineEnd));
  return value === undefined || (length > 2 * MAX_RECORD_DEPTH && nestsAbove(value, MAX_RECORD_DEPTH))
    ? undefined
    : value;
}

function nestsAbove(value: Json | undefined, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (depth === 0) return true;
  if (Array.isArray(value)) {
    for (const element of value) if (nestsAbove(element, depth - 1)) return true;
  } else {
    for (const name in value) if (nestsAbove(value[name], depth - 1)) return true;
  }
  return false;
}
