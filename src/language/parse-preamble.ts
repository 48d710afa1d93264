import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { AGGREGATE_FORM, parseAggregateBody } from "./parse-aggregate.js";
import { parseTexts } from "./parse-value.js";
import { SearchError } from "./search-error.js";
import type { Aggregate } from "./tree.js";

export interface Preamble {
  readonly aggregate?: Aggregate;
  /** What the traversals of this search walk where they name no type. As in Fix, its merges do not inherit them. */
  readonly edgeTypes: readonly string[];
}

// Without the colon, `(edge_type=delete)` is a term.
const EDGE_TYPE_SETTING = /\(\s*edge_type\s*=[\w\s,"']*\)\s*:/y;
const SETTING_FORM = 'Write `(edge_type=delete):` or `(edge_type="default,delete"):` before the search.';

function parseEdgeTypes(cursor: Cursor): string[] {
  cursor.match(/edge_type\s*=/y);
  return parseTexts(cursor, "an edge type").flatMap(({ text, span }) => {
    const types = text.split(",").map((type) => type.trim());
    if (types.every((type) => /^\w+$/.test(type))) return types;
    throw new SearchError(span, `Expected edge types, but found ${excerpt(text)}.`, SETTING_FORM);
  });
}

export function parsePreamble(cursor: Cursor): Preamble {
  const aggregate =
    cursor.takeCallee("aggregate") && cursor.bracketed("(", AGGREGATE_FORM, () => parseAggregateBody(cursor));
  const edgeTypes = cursor.peek(EDGE_TYPE_SETTING)
    ? cursor.bracketed("(", SETTING_FORM, () => parseEdgeTypes(cursor))
    : ["default"];
  if (!cursor.take(":") && aggregate) {
    cursor.expected("`:` and a search after the aggregate", "Write `aggregate(kind: sum(1)): all`.");
  }
  return { ...(aggregate && { aggregate }), edgeTypes };
}
