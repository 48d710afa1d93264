import { parseSearch } from "../../../src/language/parse.js";
import { printSearch } from "../../../src/language/print.js";
import { SearchError } from "../../../src/language/search-error.js";

/** How a search is read, with the commonest traversals abbreviated again to keep expectations short. */
export function reading(text: string): string {
  return printSearch(parseSearch(text).search)
    .replaceAll("<-default[1:1]default->", "<-->")
    .replaceAll("<-default[1:1]- ", "<-- ")
    .replaceAll(" -default[1:1]->", " -->");
}

export function refusal(text: string): SearchError {
  try {
    parseSearch(text);
  } catch (error) {
    if (error instanceof SearchError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${text.slice(0, 200)}`);
}

export function withoutSpans(tree: unknown): unknown {
  return JSON.parse(
    JSON.stringify(tree, (key, value) => (key === "span" ? undefined : key === "usage" ? value && true : value)),
  );
}
