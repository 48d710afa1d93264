import { aggregated, outputSteps } from "./aggregate.js";
import { listOf, plain, single, sortKeyOf } from "./forms.js";
import { resourceForm } from "./resource.js";
import { EDGE_TYPES, narrowed } from "./schema.js";
import { edgeSubject, resourceSubject } from "./subjects.js";
import { matcher } from "./terms.js";
import { holds, Refusal, sortedBy } from "./values.js";
import { nearestFirst, walk } from "./walk.js";

// A table is what a search has come to: the `subject` of later paths, the `form()` in which its rows are shown, and
// its `rows(origin)` in order, where `origin` is the node that a merge starts from.

export const limited = (rows, { offset, count }) => rows.slice(offset, offset + count);

export function sorter(keys, subject) {
  const getters = keys.map(({ path }) => {
    const { form, get } = single(subject.locate(path));
    const sortKey = sortKeyOf(form);
    return (row) => sortKey(get(row));
  });
  const descending = keys.map((key) => key.descending);
  return (rows) => sortedBy(rows, (row) => getters.map((get) => get(row)), descending);
}

function inDefaultOrder(nodes) {
  return sortedBy(nodes, ({ id, reported }) => [reported.kind, reported.name ?? null, reported.id ?? null, id]);
}

const shapeOf = (scope, merges = []) => ({ scope, merges, implied: new Map() });

function walker(traversal, world) {
  for (const { text } of [...traversal.inbound, ...traversal.outbound].flat()) {
    const known = EDGE_TYPES.includes(text) || world.graph.edges.some((edge) => edge.edge_type === text);
    if (!known) throw new Refusal(`there is no edge type ${text}`);
  }
  const matches = traversal.filter && matcher(traversal.filter, edgeSubject(world), world);
  return (starts) => walk(world.graph, starts, traversal, matches);
}

function withTest(clause, world) {
  const reach = walker(clause.traversal, world);
  const matches = matcher(clause.term, resourceSubject(shapeOf(world.kinds), world), world);
  const inner = clause.with ? withTest(clause.with, world) : () => true;
  return (row) => {
    const depths = reach([[row.node.id, 0]]);
    const found = world.graph.nodes.filter((node) => depths.has(node.id) && matches({ node }) && inner({ node }));
    return holds(found.length, clause.operator, clause.count);
  };
}

function mergeOf({ name, many, search }, world) {
  const table = tableOf(search, world);
  const merge = {
    name,
    form: many ? listOf(table.form()) : table.form(),
    get: (row) => row.merged.get(merge) ?? null,
    run: (node) => (many ? table.rows(node) : (table.rows(node)[0] ?? null)),
  };
  return merge;
}

function partOf(part, world) {
  if (part.usage) throw new Refusal("there are no usage metrics");
  let shape = shapeOf(world.kinds);
  const meet = (term) => {
    const test = matcher(term, resourceSubject(shape, world), world);
    shape = { ...shape, scope: narrowed(shape.scope, term, world) };
    return test;
  };
  const matches = meet(part.term);
  shape = { ...shape, merges: part.merges.map((merge) => mergeOf(merge, world)) };
  const tests = [part.afterMerges && meet(part.afterMerges), part.with && withTest(part.with, world)].filter(Boolean);
  const sort = sorter(part.sort, resourceSubject(shape, world));
  const select = (nodes) => {
    const found = nodes
      .filter((node) => matches({ node }))
      .map((node) => ({ node, merged: new Map(shape.merges.map((merge) => [merge, merge.run(node)])) }));
    const rows = sort(found.filter((row) => tests.every((test) => test(row))));
    return part.limit ? limited(rows, part.limit) : rows;
  };
  return { shape, select, tag: part.tag, reach: part.traversal && walker(part.traversal, world) };
}

/** The rows of the tagged parts and of the last, with their depths. */
function runParts(parts, { graph }, origin) {
  const kept = [];
  let depths = origin && new Map([[origin.id, 0]]);
  for (const { select, tag, reach } of parts) {
    const nodes = graph.nodes.filter(({ id }) => depths?.has(id) ?? true);
    const rows = select(origin ? nearestFirst(nodes, depths) : inDefaultOrder(nodes));
    if (tag !== undefined || !reach)
      kept.push(...rows.map((row) => ({ ...row, tag, depth: depths?.get(row.node.id) })));
    depths = reach?.(rows.map(({ node }) => [node.id, depths?.get(node.id) ?? 0]));
  }
  return kept;
}

/** One row a node, with the first tag and every merge that it has got. */
function united(kept, origin) {
  const nodes = [...new Set(kept.map(({ node }) => node))];
  const rowsOf = (node) => kept.filter((row) => row.node === node);
  const depths = new Map(nodes.map((node) => [node.id, Math.min(...rowsOf(node).map(({ depth }) => depth))]));
  return (origin ? nearestFirst(nodes, depths) : inDefaultOrder(nodes)).map((node) => ({
    node,
    merged: new Map(rowsOf(node).flatMap(({ merged }) => [...merged])),
    tag: rowsOf(node).find(({ tag }) => tag !== undefined)?.tag ?? null,
  }));
}

export function resourcesOf(written, world) {
  const parts = written.map((part) => partOf(part, world));
  let { shape } = parts.at(-1);
  let finish = (rows) => rows;
  if (parts.some(({ tag }) => tag !== undefined)) {
    const merges = parts.filter(({ tag, reach }) => tag !== undefined || !reach).flatMap((part) => part.shape.merges);
    const tag = { name: ["metadata", "query_tag"], form: plain(["string"]), get: (row) => row.tag };
    shape = shapeOf(
      world.kinds,
      [...merges, tag].map((merge) => ({ ...merge, optional: true })),
    );
    const sort = sorter(written.at(-1).sort, resourceSubject(shape, world));
    finish = (rows, origin) => sort(united(rows, origin));
  }
  return {
    subject: resourceSubject(shape, world),
    form: () => resourceForm({ scope: shape.scope, merges: [...shape.implied.values(), ...shape.merges] }, world),
    rows(origin) {
      const rows = finish(runParts(parts, world, origin), origin);
      if (origin === undefined) world.selected = rows.length;
      return written.at(-1).reversed ? rows.toReversed() : rows;
    },
  };
}

/** A search up to its commands. A last `sort` that names outputs of the aggregate orders the aggregate's rows. */
export function tableOf({ aggregate, parts }, world) {
  if (aggregate === undefined) return resourcesOf(parts, world);
  const last = parts.at(-1);
  const outputs = last.sort.filter(({ path }) => outputSteps(aggregate, path));
  const ofResources = last.sort.filter(({ path }) => !outputSteps({ ...aggregate, groups: [] }, path));
  const sort = outputs.length === 0 || last.limit ? ofResources : [];
  const table = aggregated(resourcesOf([...parts.slice(0, -1), { ...last, sort }], world), aggregate);
  const sortRows = sorter(outputs, table.subject);
  return { ...table, rows: (origin) => sortRows(table.rows(origin)) };
}
