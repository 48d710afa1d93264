/** What a reading step yields when it cannot go on with the text at hand. */
export const MORE = Symbol("more");
export type Waiting<T> = Generator<typeof MORE, T>;

/** A position in streaming text, with its line and indentation. Text before the position is let go. */
export class Cursor {
  text = "";
  at = 0;
  /** No more text will come. */
  ended = false;
  /** The text ended because its source threw. */
  failed = false;
  line = 1;
  /** The width of the blanks that open this line. */
  indent = 0;
  /** Only blanks precede the position on its line. */
  first = true;
  #dropped = 0;
  #lineStart = 0;
  #lineEnd = -1;
  #inComment = false;

  /** The position counted from the start of the file, which stays true when text is appended. */
  get offset(): number {
    return this.#dropped + this.at;
  }

  get unread(): number {
    return this.text.length - this.at;
  }

  /** The character at the position, or "" where the text ends. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** The index of the next line feed, or the text's length. Remembered, as one line may hold a million records. */
  get lineEnd(): number {
    if (this.#lineEnd < this.at) {
      const found = this.text.indexOf("\n", this.at);
      this.#lineEnd = found < 0 ? this.text.length : found;
    }
    return this.#lineEnd;
  }

  append(chunks: readonly string[]): void {
    // Joining gives a flat string, which is faster to index than the rope that `+` gives.
    this.text = [this.text.slice(this.at), ...chunks].join("");
    this.#dropped += this.at;
    this.at = 0;
    this.#lineEnd = -1;
  }

  /** Moves on to an index of `text`, past something that is not blank. */
  advance(to: number): void {
    if (this.lineEnd < to) {
      while (this.lineEnd < to) this.#enterNextLine();
      while (this.at < to && (this.next === " " || this.next === "\t")) {
        this.at++;
        this.indent++;
      }
    }
    this.at = to;
    this.first = false;
  }

  /** Passes blanks, `#` comments, byte-order marks and Ctrl-Z. False if it takes more text to see what follows. */
  skipBlanks(): boolean {
    while (this.at < this.text.length) {
      if (this.#inComment) this.at = this.lineEnd;
      const next = this.next;
      if (next === "\n") this.#enterNextLine();
      else if (next === "#") this.#inComment = true;
      else if (next === " " || next === "\t") {
        this.at++;
        if (this.first) this.indent++;
      } else if (next === "\r" || next === "\ufeff" || next === "\x1a") this.at++;
      else if (next !== "") return true;
    }
    return this.ended;
  }

  /** Names an index ahead for a message: its column, and its line if that is another one. */
  placeOf(index: number): string {
    let line = this.line;
    let start = this.#lineStart - this.#dropped;
    for (let end = this.lineEnd; end >= 0 && end < index; end = this.text.indexOf("\n", start)) {
      line++;
      start = end + 1;
    }
    return `${line === this.line ? "" : `line ${line}, `}column ${index - start + 1}`;
  }

  #enterNextLine(): void {
    this.at = this.lineEnd + 1;
    this.#lineStart = this.offset;
    this.#inComment = false;
    this.line++;
    this.indent = 0;
    this.first = true;
  }
}
