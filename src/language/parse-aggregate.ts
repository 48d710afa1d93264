import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { distinctNames, lastKey, type Output } from "./output-names.js";
import { parseLabel, parsePath, startsPath } from "./parse-path.js";
import { isQuote, quotedWidth, unclosedQuote } from "./quoting.js";
import { SearchError } from "./search-error.js";
import type { Aggregate, AggregateFunction, Group, Path } from "./tree.js";

export const AGGREGATE_FORM = "Write groups, a colon and functions: `aggregate(kind, name: sum(1) as count)`.";
const FUNCTION_FORM = "Give a function a property or a number, and constants: `count(1)`, `sum(volume_size * 1024)`.";
const FUNCTIONS = ["sum", "count", "min", "max", "avg", "stddev", "variance"] as const;
const OPERATORS = ["+", "-", "*", "/", "%"] as const;
// A path may start with a digit too: `2fa`, `2-factor`.
const NUMBER = /[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\p{L}\p{N}_.[]|-\p{L})/uy;
const CALL = /\w+\s*\(/y;

function takeAlias(cursor: Cursor): string | undefined {
  return cursor.takeWord("as") && parseLabel(cursor, "a name after `as`");
}

/** Reads `path [as name]`. */
export function parseNamedPath(cursor: Cursor): Output & { readonly path: Path } {
  const path = parsePath(cursor);
  const alias = takeAlias(cursor);
  const span = cursor.spanFrom(path.span.start);
  return alias === undefined ? { path, name: lastKey(path), namedAfter: path, span } : { path, name: alias, span };
}

function parseTemplate(cursor: Cursor): (string | Path)[] {
  const { text, at: start, next: quote } = cursor;
  const pieces: (string | Path)[] = [];
  let piece = "";
  let at = start + 1;
  while (text[at] !== quote) {
    if (at >= text.length) throw unclosedQuote(text, start);
    if (text[at] !== "{" || text[at + 1] === "{") {
      at += text[at] === "{" ? 2 : quotedWidth(text, at);
      piece += text.charAt(at - 1);
      continue;
    }
    cursor.moveTo(at);
    cursor.spend("items");
    const remedy = 'Write a property in braces, as in `"in {name}"`, and `{{` for a brace itself.';
    pieces.push(
      piece,
      cursor.bracketed("{", remedy, () => parsePath(cursor)),
    );
    piece = "";
    at = cursor.end;
  }
  cursor.moveTo(at + 1);
  return [...pieces, piece].filter((kept) => kept !== "");
}

function parseGroup(cursor: Cursor): Group & Output {
  const start = cursor.at;
  cursor.spend("items");
  if (startsPath(cursor)) return { kind: "path", ...parseNamedPath(cursor) };
  if (!isQuote(cursor.next)) cursor.expected("a group or a function", AGGREGATE_FORM);
  const pieces = parseTemplate(cursor);
  const written = cursor.text.slice(start + 1, cursor.end - 1);
  return { kind: "template", pieces, name: takeAlias(cursor) ?? written, span: cursor.spanFrom(start) };
}

function takeNumber(cursor: Cursor): number | undefined {
  const start = cursor.at;
  const text = cursor.match(NUMBER);
  if (text === undefined) return undefined;
  // Adding zero turns -0, which prints as 0, into 0.
  if (Number.isFinite(Number(text))) return Number(text) + 0;
  throw new SearchError(cursor.spanFrom(start), `${excerpt(text)} is too large.`, "Use a smaller number.");
}

function parseFunctionBody(cursor: Cursor): Pick<AggregateFunction, "argument" | "arithmetic"> {
  const argument =
    takeNumber(cursor) ??
    (startsPath(cursor) ? parsePath(cursor) : cursor.expected("a property or a number", FUNCTION_FORM));
  const arithmetic: AggregateFunction["arithmetic"][number][] = [];
  for (;;) {
    const operator = OPERATORS.find((symbol) => cursor.take(symbol));
    if (operator === undefined) return { argument, arithmetic };
    cursor.spend("items");
    arithmetic.push({ operator, operand: takeNumber(cursor) ?? cursor.expected("a number", FUNCTION_FORM) });
  }
}

function parseFunction(cursor: Cursor): AggregateFunction {
  const start = cursor.at;
  cursor.spend("items");
  const called = cursor.takeWord(...FUNCTIONS) ?? cursor.expected("a function", `Use one of ${FUNCTIONS.join(", ")}.`);
  const body = cursor.bracketed("(", FUNCTION_FORM, () => parseFunctionBody(cursor));
  const subject = typeof body.argument === "number" ? body.argument : lastKey(body.argument);
  const name = takeAlias(cursor) ?? `${called}_of_${subject}`;
  return { function: called, ...body, name, span: cursor.spanFrom(start) };
}

/** Reads groups and functions, without the brackets around them. */
export function parseAggregateBody(cursor: Cursor): Aggregate {
  const start = cursor.at;
  const drafts = cursor.peek(CALL) ? [] : cursor.separated(",", () => parseGroup(cursor));
  if (drafts.length > 0 && !cursor.take(":")) cursor.expected("`:` and a function", AGGREGATE_FORM);
  const functions = cursor.separated(",", () => parseFunction(cursor));
  const clash = drafts.length > 0 && functions.find(({ name }) => name === "group");
  if (clash) {
    const message = "A function cannot be named `group`: each row holds its groups under that name.";
    throw new SearchError(clash.span, message, "Give it another name with `as`.");
  }
  const nameOf = distinctNames([...drafts, ...functions]);
  const groups = drafts.map((draft): Group => {
    const { namedAfter: _, ...group } = draft;
    return { ...group, name: nameOf(draft) };
  });
  return { groups, functions, span: cursor.spanFrom(start) };
}
