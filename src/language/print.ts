import { lastKey } from "./output-names.js";
import { printName, printPath, printTerm } from "./print-term.js";
import { backTick, escapeText } from "./quoting.js";
import type {
  Aggregate,
  AggregateFunction,
  Command,
  EdgeChoice,
  Group,
  Limit,
  Merge,
  Part,
  Search,
  SortKey,
  Traversal,
  With,
} from "./tree.js";

export { printPath };

function printEdgeTypes(choices: readonly EdgeChoice[]): string {
  // `<-P1…` would be read as a comparison with a duration.
  const printType = (type: string) => (/^(?!PT?\d)[A-Za-z_]\w*$/.test(type) ? type : backTick(type));
  return choices.map((choice) => choice.map(({ text }) => printType(text)).join("|")).join(",");
}

function printTraversal({ inbound, outbound, from, to, filter }: Traversal): string {
  const middle = `[${from}:${to ?? ""}]${filter ? `{${printTerm(filter)}}` : ""}`;
  if (inbound.length === 0) return `-${printEdgeTypes(outbound)}${middle}->`;
  return `<-${printEdgeTypes(inbound)}${middle}${outbound.length === 0 ? "-" : `${printEdgeTypes(outbound)}->`}`;
}

function printWith(clause: With): string {
  const count = `count ${clause.operator} ${clause.count}`;
  const test = { "count > 0": "any", "count == 0": "empty" }[count] ?? count;
  const inner = clause.with ? ` ${printWith(clause.with)}` : "";
  return `with(${test}, ${printTraversal(clause.traversal)} ${printTerm(clause.term)}${inner})`;
}

function printSort(keys: readonly SortKey[]): string {
  const subject = (key: SortKey) =>
    "path" in key ? printPath(key.path) : `matches(${key.matches.map(printTerm).join(", ")})`;
  return `sort ${keys.map((key) => `${subject(key)} ${key.descending ? "desc" : "asc"}`).join(", ")}`;
}

function printLimit({ offset, count }: Limit): string {
  return offset === 0 ? `limit ${count}` : `limit ${offset}, ${count}`;
}

function printMerge({ name, many, search }: Merge): string {
  const parts = search.parts.map((part, place) =>
    place === 0 && part.traversal ? printTraversal(part.traversal) : printPart(part),
  );
  return `${name.map(printName).join(".")}${many ? "[]" : ""}: ${printPreamble(search)}${parts.join(" ")}`;
}

function printPart(part: Part): string {
  const pieces = [
    part.usage && "with_usage(…)",
    printTerm(part.term),
    part.merges.length > 0 && `{${part.merges.map(printMerge).join(", ")}}`,
    part.afterMerges && printTerm(part.afterMerges),
    part.with && printWith(part.with),
    part.tag !== undefined && `#${printName(part.tag)}`,
    part.sort.length > 0 && printSort(part.sort),
    part.limit && printLimit(part.limit),
    part.reversed && "reversed",
    part.traversal && printTraversal(part.traversal),
  ];
  return pieces.filter(Boolean).join(" ");
}

function printGroup(group: Group): string {
  if (group.kind === "path") return `${printPath(group.path)} as ${printName(group.name)}`;
  const pieces = group.pieces.map((piece) =>
    typeof piece === "string" ? escapeText(piece).replaceAll("{", "{{") : `{${printPath(piece)}}`,
  );
  return `"${pieces.join("")}" as ${printName(group.name)}`;
}

function printFunction({ function: called, argument, arithmetic, name }: AggregateFunction): string {
  const subject = typeof argument === "number" ? argument : printPath(argument);
  const steps = arithmetic.map(({ operator, operand }) => ` ${operator} ${operand}`).join("");
  return `${called}(${subject}${steps}) as ${printName(name)}`;
}

function printAggregate({ groups, functions }: Aggregate): string {
  const grouping = groups.length > 0 ? `${groups.map(printGroup).join(", ")}: ` : "";
  return `aggregate(${grouping}${functions.map(printFunction).join(", ")})`;
}

function printPreamble({ aggregate }: Search): string {
  return aggregate ? `${printAggregate(aggregate)}: ` : "";
}

function printCommand(command: Command): string {
  switch (command.kind) {
    case "count":
      return command.path ? `count ${printPath(command.path)}` : "count";
    case "aggregate":
      return printAggregate(command.aggregate);
    case "list": {
      const columns = command.columns.map(({ path, name }) =>
        name === lastKey(path) ? ` ${printPath(path)}` : ` ${printPath(path)} as ${printName(name)}`,
      );
      return `list${columns.join(",")}`;
    }
    case "dump":
      return "dump";
    case "head":
    case "tail":
      return `${command.kind} ${command.count}`;
    case "sort":
      return printSort(command.keys);
    case "limit":
      return printLimit(command.limit);
  }
}

/** The search with every bracket, edge type and depth written out. Parsing it gives the same tree, apart from spans. */
export function printSearch(search: Search): string {
  const setting = search.section === undefined ? "" : `section=${search.section} search `;
  const parts = `${setting}${printPreamble(search)}${search.parts.map(printPart).join(" ")}`;
  return [parts, ...search.commands.map(printCommand)].join(" | ");
}
