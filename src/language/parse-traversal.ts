import type { Cursor } from "./cursor.js";
import { JOIN_REMEDY, parseTerm } from "./parse-term.js";
import { readBackTicked } from "./quoting.js";
import { SearchError } from "./search-error.js";
import type { EdgeChoice, Name, Traversal } from "./tree.js";

export const ARROW_REMEDY = "Write a traversal such as `-->`, `<--`, `<-->`, `-[1:3]->` or `<-delete[1:]-`.";
const RANGE_REMEDY = "Write a range of whole numbers: `[2]`, `[1:3]`, or `[1:]` for no bound.";
const EDGE_TYPE = /[A-Za-z_]\w*/y;
const ARROW_START = /<-|-(?!>)/y;

function parseEdgeType(cursor: Cursor): Name {
  const start = cursor.at;
  const text = cursor.next === "`" ? readBackTicked(cursor) : cursor.match(EDGE_TYPE);
  if (text === undefined) cursor.expected("an edge type", ARROW_REMEDY);
  return { text, span: cursor.spanFrom(start) };
}

function takeEdgeTypes(cursor: Cursor): EdgeChoice[] | undefined {
  if (cursor.next !== "`" && !cursor.peek(EDGE_TYPE)) return undefined;
  return cursor.separated(",", () => cursor.separated("|", () => parseEdgeType(cursor)));
}

function parseRange(cursor: Cursor): Pick<Traversal, "from" | "to"> {
  if (cursor.next !== "[") return { from: 1, to: 1 };
  const start = cursor.at;
  const { from, to } = cursor.bracketed("[", RANGE_REMEDY, () => {
    const first = cursor.wholeNumber();
    if (cursor.match(/[:,]|\.\./y)) return { from: first ?? 1, to: cursor.wholeNumber() };
    return { from: first ?? cursor.expected("a depth", RANGE_REMEDY), to: first };
  });
  if (to === undefined) return { from };
  if (to >= from) return { from, to };
  const message = `This range ends at ${to}, below its start at ${from}.`;
  throw new SearchError(cursor.spanFrom(start), message, `Write the smaller depth first: \`[${to}:${from}]\`.`);
}

export function startsTraversal(cursor: Cursor): boolean {
  return cursor.peek(ARROW_START) !== undefined;
}

/** `unwritten` is what a traversal walks that names no edge type. */
export function parseTraversal(cursor: Cursor, unwritten: readonly string[]): Traversal {
  const start = cursor.at;
  const inward = (cursor.match(ARROW_START) ?? cursor.expected("a traversal", ARROW_REMEDY)) === "<-";
  const before = takeEdgeTypes(cursor);
  const range = parseRange(cursor);
  const early = takeEdgeTypes(cursor);
  const filter = cursor.next === "{" ? cursor.bracketed("{", JOIN_REMEDY, () => parseTerm(cursor)) : undefined;
  const after = early ?? takeEdgeTypes(cursor);
  const outward = cursor.take("->");
  if (!outward && !(inward && cursor.take("-"))) {
    cursor.expected(`${inward ? "`-` or " : ""}\`->\` to end the traversal`, ARROW_REMEDY);
  }
  const span = cursor.spanFrom(start);
  const both = inward && outward;
  if (before && after && !both) {
    const message = "Expected edge types before or after the range, but found them in both places.";
    throw new SearchError(span, message, "List them together: `-default,delete[1:]->`.");
  }
  const fallback = unwritten.map((text) => [{ text, span }]);
  const inbound = inward ? (before ?? (both ? undefined : after) ?? fallback) : [];
  const outbound = outward ? (after ?? before ?? fallback) : [];
  for (const type of [...inbound, ...outbound].flat()) cursor.spend("items", type.span);
  return { inbound, outbound, ...range, ...(filter && { filter }), span };
}
