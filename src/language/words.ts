const STEP_CHARACTER = /[\p{L}\p{M}\p{N}_-]/uy;
const VALUE_CHARACTER = /[\p{L}\p{M}\p{N}_:/.+@-]/uy;

// Only Fix's own edge types split a word: in `in-use->` a mistyped arrow is far likelier than a type named `use`.
const GLUED_ARROW = /->|-(?:(?:default|delete|iam)(?:[,|]\w+)*)?(?:\[[\d\s:,.]*\]\s*(?:[\w,|]+\s*)?)?(?:->|\{)/y;

// `<-5`, `<-30d` and `<-P3D` compare with a negative value.
const INBOUND_ARROW = /<-\s*(?:[-[{`]|(?!PT?\d)[A-Za-z_]\w*\s*[-,|[{])/y;

/** What a sticky pattern matches at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function runEnd(character: RegExp, text: string, start: number): number {
  let at = start;
  for (let next = matchAt(character, text, at); next !== undefined; next = matchAt(character, text, at)) {
    if (next === "-" && matchAt(GLUED_ARROW, text, at) !== undefined) break;
    at += next.length;
  }
  return at;
}

/** The end of the keyword, name or unquoted path step at `start`; `start` itself where there is none. */
export function nameEnd(text: string, start: number): number {
  return text[start] === "-" ? start : runEnd(STEP_CHARACTER, text, start);
}

/** The end of the unquoted value at `start`; `start` itself where there is none. */
export function bareValueEnd(text: string, start: number): number {
  return runEnd(VALUE_CHARACTER, text, start);
}

export function isInboundArrow(text: string, at: number): boolean {
  return matchAt(INBOUND_ARROW, text, at) !== undefined;
}
