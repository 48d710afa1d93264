// How Cloud Asset Inventory matches text.
import { SearchError } from "../search-error.js";
import type { Span } from "../tree.js";

export interface Phrase {
  readonly text: string;
  readonly span: Span;
}

const [START, BETWEEN, END] = ["(?<![\\w&])", "[^\\w&]+", "(?![\\w&])"];

export function tokensOf(text: string): string[] {
  return text.toLowerCase().match(/[\w&]+/g) ?? [];
}

/** The patterns that a field must all match to have the phrase. In a list, each may match another element. */
export function patternsOf({ text, span }: Phrase): string[] {
  const tokens = tokensOf(text);
  if (tokens.length === 0) {
    const remedy =
      "Only letters from a to z, digits, _ and & count after a colon. Use = for other text, and * alone only with labels.";
    throw new SearchError(span, "This has no word to search for.", remedy);
  }
  const isPrefix = text.endsWith("*") && !text.startsWith("*");
  return isPrefix ? tokens.map((token) => START + token) : [START + tokens.join(BETWEEN) + END];
}

/** Epoch seconds, a day, or a time in UTC. */
export function timeOf({ text, span }: Phrase): Date {
  const isWritten = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ?)?$/.test(text);
  const time = new Date(
    isWritten ? text.replace(/(?<=:\d\d)$/, "Z") : /^-?\d{1,11}$/.test(text) ? Number(text) * 1000 : Number.NaN,
  );
  if (!Number.isNaN(time.getTime()) && (!isWritten || time.toISOString().startsWith(text.slice(0, 10)))) return time;
  throw new SearchError(span, "This is no time.", 'Write epoch seconds, 2021-01-01 or "2021-01-01T00:00:00".');
}
