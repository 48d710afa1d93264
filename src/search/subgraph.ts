import type { Catalog } from "../catalog/catalog.js";
import { LEVELS } from "../catalog/kind.js";
import type { Graph } from "../graph/graph.js";
import { text } from "../graph/rows.js";
import { isObject, type Json, memberAt, textAt } from "../json.js";
import { cellText } from "../output/cells.js";
import type { Rows } from "../output/format.js";
import type { Subgraph, SubgraphNode } from "../output/subgraph.js";
import type { Shape } from "../translate/shape.js";
import { identityIn } from "./identity.js";

/** The resources of some results, merged ones included. */
export async function nodesIn(rows: Rows, shape: Shape, catalog: Catalog): Promise<SubgraphNode[]> {
  const nodes = new Map<string, SubgraphNode>();
  const take = (value: Json, of: Shape): void => {
    if (of.kind === "list" && Array.isArray(value)) for (const item of value) take(item, of.of);
    if (of.kind !== "resource" || !isObject(value)) return;
    const node = nodeOf(value, catalog);
    nodes.set(node.uid, node);
    for (const merge of of.merges) take(memberAt(value, merge.path), merge.shape);
  };
  for await (const row of rows) take(row, shape);
  return [...nodes.values()];
}

export async function subgraphOf(graph: Graph, nodes: readonly SubgraphNode[]): Promise<Subgraph> {
  const rows = await graph.read("read/edges-among", { uids: nodes.map(({ uid }) => uid) });
  return {
    nodes,
    edges: rows.map((row) => ({ from: text(row, "from"), to: text(row, "to"), type: text(row, "type") })),
  };
}

function nodeOf(resource: Json, catalog: Catalog): SubgraphNode {
  const at = (path: string) => textAt(resource, path);
  const identity = identityIn(resource);
  const [kinds, tags] = [memberAt(resource, ["kinds"]), memberAt(resource, ["reported", "tags"])];
  const isPlace = Array.isArray(kinds) && LEVELS.some((level) => kinds.includes(level));
  return {
    ...identity,
    category: isPlace ? "place" : (at("metadata.category") ?? catalog.kind(identity.kind)?.category ?? "other"),
    account: at("ancestors.account.reported.id"),
    region: at("ancestors.region.reported.id"),
    tags: Object.fromEntries(Object.entries(isObject(tags) ? tags : {}).map(([key, value]) => [key, cellText(value)])),
  };
}
