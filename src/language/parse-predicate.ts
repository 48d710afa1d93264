import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { BACK_TICK_REMEDY } from "./parse-path.js";
import { parseText, parseValue } from "./parse-value.js";
import { findPatternFault } from "./pattern/check.js";
import { isQuote, quotedWidth } from "./quoting.js";
import { SearchError } from "./search-error.js";
import type { Comparison, Literal, Operator, Path, Predicate } from "./tree.js";
import { isInboundArrow } from "./words.js";

const COMPARISONS = ["==", "!=", "<=", ">=", "<", ">"] as const;
const FOREIGN_OPERATOR = /[=!]==|=[<>]|<>|~=/y;

export function takeComparison(cursor: Cursor): Comparison | undefined {
  if (isInboundArrow(cursor.text, cursor.at) || cursor.peek(FOREIGN_OPERATOR)) return undefined;
  return COMPARISONS.find((symbol) => cursor.take(symbol)) ?? (cursor.take("=") ? "==" : undefined);
}

function takeOperator(cursor: Cursor): Operator | undefined {
  if (cursor.peek(FOREIGN_OPERATOR)) return undefined;
  if (cursor.take("=~") || cursor.take("~")) return "=~";
  if (cursor.take("!~")) return "!~";
  if (!cursor.lookAhead(() => cursor.takeWord("not") && cursor.takeWord("in"))) {
    return cursor.takeWord("in") ?? takeComparison(cursor);
  }
  cursor.take("not");
  cursor.take("in");
  return "not in";
}

/** Whether one of these words comes next, and as a keyword: in `limit == 3` and `sort.x == 1` it is a property. */
export function atKeyword(cursor: Cursor, ...keywords: readonly string[]): boolean {
  return cursor.lookAhead(() => {
    const keyword = cursor.takeWord(...keywords);
    if (keyword === undefined) return false;
    if (cursor.next === "." || (cursor.glued && (cursor.next === "[" || cursor.next === ":"))) return false;
    // A term follows these two, so in `not any == 1` the property is `any`.
    if (keyword !== "not" && keyword !== "search") cursor.takeWord("any", "all", "none");
    const operator = takeOperator(cursor);
    return operator === undefined || (operator.endsWith("in") && cursor.next !== "[");
  });
}

function missingOperatorRemedy(cursor: Cursor, path: Path): string {
  const written = cursor.text.slice(path.span.start, path.span.end);
  if (["sort", "limit", "with", "reversed"].includes(written))
    return `Remove the \`and\` or \`or\` before \`${written}\`.`;
  if (written === "and" || written === "or") return `Put one term on each side of \`${written}\`.`;
  if (written === "aggregate") return "Put `aggregate(…):` at the start of the search, or `| aggregate …` at its end.";
  if (/^(?:not|all|is|id)$/i.test(written) && written !== written.toLowerCase()) return "Write keywords in lower case.";
  if (cursor.next === "(") return "The functions are `is`, `id`, `has_key`, `in_subnet` and `has_desired_change`.";
  if (cursor.glued && cursor.peek(/[/:@$+*%]/y)) return BACK_TICK_REMEDY;
  return `Compare ${excerpt(written)} using one of == != < <= > >= =~ !~ in, not in; or quote it to search all text.`;
}

function parsePattern(cursor: Cursor): Literal {
  const quoted = isQuote(cursor.next);
  const { text: value, span } = parseText(cursor, "a pattern");
  const fault = findPatternFault(value);
  if (!fault) return { kind: "text", value, span };
  let start = quoted ? span.start + 1 : span.start;
  for (let passed = 0; passed < fault.offset; passed++) start += quotedWidth(cursor.text, start);
  const end = start + quotedWidth(cursor.text, start);
  throw new SearchError({ start, end }, `Bad regular expression: ${fault.message}.`, fault.remedy);
}

function parseOperand(cursor: Cursor, operator: Operator): Literal {
  if (operator === "=~" || operator === "!~") return parsePattern(cursor);
  if (operator !== "in" && operator !== "not in") return parseValue(cursor);
  if (cursor.next === "(") cursor.expected("a list", "Write a list in square brackets: `[a, b]`.");
  const value = parseValue(cursor);
  return value.kind === "list" ? value : { kind: "list", items: [value], span: value.span };
}

export function parsePredicate(cursor: Cursor, path: Path): Predicate {
  const quantifier = cursor.takeWord("any", "all", "none");
  const operator = takeOperator(cursor) ?? cursor.expected("an operator", missingOperatorRemedy(cursor, path));
  const value = parseOperand(cursor, operator);
  const span = cursor.spanFrom(path.span.start);
  return { kind: "predicate", path, ...(quantifier && { quantifier }), operator, value, span };
}
