import { parseSearch } from "../../../../src/language/parse.js";
import { aggregate } from "./aggregate.js";
import { limited, searchOf, sorted } from "./parts.js";
import { key, LEVELS, rooted, valueAt } from "./paths.js";

const column = (name, ...steps) => ({ name, path: { absolute: true, steps: steps.map(key) } });
const DEFAULT_COLUMNS = [
  ...["kind", "id", "name"].map((name) => column(name, "reported", name)),
  ...LEVELS.map((level) => column(level, "ancestors", level, "reported", "name")),
];

function countOf({ path }) {
  const name = path?.steps.findLast((step) => step.kind === "key").name;
  return {
    groups: path ? [{ kind: "path", path, name }] : [],
    functions: [{ function: "count", argument: 1, arithmetic: [], name: "count" }],
  };
}

function listed(rows, columns, world) {
  const cells = (row) => columns.map(({ name, path }) => [name, valueAt(row, rooted(path, world), world)]);
  return rows.map((row) => Object.fromEntries(cells(row)));
}

function afterCommand({ rows, world, scope }, command) {
  const table = (made) => ({ rows: made, world: { ...world, section: "/" } });
  switch (command.kind) {
    case "count":
      return table(aggregate(countOf(command), rows, world));
    case "aggregate":
      return table(aggregate(command.aggregate, rows, world));
    case "list":
      return table(listed(rows, command.columns.length > 0 ? command.columns : DEFAULT_COLUMNS, world));
    case "dump":
      return { rows, world, scope };
    case "head":
      return { rows: rows.slice(0, command.count), world, scope };
    case "tail":
      return { rows: rows.slice(Math.max(0, rows.length - command.count)), world, scope };
    case "sort":
      return { rows: sorted(rows, command.keys, world, scope), world, scope };
    case "limit":
      return { rows: limited(rows, command.limit), world, scope };
  }
}

/**
 * The rows of a search over `{ nodes, edges }`, worked out the slow and plain way. Only the parser is shared with the
 * product. Throws a `Refusal` where the product must refuse.
 */
export function evaluate(text, graph, { now, section = "reported" }) {
  const { search } = parseSearch(text);
  const world = { graph, now, section };
  const { run, scope } = searchOf(search, world);
  const start = { rows: run(), world: search.aggregate ? { ...world, section: "/" } : world, scope };
  return JSON.parse(JSON.stringify(search.commands.reduce(afterCommand, start).rows));
}
