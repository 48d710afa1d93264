import type { Cursor } from "./cursor.js";
import { distinctNames } from "./output-names.js";
import { AGGREGATE_FORM, parseAggregateBody, parseNamedPath } from "./parse-aggregate.js";
import { parseLimit, parseSortKeys } from "./parse-order.js";
import { parsePath, startsPath } from "./parse-path.js";
import type { Column, Command } from "./tree.js";

const COMMANDS = ["count", "aggregate", "list", "dump", "head", "tail", "sort", "limit"] as const;
const DEFAULT_ROWS = 100;

function parseColumns(cursor: Cursor): Column[] {
  if (!startsPath(cursor)) return [];
  const columns = cursor.separated(",", () => {
    cursor.spend("items");
    return parseNamedPath(cursor);
  });
  const nameOf = distinctNames(columns);
  return columns.map((column) => ({ path: column.path, name: nameOf(column) }));
}

function parseRowCount(cursor: Cursor): number {
  if (cursor.next === "" || cursor.next === "|") return DEFAULT_ROWS;
  cursor.match(/-n?/y);
  return cursor.wholeNumber() ?? cursor.expected("a whole number", "Write `head 5` or `tail 5`.");
}

function parseArguments(cursor: Cursor, kind: Command["kind"]) {
  switch (kind) {
    case "count":
      return startsPath(cursor) ? { kind, path: parsePath(cursor) } : { kind };
    case "aggregate": {
      const read = () => parseAggregateBody(cursor);
      return { kind, aggregate: cursor.next === "(" ? cursor.bracketed("(", AGGREGATE_FORM, read) : read() };
    }
    case "list":
      return { kind, columns: parseColumns(cursor) };
    case "dump":
      return { kind };
    case "head":
    case "tail":
      return { kind, count: parseRowCount(cursor) };
    case "sort":
      return { kind, keys: parseSortKeys(cursor) };
    case "limit":
      return { kind, limit: parseLimit(cursor) };
  }
}

export function parseCommands(cursor: Cursor): Command[] {
  const commands: Command[] = [];
  while (cursor.match(/\|(?!\|)/y)) {
    const start = cursor.at;
    cursor.spend("items");
    const kind =
      cursor.takeWord(...COMMANDS) ??
      cursor.expected("a command after `|`", `Use one of ${COMMANDS.join(", ")}; or quote a value that holds \`|\`.`);
    commands.push({ ...parseArguments(cursor, kind), span: cursor.spanFrom(start) });
  }
  return commands;
}
