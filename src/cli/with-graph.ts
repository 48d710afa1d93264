import { findServer } from "../connect.js";
import { Graph } from "../graph/graph.js";
import { declaredOutline, doubtsAbout, type Outline, readOutline } from "../graph/outline.js";
import type { GraphSettings } from "../graph/settings.js";
import { tell } from "./terminal.js";

export async function withGraph<T>(settings: GraphSettings, work: (graph: Graph) => Promise<T>): Promise<T> {
  const graph = await Graph.open(settings);
  try {
    return await work(graph);
  } finally {
    await graph.close();
  }
}

/** For the commands that can answer from the schema alone when the managed Neo4j is stopped. */
export async function withOutline<T>(work: (outline: Outline, graph?: Graph) => Promise<T>): Promise<T> {
  const settings = await findServer(process.env);
  if (settings) return withGraph(settings, async (graph) => work(await readOutline(graph), graph));
  tell("note: Neo4j is not running, so only the declared kinds are known. `sextant db start` adds those of the graph.");
  return work(declaredOutline());
}

/** Tells what the user should know about any answer from this graph. */
export async function outlineWithWarnings(graph: Graph): Promise<Outline> {
  const outline = await readOutline(graph);
  if (outline.empty) tell("warning: The graph is empty. Load it with `sextant import FILE` or `sextant demo`.");
  for (const doubt of doubtsAbout(outline)) tell(`warning: ${doubt}`);
  return outline;
}
