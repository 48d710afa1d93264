import type { Cursor } from "./cursor.js";
import { limitError } from "./limit-error.js";
import { SEARCH_LIMITS } from "./limits.js";
import { takeKey } from "./parse-path.js";
import type { Span } from "./tree.js";

export const MERGE_FORM = "Write a merge as `{name: --> term}`, or `{name[]: --> term}` for all results.";

const MANY = /\[\s*\]/y;
// Tells `b: -->` and `b:aggregate(` from the sort key `b:c`.
const MERGE_COLON = /:(?![\p{L}\p{N}_:])|:(?:aggregate\s*\(|all\s*(?:<-|--|-\[))/uy;

/** Takes a comma that continues a `sort` or `limit`, and leaves one that leads to the next merge. */
export function takeListComma(cursor: Cursor): boolean {
  const leadsToMerge = cursor.lookAhead(() => {
    if (!cursor.take(",")) return false;
    cursor.take("/");
    cursor.separated(".", () => takeKey(cursor));
    cursor.match(MANY);
    return cursor.peek(MERGE_COLON) !== undefined;
  });
  return !leadsToMerge && cursor.take(",");
}

/** Reads `name:` or `name[]:`. */
export function parseMergeName(cursor: Cursor): { name: string[]; many: boolean; span: Span } {
  const start = cursor.at;
  cursor.take("/");
  const name = cursor.separated(".", () => takeKey(cursor) ?? cursor.expected("the name of a merge", MERGE_FORM));
  const span = cursor.spanFrom(start);
  if (name.length > SEARCH_LIMITS.pathSteps) throw limitError("pathSteps", span);
  const many = cursor.match(MANY) !== undefined;
  if (!cursor.take(":")) cursor.expected("`:` after the name of the merge", MERGE_FORM);
  return { name, many, span };
}
