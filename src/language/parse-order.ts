import type { Cursor } from "./cursor.js";
import { takeListComma } from "./parse-merge-name.js";
import { parsePath, startsPath } from "./parse-path.js";
import { parseTerm } from "./parse-term.js";
import type { Limit, SortKey } from "./tree.js";

/** Reads what follows the word `sort`. */
export function parseSortKeys(cursor: Cursor): SortKey[] {
  const keys: SortKey[] = [];
  do {
    if (!startsPath(cursor)) cursor.expected("a property to sort by", "Write `sort name` or `sort age desc, name`.");
    cursor.spend("items");
    const key = cursor.takeCallee("matches")
      ? {
          matches: cursor.nested(() =>
            cursor.bracketed("(", "Write `matches(term, term)`.", () => cursor.separated(",", () => parseTerm(cursor))),
          ),
        }
      : { path: parsePath(cursor) };
    keys.push({ ...key, descending: cursor.takeWord("asc", "desc") === "desc" });
  } while (takeListComma(cursor));
  return keys;
}

/** Reads what follows the word `limit`. */
export function parseLimit(cursor: Cursor): Limit {
  const number = () =>
    cursor.wholeNumber() ?? cursor.expected("a whole number", "Write `limit 10`, or `limit 20, 10` to skip 20 first.");
  const first = number();
  return takeListComma(cursor) ? { offset: first, count: number() } : { offset: 0, count: first };
}
