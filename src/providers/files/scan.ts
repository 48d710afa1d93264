import { MAX_RECORD_DEPTH, MAX_RECORD_LENGTH } from "../../limits.js";
import type { ListPaths } from "./list-paths.js";

/** How a scan ended, and at which index. For `list` that is the opening bracket of a page's list. */
export type Scan = { kind: "value"; end: number } | { kind: "list"; end: number; path: readonly string[] } | Fault;

export type Fault = { kind: "cut" | "long" | "deep"; end: number } | { kind: "syntax"; end: number; cause: string };

type Expected = "a value" | "a name in double quotes" | "a colon" | "a comma or a closing bracket";

const [TAB, LF, CR, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [9, 10, 13, 32, 34, 44, 58, 92] as const;
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125] as const;
const WORD = /[\w.+-]*/y;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

/**
 * Finds where the value at `start` ends. It checks the whole grammar, since stopping at the first fault is what
 * keeps a cut line from running on into the next ones. With `lists` it stops where a page's list opens;
 * `after` resumes behind the list at that path.
 */
export function scanValue(
  text: string,
  start: number,
  ended: boolean,
  lists?: ListPaths,
  after: readonly string[] = [],
): Scan {
  const limit = Math.min(text.length, start + MAX_RECORD_LENGTH);
  const closers: number[] = after.map(() => CLOSE_OBJECT);
  // The member names that lead to the position, for as long as they could lead to a list.
  const path = [...after];
  let expected: Expected = after.length > 0 ? "a comma or a closing bracket" : "a value";
  let mayClose = after.length > 0;
  let at = start;

  while (at < limit) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === LF || code === TAB || code === CR) {
      at++;
      continue;
    }
    if (mayClose && (code === CLOSE_OBJECT || code === CLOSE_ARRAY) && code === closers[closers.length - 1]) {
      closers.pop();
      if (path.length > closers.length) path.pop();
      at++;
    } else if (expected === "a comma or a closing bracket" || expected === "a colon") {
      if (code !== (expected === "a colon" ? COLON : COMMA)) return unexpected(expected, at);
      const inObject: boolean = expected !== "a colon" && closers[closers.length - 1] === CLOSE_OBJECT;
      expected = inObject ? "a name in double quotes" : "a value";
      mayClose = false;
      at++;
      continue;
    } else if (code === QUOTE) {
      const end = endOfString(text, at, limit);
      if (typeof end !== "number") return end;
      if (end > limit) break;
      if (expected === "a name in double quotes") {
        if (lists && closers.length <= lists.depth && path.length >= closers.length - 1) {
          path[closers.length - 1] = JSON.parse(text.slice(at, end)) as string;
        }
        expected = "a colon";
        mayClose = false;
        at = end;
        continue;
      }
      at = end;
    } else if (expected === "a name in double quotes") {
      return unexpected(expected, at);
    } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      if (code === OPEN_ARRAY && path.length === closers.length && lists?.has(path)) {
        return { kind: "list", end: at, path };
      }
      if (closers.length === MAX_RECORD_DEPTH) return { kind: "deep", end: at };
      closers.push(code === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY);
      expected = code === OPEN_OBJECT ? "a name in double quotes" : "a value";
      mayClose = true;
      at++;
      continue;
    } else {
      WORD.lastIndex = at;
      WORD.test(text);
      const end = WORD.lastIndex;
      if (end > limit || (end === text.length && (!ended || closers.length > 0))) break;
      if (!LITERAL.test(text.slice(at, end))) {
        return text[end] === "\n" && closers.length > 0
          ? { ...unexpected(expected, at), end }
          : unexpected(expected, at);
      }
      at = end;
    }
    if (closers.length === 0) return { kind: "value", end: at };
    expected = "a comma or a closing bracket";
    mayClose = true;
  }
  return { kind: limit < text.length ? "long" : "cut", end: limit };
}

function unexpected(expected: Expected, end: number): Fault {
  return { kind: "syntax", end, cause: `expected ${expected}` };
}

/** The index behind the closing quote, which is above `limit` if there is none so far. */
function endOfString(text: string, start: number, limit: number): number | Fault {
  for (let at = start + 1; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code < SPACE) {
      const cause = code === LF ? "the line ends inside a string" : "a string holds a control character";
      return { kind: "syntax", end: at, cause };
    }
    if (code === BACKSLASH) {
      ESCAPE.lastIndex = ++at;
      if (ESCAPE.test(text)) continue;
      if (at + 5 > limit && /^(u[\da-fA-F]*)?$/.test(text.slice(at, limit))) break;
      return { kind: "syntax", end: at - 1, cause: "a string holds an unknown escape" };
    }
  }
  return limit + 1;
}
