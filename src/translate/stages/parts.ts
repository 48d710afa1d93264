import { SearchError } from "../../language/search-error.js";
import type { Merge, Part, Search, SortKey, Term, Traversal, With } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import { guardsOf } from "../terms/guards.js";
import { isOfKind, labelled, meaningOf, partLabelsIn } from "../terms/kinds.js";
import { conditionsOf } from "../terms/term.js";
import type { Placed } from "../values/overlay.js";
import { aggregated, namesOutput } from "./aggregate.js";
import { startAtTag } from "./by-tag.js";
import { accountsAbove, labelsBelowAccounts } from "./every-account.js";
import { checkMergeNames, mergeSlot } from "./merge.js";
import { limit, reversed, sorted } from "./order.js";
import { type FindRelative, Resources } from "./resources.js";
import type { Rows } from "./rows.js";
import { walkBack } from "./smaller-end.js";
import { type Kept, keep, resume, unite } from "./tagged.js";
import { walk } from "./walk.js";

/** The rows of a search without its commands. A merge's search starts at the node `start`. */
export function searchRows(pipeline: Pipeline, search: Search, start?: string): Rows {
  const { aggregate } = search;
  const parts = [...search.parts];
  const last = parts.at(-1);
  // As in Fix, a sort that names an aggregate's outputs orders its rows.
  const sortsOutput = aggregate && last?.sort.some((key) => sortsBy(aggregate, key));
  if (last && sortsOutput) {
    const sort = last.sort.filter((key) =>
      aggregate.functions.every((one) => !sortsBy({ groups: [], functions: [one] }, key)),
    );
    parts[parts.length - 1] = { ...last, sort: last.limit ? sort : [] };
  }
  const resources = partsRows(pipeline, parts, start);
  if (aggregate === undefined) return resources;

  const rows = aggregated(resources, aggregate);
  const keys: SortKey[] = last?.sort.filter((key) => sortsBy(aggregate, key)) ?? [];
  return { ...rows, order: sorted(pipeline, rows.subject, keys, rows.order) };
}

function sortsBy(outputs: Parameters<typeof namesOutput>[0], key: SortKey): boolean {
  return "path" in key && namesOutput(outputs, key.path);
}

function partsRows(pipeline: Pipeline, parts: readonly Part[], start: string | undefined): Resources {
  const open = (inner: Pipeline, node: string, depth?: string) => new Resources(inner, findRelative, node, depth);
  const run = (inner: Pipeline, from: number, to: number, before?: Resources): Resources => {
    let rows = before;
    for (const [index, part] of parts.entries()) {
      if (index < from || index > to) continue;
      const traversal = parts[index - 1]?.traversal;
      if (rows && traversal) rows = arrive(rows, traversal, part.term, index === 1 && start !== undefined);
      else rows = start === undefined ? match(inner, part.term) : open(inner, start, "0");
      refine(rows, part);
    }
    if (rows === undefined) throw new Error("A search has at least one part");
    return rows;
  };
  if (parts.every(({ tag }) => tag === undefined)) {
    const second = parts[1];
    const rows = start === undefined ? shortcut(pipeline, parts) : undefined;
    if (!second || !rows) return run(pipeline, 0, parts.length - 1);
    refine(rows, second);
    return run(pipeline, 2, parts.length - 1, rows);
  }

  // Each tagged part ends a subquery that keeps its rows in a list, and the next one goes on from that list.
  const kept: Kept[] = [];
  let from = 0;
  for (const [to, { tag }] of parts.entries()) {
    if (tag === undefined && to < parts.length - 1) continue;
    const earlier = kept.at(-1);
    const imports = earlier ? [earlier.list] : start === undefined ? [] : [start];
    kept.push(
      pipeline.call(imports, (inner) => keep(run(inner, from, to, earlier && resume(inner, earlier, open)), tag)),
    );
    from = to + 1;
  }
  const rows = unite(pipeline, kept, open);
  order(rows, parts.at(-1));
  if (parts.at(-1)?.reversed) rows.order = reversed(rows.order);
  return rows;
}

