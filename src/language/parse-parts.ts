import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { MERGE_FORM, parseMergeName } from "./parse-merge-name.js";
import { parseLimit, parseSortKeys } from "./parse-order.js";
import { parseLabel } from "./parse-path.js";
import { parsePreamble } from "./parse-preamble.js";
import { JOIN_REMEDY, parseTerm, parseTermOrAll, startsTerm } from "./parse-term.js";
import { parseTraversal, startsTraversal } from "./parse-traversal.js";
import { takeUsage, takeWith } from "./parse-with.js";
import { SearchError } from "./search-error.js";
import type { Merge, Part, Search } from "./tree.js";

function parseMerge(cursor: Cursor, taken: Set<string>): Merge {
  const start = cursor.at;
  const { name, many, span } = parseMergeName(cursor);
  const key = JSON.stringify(name);
  if (taken.has(key)) {
    throw new SearchError(span, `Two merges are named ${excerpt(name.join("."))}.`, "Give one another name.");
  }
  taken.add(key);
  const search = parseParts(cursor, "merge");
  return { name, many: many || search.aggregate !== undefined, search, span: cursor.spanFrom(start) };
}

function parseMerges(cursor: Cursor): Merge[] {
  if (cursor.next !== "{") return [];
  const taken = new Set<string>();
  const remedy = `${JOIN_REMEDY} Separate merges with commas; commands come after the block.`;
  return cursor.nested(() =>
    cursor.bracketed("{", remedy, () => cursor.separated(",", () => parseMerge(cursor, taken))),
  );
}

function parsePart(cursor: Cursor, edgeTypes: readonly string[]): Part {
  const start = cursor.at;
  cursor.spend("parts");
  const leadingUsage = takeUsage(cursor);
  const term = parseTermOrAll(cursor);
  const merges = parseMerges(cursor);
  const afterMerges = merges.length > 0 && startsTerm(cursor) ? parseTerm(cursor) : undefined;
  const usage = leadingUsage ?? takeUsage(cursor);
  const clause = takeWith(cursor, edgeTypes);
  const tag = cursor.take("#") ? parseLabel(cursor, "a name after `#`") : undefined;
  const sort = cursor.takeWord("sort") ? parseSortKeys(cursor) : [];
  const limit = cursor.takeWord("limit") && parseLimit(cursor);
  const reversed = cursor.takeWord("reversed") !== undefined;
  const traversal = startsTraversal(cursor) ? parseTraversal(cursor, edgeTypes) : undefined;
  return {
    term,
    merges,
    ...(afterMerges && { afterMerges }),
    ...(clause && { with: clause }),
    ...(usage && { usage }),
    ...(tag !== undefined && { tag }),
    sort,
    ...(limit && { limit }),
    reversed,
    ...(traversal && { traversal }),
    span: cursor.spanFrom(start),
  };
}

/** Reads a search up to its commands. */
export function parseParts(cursor: Cursor, place: "top" | "merge"): Search {
  const start = cursor.at;
  const { aggregate, edgeTypes } = parsePreamble(cursor);
  if (place === "merge") {
    // Fix itself prints `all` before the traversal.
    if (cursor.lookAhead(() => cursor.takeWord("all") && startsTraversal(cursor))) cursor.take("all");
    if (!startsTraversal(cursor)) cursor.expected("a traversal to start the merge's search", MERGE_FORM);
  } else if (cursor.next === "") {
    cursor.expected("a search", "Write `all` to select everything, or a term such as `is(instance)`.");
  }
  // A merge's first part stands for the merge itself in the count of parts.
  const parts = [parsePart(cursor, edgeTypes)];
  while (parts.at(-1)?.traversal) parts.push(parsePart(cursor, edgeTypes));
  return { ...(aggregate && { aggregate }), parts, commands: [], span: cursor.spanFrom(start) };
}
