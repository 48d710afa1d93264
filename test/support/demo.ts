import { demoInputs } from "../../src/demo/estate.js";
import { Graph } from "../../src/graph/graph.js";
import { importFiles } from "../../src/ingest/import.js";
import { emptyGraph, server } from "./graph.js";

/** Leaves just the demo's estate in the graph. */
export async function loadDemo() {
  await emptyGraph();
  const graph = await Graph.open(server);
  const silent = { problem() {}, warning() {}, note() {}, progress() {} };
  await importFiles(graph, demoInputs(), { complete: true }, silent).finally(() => graph.close());
}
