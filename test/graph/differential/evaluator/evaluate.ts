import { parseSearch } from "../../../../src/language/parse.js";
import { aggregated } from "./aggregate.js";
import { EMPTY, extended, follow, single } from "./forms.js";
import { limited, sorter, tableOf } from "./parts.js";
import { LEVELS } from "./resource.js";
import { kindsIn } from "./schema.js";
import { key } from "./subjects.js";
import { Refusal } from "./values.js";

const column = (name, ...steps) => ({ name, path: { absolute: true, steps: steps.map(key) } });
const USUAL_COLUMNS = [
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

/** Later commands may name a column, or still any path of the rows beneath. */
function listed(table, columns) {
  const form = extended(
    EMPTY,
    columns.map(({ name, path }) => ({ name: [name], ...single(table.subject.locate(path)) })),
  );
  const isColumn = ({ absolute, steps }) => !absolute && columns.some(({ name }) => name === steps[0].name);
  const locate = (path) => (isColumn(path) ? follow(form, path.steps) : table.subject.locate(path));
  return { ...table, form: () => form, subject: { ...table.subject, locate } };
}

function afterCommand(table, command) {
  const changed = (change) => ({ ...table, rows: () => change(table.rows()) });
  switch (command.kind) {
    case "count":
      return aggregated(table, countOf(command));
    case "aggregate":
      return aggregated(table, command.aggregate);
    case "list":
      if (command.columns.length > 0) return listed(table, command.columns);
      return table.subject.nodeOf ? listed(table, USUAL_COLUMNS) : table;
    case "dump":
      return table;
    case "head":
      return changed((rows) => rows.slice(0, command.count));
    case "tail":
      return changed((rows) => rows.slice(Math.max(0, rows.length - command.count)));
    case "sort":
      return changed(sorter(command.keys, table.subject));
    case "limit":
      return changed((rows) => limited(rows, command.limit));
  }
}

/**
 * Works out a search over `{ nodes, edges, fromFix }` the slow and plain way; only the parser is shared with the
 * product. Gives the `rows` and how many nodes were `selected` for them, or why the search must be `refused`.
 */
export function evaluate(text, graph, { now, section = "reported" }) {
  const { search } = parseSearch(text);
  const world = { graph, kinds: kindsIn(graph), now: now.getTime(), section };
  try {
    const table = search.commands.reduce(afterCommand, tableOf(search, world));
    const rows = JSON.parse(JSON.stringify(table.rows().map(table.form().json)));
    return { rows, selected: world.selected };
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.message };
    throw error;
  }
}
