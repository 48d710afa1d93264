import type { Cursor } from "./cursor.js";
import { limitError } from "./limit-error.js";
import { SEARCH_LIMITS } from "./limits.js";
import { isQuote, readBackTicked, readQuoted } from "./quoting.js";
import type { Path, Step } from "./tree.js";
import { matchAt, nameEnd } from "./words.js";

export const BACK_TICK_REMEDY = "Put a step that holds special characters in back-ticks: tags.`kubernetes.io/name`.";

const NEXT_STEP = /\.(?!\s*\{)/y;
// The colon that ends an aggregate's groups is followed by a call; one inside a key never is.
const COLON_IN_KEY = /:+(?=[\p{L}\p{N}_])(?!\w+\s*\()/uy;

export function startsPath(cursor: Cursor): boolean {
  return cursor.next === "/" || cursor.next === "`" || cursor.word !== "";
}

/** A name without colons, bare or in back-ticks. */
export function takeKey(cursor: Cursor): string | undefined {
  if (cursor.next === "`") return readBackTicked(cursor);
  const { word } = cursor;
  return word !== "" && cursor.take(word) ? word : undefined;
}

/** A name that the author chooses: a tag, a key of an object, or what follows `as`. */
export function parseLabel(cursor: Cursor, what: string): string {
  if (isQuote(cursor.next)) return readQuoted(cursor);
  return takeKey(cursor) ?? cursor.expected(what, "Write a word, or any text in quotes.");
}

function parseKey(cursor: Cursor): Step {
  const { text, at: start } = cursor;
  if (cursor.next === "`") return { kind: "key", name: readBackTicked(cursor) };
  let end = nameEnd(text, start);
  if (end === start) cursor.expected("a property name", BACK_TICK_REMEDY);
  for (let colons = matchAt(COLON_IN_KEY, text, end); colons; colons = matchAt(COLON_IN_KEY, text, end)) {
    end = nameEnd(text, end + colons.length);
  }
  cursor.moveTo(end);
  return { kind: "key", name: text.slice(start, end) };
}

function parseIndex(cursor: Cursor): Step {
  return cursor.bracketed("[", "Write `[0]` for the first element or `[*]` for any; a key follows a dot.", () => {
    const index = cursor.wholeNumber();
    if (index !== undefined) return { kind: "index", index };
    cursor.take("*");
    return { kind: "each" };
  });
}

/** Stops before the `.{` of a context. */
export function parsePath(cursor: Cursor): Path {
  const start = cursor.at;
  const absolute = cursor.take("/");
  const steps = [parseKey(cursor)];
  while (cursor.glued) {
    if (cursor.next === "[") steps.push(parseIndex(cursor));
    else if (!cursor.match(NEXT_STEP)) break;
    else if (cursor.glued) steps.push(parseKey(cursor));
    else cursor.expected("a property name directly after the dot", "Remove the dot or the space after it.");
    if (steps.length > SEARCH_LIMITS.pathSteps) throw limitError("pathSteps", cursor.spanFrom(start));
  }
  return { absolute, steps, span: cursor.spanFrom(start) };
}
