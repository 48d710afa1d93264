import { printPath } from "../../language/print.js";
import type { Aggregate, Group, Path, Step } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import type { Statement } from "../statement.js";
import { timeAsText } from "../terms/instant.js";
import { type Placed, record } from "../values/overlay.js";
import { elementOf, follow, listOf, valueAt } from "../values/steps.js";
import type { Subject } from "../values/subject.js";
import { MISSING, mayBe, moved, plain, type Value } from "../values/value.js";
import { aggregateFunction } from "./functions.js";
import { orderByValue } from "./order.js";
import type { Rows } from "./rows.js";

type Definition = Pick<Aggregate, "groups" | "functions">;

/** Whether a sort key means one of the aggregate's outputs: by its name, or by the path that was grouped. */
export function namesOutput({ groups, functions }: Definition, path: Path): boolean {
  const [first, second] = path.steps.map((step) => (step.kind === "key" ? step.name : undefined));
  if (first === "group" && groups.some(({ name }) => name === second)) return true;
  const isName = [...groups, ...functions].some(({ name }) => name === first);
  return isName || groupOf(groups, path) !== undefined;
}

function groupOf(groups: readonly Group[], path: Path): Group | undefined {
  const written = printPath(path);
  return groups.find((group) => group.kind === "path" && printPath(group.path) === written);
}

export function aggregated(input: Rows, definition: Definition): Rows {
  const { pipeline } = input;
  const { statement } = pipeline;
  const arrays = new Unfolding(pipeline, input.subject);
  const groups = definition.groups.map((group) => ({
    name: group.name,
    span: group.span,
    value: groupValue(pipeline, arrays, group),
    variable: statement.variable("group"),
  }));
  const functions = definition.functions.map((one) => ({
    name: one.name,
    ...aggregateFunction(pipeline, one, (path) => arrays.reach(path, false)),
  }));

  const keys = groups.map(({ value, variable }) => `${value.cypher()} AS ${variable}`);
  pipeline.add(`WITH ${[...keys, ...functions.map(({ projection }) => projection)].join(", ")}`);
  for (const { finish } of functions) finish?.();

  const grouped = groups.map(({ name, span, value, variable }) => ({
    path: ["group", name],
    span,
    value: moved(value, variable),
  }));
  const members = [...grouped, ...functions.map(({ name, result }): Placed => ({ path: [name], value: result }))];
  const root = record(members);
  const subject: Subject = {
    statement,
    locate(path) {
      const [first] = path.steps;
      const byName = definition.groups.find(({ name }) => first?.kind === "key" && name === first.name);
      const byPath = groupOf(definition.groups, path);
      const key = (name: string): Step => ({ kind: "key", name });
      if (byPath) return { start: root, steps: [key("group"), key(byPath.name)] };
      return { start: root, steps: byName ? [key("group"), ...path.steps] : path.steps };
    },
    meeting: () => subject,
  };
  return {
    pipeline,
    subject,
    order: grouped.flatMap(({ value, span }) =>
      // A number and its text sort alike in a provider's document, but are two groups.
      [value, ...(value.loose ? [{ ...value, loose: false }] : [])].flatMap((one) =>
        orderByValue(pipeline, one, false, span),
      ),
    ),
    layout: () => ({ members, assemble: (row, placed) => record(placed, row) }),
  };
}

function groupValue({ statement }: Pipeline, arrays: Unfolding, group: Group): Value {
  if (group.kind === "path") {
    const { value } = arrays.reach(group.path, true);
    return value.asMap?.() ?? value;
  }
  const pieces = group.pieces.map((piece) =>
    typeof piece === "string" ? statement.bind(piece) : inTemplate(statement, arrays.reach(piece, true).value),
  );
  return plain(`(${["''", ...pieces].join(" + ")})`, "string");
}

/** A value as results show it. Lists, objects and what is missing give no text. */
function inTemplate(statement: Statement, value: Value): string {
  const cypher = value.types.includes("datetime") ? timeAsText(statement, value.cypher()) : value.cypher();
  const text = statement.let(cypher, (one) => {
    const whole = `toIntegerOrNull(${one})`;
    return `toStringOrNull(CASE WHEN ${one} = ${whole} THEN ${whole} ELSE ${one} END)`;
  });
  return `coalesce(${text}, '')`;
}

/** A group's `[*]` gives a row for each element. Paths through the same array share that element. */
class Unfolding {
  private readonly elements = new Map<string, Value>();

  constructor(
    private readonly pipeline: Pipeline,
    private readonly subject: Subject,
  ) {}

  /** A function's own arrays are not unfolded, or its neighbours would count each row several times: it gets a list. */
  reach(path: Path, unfold: boolean): { value: Value; many: boolean } {
    const { statement } = this.pipeline;
    const { start, steps } = this.subject.locate(path);
    let [from, remaining] = [start, steps];
    for (;;) {
      const { value, rest } = follow(statement, from, remaining, path.span);
      if (rest === undefined) return { value, many: false };
      const key = JSON.stringify(steps.slice(0, steps.length - rest.length));
      let element = this.elements.get(key);
      if (element === undefined) {
        if (!unfold) return { value: valueAt(statement, from, remaining, path.span), many: true };
        const variable = statement.variable("e");
        this.pipeline.add(`UNWIND ${listOf(statement, value)} AS ${variable}`);
        element = mayBe(value, "list", "string[]") ? elementOf(value, variable) : MISSING;
        this.elements.set(key, element);
      }
      [from, remaining] = [element, rest];
    }
  }
}