/** The nodes that meet the second part's term, where there is a quicker way to them than from the first. */
function shortcut(pipeline: Pipeline, parts: readonly Part[]): Resources | undefined {
  const [first, second] = parts;
  const traversal = first?.traversal;
  if (!first || !second || !traversal) return undefined;
  const back = walkBack(pipeline.statement, parts);
  if (back) return matchReached(pipeline, first.term, back, second.term);

  const labels = labelsBelowAccounts(pipeline.statement, parts);
  if (labels === undefined) return undefined;
  const account = accountsAbove(pipeline, labels, {
    accounts: (inner) => match(inner, second.term).node,
    walk: (inner) => arrive(match(inner, first.term), traversal, second.term, false).node,
    keepMatches: (inner, node) =>
      filter(
        new Resources(inner, findRelative, node),
        `WITH ${node}`,
        [`${node}:Asset`, `${node}:Resource`],
        first.term,
      ),
  });
  const rows = new Resources(pipeline, findRelative, account);
  rows.narrow(second.term);
  return rows;
}

function match(pipeline: Pipeline, term: Term): Resources {
  const rows = new Resources(pipeline, findRelative, pipeline.statement.variable("n"));
  const partLabels = partLabelsIn(pipeline.statement, term);
  const eligible = labelled(rows.node, ["Resource", ...partLabels]);
  // This lets the index give the kinds in order, so the first rows come before all have been sorted.
  const byKind = term.kind === "all" ? [`${rows.node}.kind IS NOT NULL`] : [];
  const byTag = startAtTag(pipeline.statement, rows.node, term);
  if (byTag) filter(rows, byTag.clause, [`${rows.node}:Asset`, eligible], byTag.rest);
  else filter(rows, `MATCH (${rows.node}:Asset)`, [eligible, ...byKind], term);
  pipeline.markOpening(rows.node);
  return rows;
}

/** The nodes that meet `term`, and from which the walk `back` reaches one that `match` would give for `origin`. */
function matchReached(pipeline: Pipeline, origin: Term, back: Traversal, term: Term): Resources {
  const { statement } = pipeline;
  const rows = new Resources(pipeline, findRelative, statement.variable("n"));
  filter(rows, `MATCH (${rows.node}:Asset)`, [`NOT ${rows.node}:Placeholder`], term);
  warnOfParts(rows, back, term);
  pipeline.call([rows.node], (inner) => {
    const { node } = walk(inner, rows.node, back, false);
    const eligible = [`${node}:Asset`, labelled(node, ["Resource", ...partLabelsIn(statement, origin)])];
    filter(new Resources(inner, findRelative, node), `WITH ${node}`, eligible, origin);
    inner.add(`RETURN true AS ${statement.variable("reached")} LIMIT 1`);
  });
  return rows;
}

export function filter(rows: Resources, opening: string, conditions: readonly string[], term: Term): void {
  const given = [...conditions, ...guardsOf(rows.subject, term)].map((condition) => () => condition);
  rows.pipeline.where(opening, [...given, ...conditionsOf(rows.subject, term)]);
  rows.narrow(term);
}

