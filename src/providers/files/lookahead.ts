import { MAX_RECORD_LENGTH } from "../../limits.js";
import { type Cursor, MORE, type Waiting } from "./cursor.js";
import type { ListPaths } from "./list-paths.js";
import { type Scan, scanValue } from "./scan.js";

const BLANKS = /[\s\ufeff]*/y;
const AFTER_TOP_LEVEL_SCALAR = /^(?:[{["\d-]|true|false|null)/;

/** Scans the value at the cursor, which stays where it is, waiting for as much text as that takes. */
export function* scanAhead(cursor: Cursor, lists?: ListPaths, after?: readonly string[]): Waiting<Scan> {
  for (;;) {
    const scan = scanValue(cursor.text, cursor.at, cursor.ended, lists, after);
    if (scan.kind !== "cut" || cursor.ended) return scan;
    yield MORE;
  }
}

/** Whether the scalar of this length stands alone, or is only the start of stray text such as `404 Not Found`. */
export function* standsAlone(cursor: Cursor, length: number, inList: boolean): Waiting<boolean> {
  const { text, sameLine } = yield* following(cursor, length);
  return !sameLine || text === "" || (inList ? /^[,\]]/ : AFTER_TOP_LEVEL_SCALAR).test(text);
}

/**
 * Whether the bracket at the cursor, which stands as far left as the list's own start, begins the next top-level
 * value after a list that was cut. Valid JSON may be laid out in any way, so what follows the value has the first say.
 * `usual` tells that the list's elements stand there, `empty` that it has none so far.
 */
export function* leavesList(cursor: Cursor, lists: ListPaths, usual: boolean, empty: boolean): Waiting<boolean> {
  const scan = yield* scanAhead(cursor);
  if (scan.kind === "value" && /^[,\]]/.test((yield* following(cursor, scan.end - cursor.at)).text)) return false;
  if (scanValue(cursor.text, cursor.at, cursor.ended, lists).kind === "list") return true;
  if (usual) return false;
  if (scan.kind === "value" || !empty || cursor.next === "[") return true;
  if (scan.kind === "long") return false;
  while (cursor.lineEnd === cursor.text.length && !cursor.ended && cursor.unread < MAX_RECORD_LENGTH) yield MORE;
  const line = cursor.text.slice(cursor.at, cursor.lineEnd).trimEnd();
  return line !== "{" && !line.endsWith("},");
}

/** The first characters behind the next `length` ones, blanks and comments aside. */
function* following(cursor: Cursor, length: number): Waiting<{ text: string; sameLine: boolean }> {
  for (;;) {
    const { text } = cursor;
    const start = cursor.at + length;
    let at = start;
    for (;;) {
      BLANKS.lastIndex = at;
      BLANKS.test(text);
      at = BLANKS.lastIndex;
      if (text[at] === "\x1a") at++;
      else if (text[at] === "#") at = text.indexOf("\n", at) + 1 || text.length;
      else break;
    }
    if (at + 5 <= text.length || cursor.ended || at - start > MAX_RECORD_LENGTH) {
      return { text: text.slice(at, at + 5), sameLine: !text.slice(start, at).includes("\n") };
    }
    yield MORE;
  }
}
