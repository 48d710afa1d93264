import type { Column, Command, Path, Span } from "../../language/tree.js";
import { type Placed, record } from "../values/overlay.js";
import { type Subject, valueAtPath } from "../values/subject.js";
import { aggregated } from "./aggregate.js";
import { limit, reversed, sorted } from "./order.js";
import type { Rows } from "./rows.js";

export function applyCommand(rows: Rows, command: Command): Rows {
  const { pipeline, subject, order } = rows;
  switch (command.kind) {
    case "count": {
      const { path, span } = command;
      const name = path?.steps.findLast((step) => step.kind === "key")?.name ?? "value";
      return aggregated(rows, {
        groups: path ? [{ kind: "path", path, name, span }] : [],
        functions: [{ function: "count", argument: 1, arithmetic: [], name: "count", span }],
      });
    }
    case "aggregate":
      return aggregated(rows, command.aggregate);
    case "list":
      if (command.columns.length > 0) return listed(rows, command.columns);
      return subject.node === undefined ? rows : listed(rows, usualColumns(command.span));
    case "dump":
      return rows;
    case "sort":
      return { pipeline, subject, order: sorted(pipeline, subject, command.keys, order), layout: () => rows.layout() };
    case "head":
    case "tail":
      limit(pipeline, command.kind === "head" ? order : reversed(order), { offset: 0, count: command.count });
      return rows;
    case "limit":
      limit(pipeline, order, command.limit);
      return rows;
  }
}

function usualColumns(span: Span): Column[] {
  const path = (...names: string[]): Path => ({
    absolute: true,
    span,
    steps: names.map((name) => ({ kind: "key", name })),
  });
  return [
    ...["kind", "id", "name"].map((name) => ({ name, path: path("reported", name) })),
    ...["cloud", "account", "region", "zone"].map((name) => ({
      name,
      path: path("ancestors", name, "reported", "name"),
    })),
  ];
}

/** Later commands may name a column, or still any path of the rows beneath. */
function listed(rows: Rows, columns: readonly Column[]): Rows {
  const members = columns.map(({ name, path }): Placed => ({ path: [name], value: valueAtPath(rows.subject, path) }));
  const subject: Subject = {
    ...rows.subject,
    locate(path) {
      const [first] = path.steps;
      const isColumn = !path.absolute && columns.some(({ name }) => first?.kind === "key" && name === first.name);
      return isColumn ? { start: record(members), steps: path.steps } : rows.subject.locate(path);
    },
  };
  const layout = () => ({ members, assemble: (row: string, placed: readonly Placed[]) => record(placed, row) });
  return { pipeline: rows.pipeline, subject, order: rows.order, layout };
}
