import fc from "fast-check";
import type { Aggregate, Command, Group, Merge, Part, Search, Traversal, With } from "../../../src/language/tree.js";
import { comparison, maybe, name, node, path, placed, some, span, term, text } from "./generated-terms.js";

const distinct = <T extends { name: unknown }>(items: readonly T[]) =>
  new Set(items.map((item) => JSON.stringify(item.name))).size === items.length;

const walks = fc.array(some(name), { minLength: 1, maxLength: 2 });
const traversal: fc.Arbitrary<Traversal> = fc
  .tuple(fc.constantFrom("in", "out", "both"), walks, walks, fc.nat(3), maybe(fc.nat(3)), maybe(term(1)))
  .map(([direction, inbound, outbound, from, more, filter]) => ({
    inbound: direction === "out" ? [] : inbound,
    outbound: direction === "in" ? [] : outbound,
    from,
    to: more === undefined ? undefined : from + more,
    filter,
    span,
  }));

const withFields = { operator: comparison, count: fc.nat(2), traversal, term: term(1) };
const withClause: fc.Arbitrary<With> = placed({ ...withFields, with: maybe(placed(withFields)) });
const sortKey = fc.record({ path, descending: fc.boolean() });
const limit = fc.record({ offset: fc.nat(2), count: fc.maxSafeNat() });

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const pieces = some(fc.tuple(text, path), 0).chain((pairs) =>
  text.map((last) => [...pairs.flat(), last].filter((piece) => piece !== "")),
);
const group: fc.Arbitrary<Group> = fc.oneof(
  node("path", { path, name: text }),
  node("template", { pieces, name: text }),
);
const aggregateFunction = placed({
  function: fc.constantFrom("sum", "count", "min", "max", "avg", "stddev", "variance"),
  argument: fc.oneof(path, number),
  arithmetic: some(fc.record({ operator: fc.constantFrom("+", "-", "*", "/", "%"), operand: number }), 0),
  name: text,
});
const aggregate: fc.Arbitrary<Aggregate> = placed({
  groups: some(group, 0),
  functions: some(aggregateFunction),
}).filter(({ groups, functions }) => distinct([...groups, ...functions]));

const command: fc.Arbitrary<Command> = fc.oneof(
  node("count", { path: maybe(path) }),
  node("aggregate", { aggregate }),
  node("list", { columns: some(fc.record({ path, name: text }), 0).filter(distinct) }),
  node("dump", {}),
  node("head", { count: fc.nat() }),
  node("tail", { count: fc.nat() }),
  node("sort", { keys: some(sortKey) }),
  node("limit", { limit }),
);

function part(merges: fc.Arbitrary<Merge[]>): fc.Arbitrary<Part> {
  return placed({
    term: term(3),
    merges,
    afterMerges: maybe(term(1)),
    with: maybe(withClause),
    usage: maybe(fc.constant(span)),
    tag: maybe(text),
    sort: some(sortKey, 0),
    limit: maybe(limit),
    reversed: fc.boolean(),
  }).map((built) => (built.merges.length > 0 ? built : { ...built, afterMerges: undefined }));
}

function merges(depth: number, maxLength: number): fc.Arbitrary<Merge[]> {
  if (depth === 0) return fc.constant([]);
  const merge = fc
    .tuple(some(text), fc.boolean(), maybe(aggregate), traversal, part(merges(depth - 1, 1)))
    .map(([name, many, aggregate, traversal, last]): Merge => {
      const first: Part = { term: { kind: "all", span }, merges: [], sort: [], reversed: false, traversal, span };
      const search = { aggregate, parts: [first, last], commands: [], span };
      return { name, many: many || aggregate !== undefined, search, span };
    });
  return fc.array(merge, { maxLength }).filter(distinct);
}

const outerPart = part(merges(2, 2));
const leadingPart = fc.tuple(outerPart, traversal).map(([built, traversal]) => ({ ...built, traversal }));

export const search: fc.Arbitrary<Search> = placed({
  aggregate: maybe(aggregate),
  parts: fc.tuple(fc.array(leadingPart, { maxLength: 1 }), outerPart).map(([leading, last]) => [...leading, last]),
  commands: some(command, 0),
});
