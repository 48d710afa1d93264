import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { MOST_DRAWN } from "../limits.js";
import type { GraphFormatName } from "../output/formats.js";
import { graphml } from "../output/graphml.js";
import { dot, svg } from "../output/picture.js";
import { drawingOf } from "../search/drawing.js";
import type { PreparedSearch } from "../search/search.js";
import { nodesIn, subgraphOf } from "../search/subgraph.js";
import { print, tell } from "./terminal.js";

export async function printSubgraph(graph: Graph, outline: Outline, search: PreparedSearch, format: GraphFormatName) {
  const { shape } = search.translation;
  if (shape.kind !== "resource") {
    const remedy = "Take the count, aggregate or list out of the search, or choose another format.";
    throw new SextantError("usage", `The format ${format} shows resources, and this search gives other rows.`, remedy);
  }
  const nodes = await nodesIn(search.run(graph), shape, outline.catalog);
  if (format === "svg" && nodes.length > MOST_DRAWN) {
    const remedy = "Narrow the search, or use the format dot or graphml.";
    throw new SextantError("usage", `An SVG holds ${MOST_DRAWN} resources, and there are ${nodes.length}.`, remedy);
  }
  if (nodes.length === 0) tell("No results.");
  const subgraph = await subgraphOf(graph, nodes);
  await print(format === "graphml" ? graphml(subgraph) : await (format === "dot" ? dot : svg)(drawingOf(subgraph)));
}
