import { excerpt } from "./excerpt.js";
import { limitError } from "./limit-error.js";
import { SEARCH_LIMITS } from "./limits.js";
import { SearchError } from "./search-error.js";
import { slipAt } from "./slips.js";
import type { Span, Warning } from "./tree.js";
import { matchAt, nameEnd } from "./words.js";

const SPACE = /\s*/y;
const SYMBOL = /&&|\|\||<?-+>?|[<>=!~]+|./suy;
const WHOLE_NUMBER = /\+?\d+(?![\p{L}\p{N}_]|\.\d)/uy;
const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

/**
 * The parser's place in the text. There is no token list, because what makes a token depends on the place:
 * `a-b:c` is one value, and `<-5` an operator with a number.
 */
export class Cursor {
  /** Where the next token starts. */
  at = 0;
  /** Where the last token ended. */
  end = 0;
  depth = 0;
  readonly warnings: Warning[] = [];
  private readonly spent = { terms: 0, texts: 0, parts: 0, items: 0 };

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** No space stands between the last token and the next. */
  get glued(): boolean {
    return this.at === this.end;
  }

  /** The keyword or name that comes next; empty where there is none. */
  get word(): string {
    return this.text.slice(this.at, nameEnd(this.text, this.at));
  }

  /** The next token, as far as it can be told without knowing what is expected. */
  get token(): Span {
    return { start: this.at, end: this.at + (this.word || (this.peek(SYMBOL) ?? "")).length };
  }

  moveTo(end: number): void {
    this.end = end;
    this.at = end + (matchAt(SPACE, this.text, end)?.length ?? 0);
  }

  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.end) };
  }

  peek(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at);
  }

  match(pattern: RegExp): string | undefined {
    const matched = this.peek(pattern);
    if (matched) this.moveTo(this.at + matched.length);
    return matched;
  }

  take(symbol: string): boolean {
    if (!this.text.startsWith(symbol, this.at)) return false;
    this.moveTo(this.at + symbol.length);
    return true;
  }

  takeWord<Word extends string>(...words: readonly Word[]): Word | undefined {
    const next = this.word;
    const word = words.find((candidate) => candidate === next);
    if (word !== undefined) this.take(word);
    return word;
  }

  /** Takes one of these words only where `(` follows it. */
  takeCallee<Word extends string>(...words: readonly Word[]): Word | undefined {
    return this.lookAhead(() => this.takeWord(...words) && this.next === "(") ? this.takeWord(...words) : undefined;
  }

  /** Reads on and then returns to this place. */
  lookAhead<T>(read: () => T): T {
    const { at, end } = this;
    const result = read();
    this.at = at;
    this.end = end;
    return result;
  }

  wholeNumber(): number | undefined {
    const start = this.at;
    const digits = this.match(WHOLE_NUMBER);
    if (digits === undefined) return undefined;
    if (Number.isSafeInteger(Number(digits))) return Number(digits);
    const message = `${excerpt(digits)} is too large: the most is ${Number.MAX_SAFE_INTEGER}.`;
    throw new SearchError(this.spanFrom(start), message, "Use a smaller number.");
  }

  /** Refuses the next token. */
  expected(what: string, remedy: string): never {
    const span = this.token;
    const found = this.next === "" ? "the end of the search" : excerpt(this.text.slice(span.start, span.end));
    throw new SearchError(span, `Expected ${what}, but found ${found}.`, slipAt(this.text, this.at) ?? remedy);
  }

  /** Reads what stands between a pair of brackets; `remedy` is for anything left over before the closing one. */
  bracketed<T>(opener: keyof typeof CLOSERS, remedy: string, read: () => T): T {
    const start = this.at;
    const closer = CLOSERS[opener];
    if (!this.take(opener)) this.expected(`\`${opener}\``, remedy);
    const inside = this.next === "" ? undefined : { result: read() };
    if (inside && this.take(closer)) return inside.result;
    if (this.next !== "") this.expected(`\`${closer}\``, remedy);
    const message = `This \`${opener}\` is never closed: expected \`${closer}\`, but found the end of the search.`;
    throw new SearchError({ start, end: start + 1 }, message, `Add the missing \`${closer}\`.`);
  }

  separated<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  /** Every recursion of the parser passes through here, so no text can overflow the stack. */
  nested<T>(read: () => T): T {
    if (++this.depth > SEARCH_LIMITS.depth) throw limitError("depth", this.token);
    const result = read();
    this.depth--;
    return result;
  }

  spend(limited: keyof Cursor["spent"], span: Span = this.token): void {
    if (++this.spent[limited] > SEARCH_LIMITS[limited]) throw limitError(limited, span);
  }
}
