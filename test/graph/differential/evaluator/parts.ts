import { aggregate } from "./aggregate.js";
import { rooted, typeAt, valueAt } from "./paths.js";
import { kindsOf, matcher } from "./terms.js";
import { millisOf } from "./time.js";
import { holds, sortedBy } from "./values.js";
import { walk } from "./walk.js";

export const limited = (rows, { offset, count }) => rows.slice(offset, offset + count);

/** Ties keep the order in which the rows came. */
export function sorted(rows, keys, world, scope) {
  const keyOf = (row, { path }) => {
    const steps = rooted(path, world);
    const value = valueAt(row, steps, world);
    return typeAt(steps, scope) === "datetime" ? (millisOf(value) ?? null) : value;
  };
  const descending = keys.map((key) => key.descending);
  return sortedBy(rows, (row) => keys.map((key) => keyOf(row, key)), descending);
}

function inDefaultOrder(rows) {
  return sortedBy(rows, ({ id, reported }) => [reported.kind, reported.name ?? null, reported.id ?? null, id]);
}

function nearestFirst(rows, depths) {
  return sortedBy(rows, ({ id, reported }) => [depths.get(id), reported.id ?? null, id]);
}

function walker(traversal, world) {
  const matches = traversal.filter && matcher(traversal.filter, world, { edge: true });
  return (starts) => walk(world.graph, starts, traversal, matches);
}

function withTest(clause, world) {
  const reach = walker(clause.traversal, world);
  const matches = matcher(clause.term, world, { scope: {} });
  const inner = clause.with ? withTest(clause.with, world) : () => true;
  return (row) => {
    const depths = reach([row.id]);
    const found = world.graph.nodes.filter((node) => depths.has(node.id) && matches(node) && inner(node));
    return holds(found.length, clause.operator, clause.count);
  };
}

function placed(target, [name, ...rest], value) {
  return { ...target, [name]: rest.length === 0 ? value : placed(target?.[name], rest, value) };
}

function partOf(part, world) {
  const matches = matcher(part.term, world, { scope: {} });
  const merges = part.merges.map((merge) => ({ ...merge, ...searchOf(merge.search, world) }));
  const scope = { kinds: kindsOf(part.term), merges };
  const tests = [
    part.afterMerges && matcher(part.afterMerges, world, { scope }),
    part.with && withTest(part.with, world),
  ].filter(Boolean);
  const merged = (node) =>
    merges.reduce((row, { name, many, run }) => {
      const results = run(node);
      return placed(row, name, many ? results : (results[0] ?? null));
    }, node);
  const select = (nodes) => {
    const found = nodes.filter((node) => matches(node)).map(merged);
    const rows = sorted(
      found.filter((row) => tests.every((test) => test(row))),
      part.sort,
      world,
      scope,
    );
    const kept = part.limit ? limited(rows, part.limit) : rows;
    return part.reversed ? kept.toReversed() : kept;
  };
  return { scope, select, tag: part.tag, reach: part.traversal && walker(part.traversal, world) };
}

/** A search up to its commands. `run` takes the node that a merge starts from. */
export function searchOf(search, world) {
  const parts = search.parts.map((part) => partOf(part, world));
  const run = (origin) => {
    const results = [];
    let depths = origin && new Map([[origin.id, 0]]);
    for (const { select, tag, reach } of parts) {
      const nodes = world.graph.nodes.filter(({ id }) => depths?.has(id) ?? true);
      const rows = select(origin ? nearestFirst(nodes, depths) : inDefaultOrder(nodes));
      if (tag !== undefined || !reach) {
        const fresh = rows.filter((row) => !results.some(({ id }) => id === row.id));
        results.push(...fresh.map((row) => (tag === undefined ? row : placed(row, ["metadata", "query_tag"], tag))));
      }
      depths = reach?.(rows.map(({ id }) => id));
    }
    return search.aggregate ? aggregate(search.aggregate, results, world) : results;
  };
  return { run, scope: search.aggregate ? undefined : parts.at(-1).scope };
}
