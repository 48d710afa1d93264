import { messageOf } from "../../errors.js";
import { Cursor, MORE } from "./cursor.js";
import { ListPaths } from "./list-paths.js";
import type { Piece } from "./piece.js";
import { Reader } from "./reader.js";

export type { Piece } from "./piece.js";

/**
 * Streams the records of JSON text in any layout: NDJSON, pretty-printed, concatenated, in an array or in pages.
 * A page is an object with an array at one of the member paths in `lists`, such as `value` or `data.rows`.
 * A broken record gives one problem, and reading goes on. An error thrown by `text` gives the last problem.
 */
export async function* readPieces(text: AsyncIterable<string>, lists: ReadonlySet<string>): AsyncGenerator<Piece> {
  const source = text[Symbol.asyncIterator]();
  const cursor = new Cursor();
  let failure: string | undefined;
  try {
    for (const step of new Reader(cursor, new ListPaths(lists)).read()) {
      if (step === MORE) failure = await refill(cursor, source);
      else yield step;
    }
    if (failure !== undefined) yield { kind: "problem", line: cursor.line, reason: `reading stops here: ${failure}` };
  } finally {
    await source.return?.();
  }
}

/** Doubles the unread text, so that scanning a record afresh after each refill stays linear. Returns any error's message. */
async function refill(cursor: Cursor, source: AsyncIterator<string>): Promise<string | undefined> {
  const chunks: string[] = [];
  let failure: string | undefined;
  try {
    for (let wanted = Math.max(1, cursor.unread); wanted > 0 && !cursor.ended; ) {
      const next = await source.next();
      if (next.done) cursor.ended = true;
      else {
        chunks.push(next.value);
        wanted -= next.value.length;
      }
    }
  } catch (error) {
    cursor.ended = true;
    cursor.failed = true;
    failure = messageOf(error);
  }
  cursor.append(chunks);
  return failure;
}