/** Walks pass through placeholders, whose edges are real, and never end on one. */
function arrive(
  from: Pick<Resources, "pipeline" | "node" | "depth">,
  traversal: Traversal,
  term: Term,
  single: boolean,
) {
  const { pipeline } = from;
  const { statement } = pipeline;
  const isOneAway = single && from.depth !== undefined && traversal.from === 1 && traversal.to === 1;
  const { node, depth: step } = walk(pipeline, from.node, traversal, from.depth !== undefined && !isOneAway);
  const depth = step && statement.variable("depth");
  const distance = single ? step : `${from.depth} + ${step}`;
  const rows = new Resources(pipeline, findRelative, node, isOneAway ? "1" : depth);
  // Most of what a walk passes is of other kinds, and need not be told apart.
  const kinds = [term, ...(term.kind === "and" ? term.terms : [])].find((one) => one.kind === "is");
  if (kinds && (traversal.to !== 1 || rows.depth) && statement.isForHeldKinds) {
    pipeline.add(`WITH *\nWHERE ${isOfKind(statement, node, kinds.kinds)}`);
  }
  const opening = depth ? `WITH ${node}, min(${distance}) AS ${depth}` : `WITH DISTINCT ${node}`;
  filter(rows, opening, [`${node}:Asset`, `NOT ${node}:Placeholder`], term);
  warnOfParts(rows, traversal, term);
  return rows;
}

function warnOfParts({ pipeline: { statement }, scope }: Resources, traversal: Traversal, term: Term): void {
  const isFixEdge = [...traversal.inbound, ...traversal.outbound]
    .flat()
    .every(({ text }) => /^(default|delete)$/.test(text));
  const part = scope?.find((kind) => kind.part && kind.held);
  if (part && isFixEdge && traversal.from > 0) {
    statement.warn(
      term.span,
      `${part.name} is a part, which default and delete edges do not reach. Walk its relationship type.`,
    );
  }
}

/** What a part does after its term. */
function refine(rows: Resources, part: Part): void {
  const { pipeline } = rows;
  if (part.usage) {
    throw new SearchError(
      part.usage,
      "with_usage needs usage metrics, which Sextant does not collect.",
      "Leave it out.",
    );
  }
  checkMergeNames(part.merges);
  for (const merge of part.merges) rows.merges.push(merged(pipeline, rows.node, merge));
  if (part.afterMerges) {
    pipeline.where("WITH *", conditionsOf(rows.subject, part.afterMerges));
    rows.narrow(part.afterMerges);
  }
  if (part.with) filterWith(rows, part.with);
  order(rows, part);
  if (part.limit) limit(pipeline, rows.order, part.limit);
  if (part.reversed) rows.order = reversed(rows.order);
}

function order(rows: Resources, part: Part | undefined): void {
  rows.order = sorted(rows.pipeline, rows.subject, part?.sort ?? [], rows.order);
}

function merged(pipeline: Pipeline, node: string, merge: Merge): Placed {
  return mergeSlot(pipeline, node, merge.name, merge.many, (inner) => searchRows(inner, merge.search, node));
}

function filterWith({ pipeline, node }: Resources, clause: With): void {
  const { statement } = pipeline;
  const count = statement.variable("count");
  pipeline.call([node], (inner) => {
    const related = arrive({ pipeline: inner, node }, clause.traversal, clause.term, true);
    if (clause.with) filterWith(related, clause.with);
    // One more than the number in question settles every comparison.
    inner.add(`WITH ${related.node} LIMIT ${statement.bind(BigInt(clause.count) + 1n)}\nRETURN count(*) AS ${count}`);
  });
  const operator = clause.operator === "==" ? "=" : clause.operator === "!=" ? "<>" : clause.operator;
  pipeline.add(`WITH *\nWHERE ${count} ${operator} ${statement.bind(BigInt(clause.count))}`);
}

/** `/ancestors.<kind>` is `{ancestors.<kind>: <-[1:]- is(<kind>)}`. */
const findRelative: FindRelative = (pipeline, node, direction, kind, span) => {
  const name = { text: kind, span };
  meaningOf(pipeline.statement, name);
  const edges = [[{ text: "default", span }]];
  const up = direction === "ancestors";
  const traversal = { span, inbound: up ? edges : [], outbound: up ? [] : edges, from: 1 };
  const slot = mergeSlot(pipeline, node, [direction, kind], false, (inner) =>
    arrive({ pipeline: inner, node, depth: "0" }, traversal, { kind: "is", kinds: [name], span }, true),
  );
  return { ...slot, optional: true, implied: true };
};
