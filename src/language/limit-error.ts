import { type Limited, SEARCH_LIMITS } from "./limits.js";
import { SearchError } from "./search-error.js";
import type { Span } from "./tree.js";

const WORDING: Record<Limited, readonly [unit: string, remedy: string]> = {
  characters: ["characters", "Split it into several searches."],
  depth: ["levels of nesting", "Remove needless brackets, and keep the terms of one `and` or `or` together."],
  terms: ["terms", "Put the values of one property in a list, which is one term: `name in [a, b, c]`."],
  texts: ["terms of quoted text", "Name the property, and put the values in a list: `ip_address in [a, b, c]`."],
  parts: ["parts, merges and `with` clauses in all", "Walk several edges at once with a range such as `-[1:5]->`."],
  pathSteps: ["steps in a path", "Shorten the path."],
  items: ["edge types, sort keys, groups, functions, columns and commands in all", "Split it into several searches."],
};

export function limitError(limited: Limited, span: Span): SearchError {
  const [unit, remedy] = WORDING[limited];
  return new SearchError(
    span,
    `A search may have at most ${SEARCH_LIMITS[limited].toLocaleString("en")} ${unit}.`,
    remedy,
  );
}
