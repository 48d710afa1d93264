import type { Cursor } from "./cursor.js";
import { takeComparison } from "./parse-predicate.js";
import { parseTermOrAll } from "./parse-term.js";
import { parseTraversal } from "./parse-traversal.js";
import type { Span, With } from "./tree.js";

const FORM = "Write `with(any, --> term)`, `with(empty, <-- term)` or `with(count > 2, --> term)`.";

function parseCount(cursor: Cursor): Pick<With, "operator" | "count"> {
  const word = cursor.takeWord("any", "empty", "count") ?? cursor.expected("`any`, `empty` or `count`", FORM);
  if (word !== "count") return { operator: word === "any" ? ">" : "==", count: 0 };
  const operator = takeComparison(cursor) ?? cursor.expected("a comparison", FORM);
  return { operator, count: cursor.wholeNumber() ?? cursor.expected("a whole number", FORM) };
}

export function takeWith(cursor: Cursor, edgeTypes: readonly string[]): With | undefined {
  const start = cursor.at;
  if (!cursor.takeWord("with")) return undefined;
  cursor.spend("parts", cursor.spanFrom(start));
  const clause = cursor.nested(() =>
    cursor.bracketed("(", `${FORM} To go a step further, put another \`with\` after the term.`, () => {
      const count = parseCount(cursor);
      if (!cursor.take(",")) cursor.expected("`,` and a traversal", FORM);
      const traversal = parseTraversal(cursor, edgeTypes);
      const term = parseTermOrAll(cursor);
      const inner = takeWith(cursor, edgeTypes);
      return { ...count, traversal, term, ...(inner && { with: inner }) };
    }),
  );
  return { ...clause, span: cursor.spanFrom(start) };
}

/** The arguments are passed over, as the clause is refused whatever they are. */
export function takeUsage(cursor: Cursor): Span | undefined {
  const start = cursor.at;
  if (!cursor.takeCallee("with_usage")) return undefined;
  cursor.bracketed("(", "Remove `with_usage`: Sextant collects no usage metrics.", () => cursor.match(/[^()]*/y));
  return cursor.spanFrom(start);
}
