import { parseSearch } from "../../../src/language/parse.js";

const OF_VALUES = ["all", "predicate", "quantifier", "context", "has_key", "in_subnet", "not", "and", "or"];
const OF_RESOURCES = ["is", "id", "text", "has_desired_change"];
const TERM_PLACES = ["first part", "later part", "merge", "term after merges", "with", "not", "context"];
const OF_PARTS = ["merge", "merge[]", "with", "nested with", "tag", "sort", "limit", "offset", "reversed", "aggregate"];
const OF_WALKS = ["inbound", "outbound", "both ways", "depth 0", "depth 2", "no bound", "edge filter", "A,B", "A|B"];
const OF_PATHS = ["[*]", "[n]", "ancestors", "descendants", "config", "tags", "age"];

const each = (constructs, places) => places.flatMap((place) => constructs.map((one) => `${one} in ${place}`));

/** What a run must have generated. */
export const CONSTRUCTS = [
  ...each([...OF_VALUES, ...OF_RESOURCES], TERM_PLACES),
  ...each(OF_VALUES, ["edge filter"]),
  ...each(OF_PARTS, ["search", "merge"]),
  ...each(OF_WALKS, ["search", "merge", "with"]),
  ...each(OF_PATHS, ["term", "sort", "aggregate", "list"]),
  ...["==", "!=", "<", "<=", ">", ">=", "=~", "!~", "in", "not in"].map((one) => `operator ${one}`),
  ...["any", "all", "none"].map((one) => `quantifier ${one}`),
  ...["null", "boolean", "number", "text", "list", "object", "date", "duration", "placeholder"].map(
    (one) => `literal ${one}`,
  ),
  ...["sum", "count", "min", "max", "avg", "stddev", "variance"].map((one) => `function ${one}`),
  ...[..."+-*/%"].map((one) => `arithmetic ${one}`),
  ...["count", "aggregate", "list", "dump", "head", "tail", "sort", "limit"].map((one) => `command ${one}`),
  ...["default", "delete", "iam", "TRUSTS", "RESOURCE"].map((one) => `edge type ${one}`),
  ...["reported", "/", "desired", "metadata"].map((one) => `section ${one}`),
  ...["group path", "group template", "IPv4", "IPv6"],
];

const present = (flags, place) => Object.keys(flags).flatMap((one) => (flags[one] ? `${one} in ${place}` : []));

function inPath(path, place) {
  return path?.steps?.map(({ kind, name }) => `${{ each: "[*]", index: "[n]" }[kind] ?? name} in ${place}`) ?? [];
}

function literalSort({ kind, value }) {
  const sorts = { date: /^\d{4}-\d\d/, duration: /^[+-]?\d+[a-z]/, placeholder: /^@/ };
  return Object.keys(sorts).find((sort) => sorts[sort].test(value)) ?? kind;
}

function* inTerm(term, place) {
  yield* present({ [term.kind]: true, quantifier: term.quantifier }, place);
  yield* inPath(term.path, "term");
  if (term.kind === "predicate") {
    yield* [`operator ${term.operator}`, `quantifier ${term.quantifier}`, `literal ${literalSort(term.value)}`];
  }
  if (term.cidr) yield term.cidr.text.includes(":") ? "IPv6" : "IPv4";
  if (term.term) yield* inTerm(term.term, term.kind);
  for (const inner of term.terms ?? []) yield* inTerm(inner, place);
}

function* inTraversal({ inbound, outbound, from, to, filter }, place) {
  const direction = inbound.length === 0 ? "outbound" : outbound.length === 0 ? "inbound" : "both ways";
  const choices = [...inbound, ...outbound];
  const types = { "A,B": inbound.length > 1 || outbound.length > 1, "A|B": choices.some(({ length }) => length > 1) };
  yield* present(
    { [direction]: true, [`depth ${from}`]: true, "no bound": to === undefined, "edge filter": filter, ...types },
    place,
  );
  yield* choices.flat().map(({ text }) => `edge type ${text}`);
  if (filter) yield* inTerm(filter, "edge filter");
}

function* inAggregate({ groups, functions }) {
  for (const { kind, path } of groups) yield* [`group ${kind}`, ...inPath(path, "aggregate")];
  for (const { function: name, argument, arithmetic } of functions) {
    yield* [
      `function ${name}`,
      ...inPath(argument, "aggregate"),
      ...arithmetic.map(({ operator }) => `arithmetic ${operator}`),
    ];
  }
}

function* inPart(part, place, termPlace) {
  const { merges, tag, sort, limit, reversed } = part;
  const ordering = { sort: sort.length, limit, offset: limit?.offset, reversed };
  yield* present({ with: part.with, "nested with": part.with?.with, tag, ...ordering }, place);
  yield* inTerm(part.term, termPlace);
  for (const { many, search } of merges) yield* [`merge${many ? "[]" : ""} in ${place}`, ...inSearch(search, "merge")];
  if (part.afterMerges) yield* inTerm(part.afterMerges, "term after merges");
  for (let clause = part.with; clause; clause = clause.with) {
    yield* [...inTraversal(clause.traversal, "with"), ...inTerm(clause.term, "with")];
  }
  yield* sort.flatMap(({ path }) => inPath(path, "sort"));
  if (part.traversal) yield* inTraversal(part.traversal, place);
}

function* inSearch({ aggregate, parts, commands }, place) {
  if (aggregate) yield* [`aggregate in ${place}`, ...inAggregate(aggregate)];
  for (const [index, part] of parts.entries()) {
    yield* inPart(part, place, place === "merge" ? place : index === 0 ? "first part" : "later part");
  }
  for (const command of commands) {
    yield `command ${command.kind}`;
    if (command.aggregate) yield* inAggregate(command.aggregate);
    yield* (command.columns ?? command.keys ?? []).flatMap(({ path }) => inPath(path, command.kind));
  }
}

/** Read from the parsed search, so that what the generator only meant to write does not count. */
export function constructsIn({ text, section }) {
  return [`section ${section}`, ...inSearch(parseSearch(text).search, "search")];
}
