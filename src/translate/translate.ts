import { LEVELS } from "../catalog/kind.js";
import type { Search, Warning } from "../language/tree.js";
import { Pipeline } from "./pipeline.js";
import { type Bindable, isPlainName, symbol } from "./quote.js";
import type { Shape } from "./shape.js";
import { applyCommand } from "./stages/commands.js";
import { orderBy } from "./stages/order.js";
import { searchRows } from "./stages/parts.js";
import { Statement, type TranslateOptions } from "./statement.js";
import { membersOf } from "./values/overlay.js";
import { shapeOf } from "./values/value.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Translation extends Pick<Statement, "topics" | "uncollected" | "needsRecords"> {
  readonly cypher: string;
  readonly parameters: Readonly<Record<string, Bindable>>;
  readonly columns: readonly string[];
  /** Makes a result of the list of a row's columns, or of its only column if that is a resource. */
  readonly shape: Shape;
  readonly warnings: readonly Warning[];
}

const BRIEF = ["uid", "kind", "id", "name", "_level", ...LEVELS];

/** One Cypher statement that does all that the search asks. */
export function translate(search: Search, vocabulary: Vocabulary, options: TranslateOptions): Translation {
  const statement = new Statement(vocabulary, options);
  const pipeline = new Pipeline(statement);
  const rows = search.commands.reduce(applyCommand, searchRows(pipeline, search));
  const { node, members } = rows.layout();

  const brief = options.brief && !vocabulary.hasFix ? [...new Set([...BRIEF, ...options.brief])] : undefined;
  const resource = brief ? `${node} {${brief.map((name) => `.${symbol(name)}`).join(", ")}}` : node;
  const returned = [
    ...(node === undefined ? [] : [{ name: "resource", cypher: resource }]),
    ...members.map(({ path, value }) => ({ name: path.at(-1) ?? "", cypher: value.cypher() })),
  ];
  const columns = columnNames(returned.map(({ name }) => name));
  const items = returned.map(({ cypher }, index) => `${cypher} AS \`${columns[index]}\``);
  if (options.drawn && node !== undefined) {
    const merged = members.flatMap(({ value }) => nodesIn(statement, value.cypher(), shapeOf(value)));
    pipeline.add(`UNWIND ${[`[${node}]`, ...merged].join(" + ")} AS node`);
  } else pipeline.add(`RETURN ${items.join(", ")}${orderBy(rows.order)}`);
  return {
    cypher: pipeline.text,
    parameters: statement.parameters,
    columns,
    shape:
      node === undefined
        ? { kind: "record", members: membersOf(members) }
        : { kind: "resource", merges: membersOf(members) },
    warnings: statement.warnings,
    topics: statement.topics,
    needsRecords: statement.needsRecords || statement.topics.size > 0,
    uncollected: statement.uncollected,
  };
}

/** Lists that together hold the nodes of a merged value. None is null, though its items may be. */
function nodesIn(statement: Statement, cypher: string, shape: Shape): string[] {
  if (shape.kind === "resource") {
    const merged = shape.merges.flatMap((one, at) => nodesIn(statement, `${cypher}[${at + 1}]`, one.shape));
    return [`[${cypher}${shape.merges.length > 0 ? "[0]" : ""}]`, ...merged];
  }
  if (shape.kind !== "list") return [];
  const [all, item] = [statement.variable("v"), statement.variable("e")];
  const inItem = nodesIn(statement, item, shape.of);
  return inItem.length > 0
    ? [`reduce(${all} = [], ${item} IN coalesce(${cypher}, []) | ${[all, ...inItem].join(" + ")})`]
    : [];
}

/** The user's names where they are plain. The statement's own variables end in a digit, and must not be hidden. */
function columnNames(wanted: readonly string[]): string[] {
  return wanted.map((name, index) =>
    isPlainName(name) && !/\d$/.test(name) && wanted.indexOf(name) === index ? name : `column_${index + 1}`,
  );
}
