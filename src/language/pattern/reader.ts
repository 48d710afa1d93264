import { SEARCH_LIMITS } from "../limits.js";
import { matchAt } from "../words.js";

export class PatternFault extends Error {
  constructor(
    /** Into the pattern as written. */
    readonly offset: number,
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

export function literalRemedy(character: string): string {
  return `Write \`\\${character}\` to match the character itself.`;
}

/** A place in a pattern whose `\Q…\E` stretches are spelled out as escapes, since Java resolves those first. */
export class PatternReader {
  at = 0;
  readonly groupNames = new Set<string>();
  private text = "";
  private readonly offsets: number[] = [];
  private depth = 0;

  constructor(pattern: string) {
    for (let at = 0; at < pattern.length; ) {
      if (pattern.startsWith("\\Q", at)) {
        at = this.appendQuoted(pattern, at);
        continue;
      }
      const piece = pattern.slice(at, pattern[at] === "\\" ? at + 2 : at + 1);
      this.append(piece, at);
      at += piece.length;
    }
  }

  private append(piece: string, offset: number): void {
    this.text += piece;
    while (this.offsets.length < this.text.length) this.offsets.push(offset);
  }

  private appendQuoted(pattern: string, start: number): number {
    const end = pattern.indexOf("\\E", start + 2);
    // Java would accept it, and quote the text that the pattern is wrapped in.
    if (end < 0) throw new PatternFault(start, "this `\\Q` is never closed", "End the literal text with `\\E`.");
    for (let at = start + 2; at < end; at++) {
      const character = pattern.charAt(at);
      const code = character.charCodeAt(0);
      this.append(code < 128 ? `\\x${code.toString(16).padStart(2, "0")}` : character, at);
    }
    return end + 2;
  }

  /** The next character; empty at the end. */
  get next(): string {
    return this.peek(/./suy) ?? "";
  }

  peek(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at);
  }

  match(pattern: RegExp): string | undefined {
    const matched = this.peek(pattern);
    this.at += matched?.length ?? 0;
    return matched;
  }

  take(): string {
    const { next } = this;
    this.at += next.length;
    return next;
  }

  fail(at: number, message: string, remedy: string): never {
    throw new PatternFault(this.offsets[at] ?? this.offsets.at(-1) ?? 0, message, remedy);
  }

  nested<T>(read: () => T): T {
    const { depth } = SEARCH_LIMITS;
    if (++this.depth > depth) this.fail(this.at, `it may be nested at most ${depth} deep`, "Remove needless brackets.");
    const result = read();
    this.depth--;
    return result;
  }
}
