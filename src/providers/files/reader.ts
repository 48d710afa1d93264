import type { Json, JsonObject } from "../../json.js";
import { MAX_RECORD_DEPTH, MAX_RECORD_LENGTH } from "../../limits.js";
import { type Cursor, MORE } from "./cursor.js";
import { addMembers, type ListPaths } from "./list-paths.js";
import { leavesList, scanAhead, standsAlone } from "./lookahead.js";
import type { Piece } from "./piece.js";
import type { Fault, Scan } from "./scan.js";
import { Skip } from "./skip.js";
import { parseWholeLine } from "./whole-line.js";

type Reading<T> = Generator<Piece | typeof MORE, T>;

/** Where a top-level array or a page starts. */
interface Start {
  line: number;
  indent: number;
}

interface PageList {
  list: string;
  page: JsonObject;
  items: number;
}

/** Turns the text under a cursor into pieces. It never waits itself: it yields `MORE` and is resumed. */
export class Reader {
  /** The line of the last problem, until a record is read. What is left of a broken record is no new problem. */
  #brokenAt: number | undefined;
  /** A list was given up, so its remaining commas and brackets may turn up at top level. */
  #adrift = false;
  /** A page tends to follow a page, and parsing its line whole would be wasted. */
  #afterPage = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly lists: ListPaths,
  ) {}

  *read(): Reading<void> {
    const { cursor } = this;
    for (;;) {
      while (!cursor.skipBlanks()) yield MORE;
      const { next, line, indent } = cursor;
      if (next === "") return;
      const value = this.#afterPage ? undefined : parseWholeLine(cursor);
      this.#afterPage = false;
      if (value !== undefined && !this.lists.isPage(value)) {
        cursor.advance(cursor.lineEnd);
        this.#brokenAt = undefined;
        yield { kind: "value", line, value };
      } else if (next === "[") {
        this.#brokenAt = undefined;
        yield* this.#list({ line, indent });
      } else if (this.#adrift && ",]}".includes(next)) cursor.advance(cursor.at + 1);
      else yield* this.#record(false);
    }
  }

  /** Reads one value or element. False if it was broken and had no end of its own. */
  *#record(inList: boolean, owner?: PageList): Reading<boolean> {
    const { cursor } = this;
    const { line, next } = cursor;
    const scan = yield* scanAhead(cursor, owner || next !== "{" ? undefined : this.lists);
    if (scan.kind === "list") return yield* this.#page(scan);
    if (scan.kind !== "value") return yield* this.#broken(scan, new Skip(cursor, inList));
    const length = scan.end - cursor.at;
    if (next !== "{" && next !== "[" && !(yield* standsAlone(cursor, length, inList))) {
      const fault: Fault = { kind: "syntax", end: cursor.at + length, cause: "stray text follows a value" };
      return yield* this.#broken(fault, new Skip(cursor, inList));
    }
    const value = JSON.parse(cursor.text.slice(cursor.at, cursor.at + length)) as Json;
    cursor.advance(cursor.at + length);
    this.#brokenAt = undefined;
    if (owner) owner.items++;
    yield owner ? { kind: "item", line, list: owner.list, page: owner.page, value } : { kind: "value", line, value };
    return true;
  }

  *#page(head: Scan): Reading<boolean> {
    const { cursor } = this;
    const start: Start = { line: cursor.line, indent: cursor.indent };
    const page: JsonObject = {};
    const found: PageList[] = [];
    let path: readonly string[] = [];
    let whole = false;
    this.#brokenAt = undefined;
    for (let scan = head; ; scan = yield* scanAhead(cursor, this.lists, path)) {
      if (scan.kind !== "list" && scan.kind !== "value") {
        const skip = new Skip(cursor, false, { indent: start.indent, depth: path.length });
        yield* this.#broken(scan, skip, "page");
        break;
      }
      const before = path;
      path = scan.kind === "list" ? scan.path : [];
      addMembers(page, cursor.text.slice(cursor.at, scan.end), before, path);
      cursor.advance(scan.end);
      whole = scan.kind === "value";
      if (whole) break;
      const list = path.join(".");
      const owner = found.find((known) => known.list === list) ?? { list, page, items: 0 };
      if (!found.includes(owner)) found.push(owner);
      if (!(yield* this.#list(start, owner))) break;
    }
    for (const owner of found) yield { kind: "page", line: start.line, ...owner, whole };
    this.#afterPage = true;
    return whole;
  }

  /** Streams the elements of a top-level array, or of `owner`'s list. False if it breaks off. */
  *#list(start: Start, owner?: PageList): Reading<boolean> {
    const { cursor } = this;
    let last: "bracket" | "comma" | "element" = "bracket";
    let flush = false;
    cursor.advance(cursor.at + 1);
    for (;;) {
      while (!cursor.skipBlanks()) yield MORE;
      const { next, line } = cursor;
      if (next === "") break;
      if (next === "]" || (next === "," && (last === "element" || this.#brokenAt !== undefined))) {
        cursor.advance(cursor.at + 1);
        if (next === "]") return true;
        last = "comma";
        continue;
      }
      const opens = next === "{" || next === "[";
      const lacksComma = opens && last === "element" && this.#brokenAt === undefined;
      const outdented = opens && cursor.first && cursor.indent <= start.indent;
      // An object reads the same in a top-level array as after one, so there it needs no look ahead.
      if (outdented && !owner && next === "{") {
        if (last === "element" && (lacksComma || !flush)) break;
      } else if (outdented && (yield* leavesList(cursor, this.lists, flush && !lacksComma, last === "bracket"))) break;
      if (lacksComma) yield this.#problem(line, `a comma is missing before ${cursor.placeOf(cursor.at)}`);
      if (opens) flush = outdented;
      last = "element";
      const closed = yield* this.#record(true, owner);
      // The line that opened the list is cut, unless the list plainly goes on.
      if (!closed && line === start.line && cursor.first && cursor.indent <= start.indent) {
        if (cursor.next !== "," && cursor.next !== "]") break;
      }
    }
    if (this.#brokenAt === undefined && !(cursor.failed && cursor.next === "")) {
      const where = cursor.next === "" ? "the file ends" : `line ${cursor.line} starts something else`;
      yield this.#problem(
        start.line,
        `the ${owner ? "page" : "array"} is cut short: ${where} before its list is closed`,
      );
    }
    this.#adrift = true;
    return false;
  }

  /** Reports the broken record at the cursor and passes it. False if it had no end of its own. */
  *#broken(fault: Fault, skip: Skip, what: "record" | "page" = "record"): Reading<boolean> {
    const { cursor } = this;
    const { line, next } = cursor;
    const offset = cursor.offset + fault.end - cursor.at;
    const bracketed = what === "page" || next === "{" || next === "[";
    const leftOver = this.#brokenAt === line || (this.#brokenAt !== undefined && cursor.indent > 0 && next === "}");
    let reason = reasonOf(fault, what, cursor);
    // Report as soon as the cause is sure: the rest of an oversized record may take long to pass.
    let end = yield* skip.run(offset);
    if (bracketed && end === "line" && skip.reached <= offset) reason = `the ${what} is cut short`;
    const reportedBySource = cursor.failed && fault.kind === "cut" && end === "file";
    if ((bracketed || !leftOver) && !reportedBySource) yield this.#problem(line, reason);
    end ??= yield* skip.run();
    if (end === "closed") this.#brokenAt = cursor.line;
    return end === "closed";
  }

  #problem(line: number, reason: string): Piece {
    this.#brokenAt = line;
    return { kind: "problem", line, reason };
  }
}

function reasonOf(fault: Fault, what: string, cursor: Cursor): string {
  switch (fault.kind) {
    case "cut":
      return `the ${what} is cut short: the file ends inside it`;
    case "long":
      return `the ${what} is longer than the limit of ${MAX_RECORD_LENGTH} characters`;
    case "deep":
      return `the ${what} nests deeper than the limit of ${MAX_RECORD_DEPTH} levels`;
    case "syntax":
      return `not valid JSON: ${fault.cause} at ${cursor.placeOf(fault.end)}`;
  }
}
