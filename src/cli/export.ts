import { requireServer } from "../connect.js";
import { readOutline } from "../graph/outline.js";
import { exportGraph } from "../search/export.js";
import { printRows, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

export async function exportCommand(): Promise<void> {
  await withGraph(await requireServer(process.env), async (graph) => {
    const { catalog } = await readOutline(graph);
    const lines = await printRows(exportGraph(graph, catalog), [], "ndjson");
    if (lines === 0) tell("warning: The graph is empty, so nothing was written.");
  });
}
