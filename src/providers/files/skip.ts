import { type Cursor, MORE, type Waiting } from "./cursor.js";

/** `closed`: at its own end. `line`: where something else starts. `file`: where the text ends. */
export type SkipEnd = "closed" | "line" | "file";

const LOOKAHEAD = 256;
/** Unlike the `[WARN]` or `{oops}` of a stray log line. */
const RECORD_START = /\{\s*(?:["}]|$)|\{[ \t]*\n|\[\s*(?:[{["\]]|\d+[,\]]|$)|\[[ \t]*\n/y;
const BRACE_THEN_MEMBER = /\{\n([ \t]{1,200})"/y;

/**
 * Passes over a broken record without holding it. Brackets tell where it ends as long as they balance, and the
 * layout tells when they do not: nothing inside a record starts as far left as the record itself.
 */
export class Skip {
  /** Where the last character that belongs to the record ends. */
  reached: number;
  readonly #cursor: Cursor;
  readonly #indent: number;
  readonly #closer: string;
  /** Stray text that is no record at all, and ends with its line. */
  readonly #stray: boolean;
  /** A member that opens a line has lost the brace above it, which stood further left. */
  readonly #orphan: boolean;
  /** A broken scalar among others on one line of a list. */
  readonly #endsAtComma: boolean;
  #depth: number;
  #length = 0;
  #lines = 1;
  #last = "";
  #inString = false;
  #escaped = false;
  #betweenLines = false;
  /** Pretty-printed with no indentation, so that the layout tells nothing. */
  #flat = false;

  /** `inside` is for a start in the middle of an object: the indentation of its brace, and how many are open. */
  constructor(cursor: Cursor, inList: boolean, inside?: { indent: number; depth: number }) {
    const opener = inside ? "{" : cursor.next;
    const bracketed = opener === "{" || opener === "[";
    const orphan = opener === '"' && cursor.first && cursor.indent > 0;
    this.#orphan = orphan;
    this.#cursor = cursor;
    this.#indent = inside?.indent ?? cursor.indent - (orphan ? 1 : 0);
    this.#depth = inside?.depth ?? (orphan ? 1 : 0);
    this.#closer = opener === "[" ? "]" : "}";
    this.#stray = !bracketed && !orphan;
    this.#endsAtComma = this.#stray && inList && !cursor.first;
    this.reached = cursor.offset;
  }

  /** Goes to the record's end, or gives up waiting for text once it is past the offset `until`. */
  *run(until = Number.POSITIVE_INFINITY): Waiting<SkipEnd | undefined> {
    for (;;) {
      const end = this.#step();
      if (end || this.reached > until) return end;
      yield MORE;
    }
  }

  #step(): SkipEnd | undefined {
    const cursor = this.#cursor;
    for (;;) {
      if (this.#betweenLines && !cursor.skipBlanks()) return undefined;
      if (cursor.unread <= (cursor.ended ? 0 : LOOKAHEAD)) return cursor.ended ? "file" : undefined;
      const end = (this.#betweenLines ? this.#enterLine() : undefined) ?? this.#passLine();
      if (end) return end;
    }
  }

  #enterLine(): SkipEnd | undefined {
    const cursor = this.#cursor;
    const { next, indent } = cursor;
    RECORD_START.lastIndex = cursor.at;
    const opens = RECORD_START.test(cursor.text);
    const closes = next === "}" || next === "]";
    this.#betweenLines = false;
    if (this.#stray) return "line";
    if (++this.#lines === 2) {
      const bare = this.#length === 1;
      const ownElement = (bare || this.#orphan) && this.#last === "[" && indent > this.#indent;
      const continues = next === '"' || next === "," || closes || bare || indent > this.#indent;
      if (opens ? !ownElement : !continues) return "line";
      this.#flat = bare && next === '"' && indent === this.#indent;
    }
    if (indent > this.#indent) return undefined;
    if (closes && !this.#flat) {
      if (indent < this.#indent || next !== this.#closer) return "line";
      return this.#stopAt(cursor.at + 1, "closed");
    }
    if (!opens) return undefined;
    return this.#flat && indent === this.#indent && "[,:".includes(this.#last) ? undefined : "line";
  }

  #passLine(): SkipEnd | undefined {
    const cursor = this.#cursor;
    const { text, lineEnd } = cursor;
    const limit = Math.min(lineEnd, text.length - (cursor.ended ? 0 : LOOKAHEAD));
    for (let at = cursor.at; at < limit; at++) {
      const char = text.charAt(at);
      if (char === " " || char === "\t" || char === "\r") continue;
      if (char === "{" && at + 1 === lineEnd && this.#startsAppendedFile(at)) return "line";
      this.#last = char;
      this.#length++;
      if (this.#escaped) this.#escaped = false;
      else if (char === '"') this.#inString = !this.#inString;
      else if (this.#inString) this.#escaped = char === "\\";
      else if (this.#endsAtComma && this.#depth <= 0 && this.#length > 1 && (char === "," || char === "]")) {
        return this.#stopAt(at, "closed");
      } else if (char === "{" || char === "[") this.#depth++;
      else if ((char === "}" || char === "]") && --this.#depth === 0 && !this.#stray) {
        if (cursor.indent <= this.#indent) return this.#stopAt(at + 1, "closed");
      }
    }
    if (limit === lineEnd) {
      this.#betweenLines = true;
      this.#inString = false;
      this.#escaped = false;
    }
    return this.#stopAt(limit, undefined);
  }

  /** After `cat cut.json next.json` a brace ends the cut line, and its members stand no further right than that line. */
  #startsAppendedFile(at: number): boolean {
    const cursor = this.#cursor;
    if (this.#lines === 1 || this.#flat) return false;
    BRACE_THEN_MEMBER.lastIndex = at;
    const members = BRACE_THEN_MEMBER.exec(cursor.text)?.[1]?.length;
    if (members === undefined || members > cursor.indent) return false;
    this.#stopAt(at, undefined);
    cursor.first = true;
    cursor.indent = members > this.#indent ? this.#indent : 0;
    return true;
  }

  #stopAt(at: number, end: SkipEnd | undefined): SkipEnd | undefined {
    this.#cursor.advance(at);
    this.reached = this.#cursor.offset;
    return end;
  }
}
