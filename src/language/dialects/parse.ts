import { limitError } from "../limit-error.js";
import { SEARCH_LIMITS } from "../limits.js";
import { parseSearch } from "../parse.js";
import { printSearch } from "../print.js";
import { SearchError } from "../search-error.js";
import { parseAws } from "./aws.js";
import type { DialectContext, Reading } from "./context.js";
import { parseGcp } from "./gcp.js";
import { parseOci } from "./oci.js";

const PARSERS = { oci: parseOci, gcp: parseGcp, aws: parseAws } as const;
export type ProviderDialect = keyof typeof PARSERS;

/** Reads a search in a provider's own syntax. Throws a `SearchError`, and nothing else, on any other text. */
export function parseDialect(text: string, dialect: ProviderDialect, context: DialectContext): Reading {
  const { characters } = SEARCH_LIMITS;
  if (text.length > characters) throw limitError("characters", { start: characters, end: characters + 1 });
  const reading = PARSERS[dialect](text, context);
  try {
    // The limits of Fix's language are what keeps a statement plannable.
    parseSearch(printSearch(reading.search));
    return reading;
  } catch (error) {
    if (!(error instanceof SearchError)) throw error;
    throw new SearchError(
      { start: 0, end: text.length },
      `The equal search in Fix's language is refused: ${error.message}`,
      "Split it into several searches.",
    );
  }
}

/** The dialects that a text seems to be in, the likeliest first. Almost any text is a list of keywords, so that is not enough. */
export function dialectsOf(text: string, context: DialectContext): ProviderDialect[] {
  const isPlainWords = /^[\w\s".*@/&-]+$/.test(text) && !/\b(and|or|not|in|all|sort|limit)\b|--/.test(text);
  const readings = (["oci", "gcp", "aws"] as const).flatMap((dialect) => {
    try {
      const { isTypical, warnings } = parseDialect(text, dialect, context);
      return warnings.some(({ isOfData }) => !isOfData) ? [] : [{ dialect, isTypical }];
    } catch (error) {
      if (error instanceof SearchError) return [];
      throw error;
    }
  });
  const typical = readings.filter(({ isTypical }) => isTypical);
  return (typical.length > 0 || !isPlainWords ? typical : readings).map(({ dialect }) => dialect);
}
