import { Cursor } from "./cursor.js";
import { limitError } from "./limit-error.js";
import { SEARCH_LIMITS } from "./limits.js";
import { parseCommands } from "./parse-command.js";
import { parseParts } from "./parse-parts.js";
import { BACK_TICK_REMEDY } from "./parse-path.js";
import { atKeyword } from "./parse-predicate.js";
import { JOIN_REMEDY } from "./parse-term.js";
import type { Search, Warning } from "./tree.js";

const ORDER_REMEDY =
  "Keep this order, each at most once: terms, `{merges}`, `with(…)`, `#tag`, `sort`, `limit`, `reversed`.";

/** How Fix's command line sets the section. Without the word `search` after it, it is a term. */
const SECTION_SETTING = /section=[\w/.-]+(?=\s+search\s)/y;

function leftoverRemedy(cursor: Cursor, afterCommand: boolean): string {
  if (cursor.peek(/[)\]}]/y)) return "Remove this bracket, or add the one that opens it.";
  if (cursor.glued && cursor.peek(/[/:@]/y)) return BACK_TICK_REMEDY;
  if (afterCommand) return "Put `|` before each command and commas between columns; terms come before the first `|`.";
  if (cursor.peek(/[{#]/y) || atKeyword(cursor, "and", "or", "with", "sort", "limit", "reversed")) return ORDER_REMEDY;
  if (cursor.next === ",") return "Join terms with `and` or `or`; write several values as `name in [a, b]`.";
  return JOIN_REMEDY;
}

/** Reads a search without judging its kinds or fields. Throws a `SearchError`, and nothing else, on any other text. */
export function parseSearch(text: string): { search: Search; warnings: Warning[] } {
  const { characters } = SEARCH_LIMITS;
  if (text.length > characters) throw limitError("characters", { start: characters, end: characters + 1 });
  const cursor = new Cursor(text);
  const start = cursor.at;
  const section = cursor.match(SECTION_SETTING)?.slice("section=".length);
  if (atKeyword(cursor, "search")) cursor.take("search");
  const search = parseParts(cursor, "top");
  const commands = parseCommands(cursor);
  if (cursor.next !== "") {
    const afterCommand = commands.length > 0;
    const more = afterCommand ? "`|`" : "a traversal, `|`";
    const what = cursor.end > start ? `${more} or the end of the search` : "a term";
    cursor.expected(what, leftoverRemedy(cursor, afterCommand));
  }
  return {
    search: { ...(section && { section }), ...search, commands, span: cursor.spanFrom(start) },
    warnings: cursor.warnings,
  };
}
