import type { Graph } from "../../graph/graph.js";
import { number, optionalText, text } from "../../graph/rows.js";
import { untilNone } from "../write/settle.js";
import type { FixWriter } from "./writer.js";

/** Finishes what depends on the whole of a Fix graph, and gives what the user should be told of it. */
export async function settleFix(fix: FixWriter): Promise<string[]> {
  const { graph, catalog } = fix.writer;
  if (catalog.fixKinds.length > 0) await untilNone(graph, "fix/yield-edges", {});
  if (fix.nodes.size + fix.edges.size === 0) return [];
  await placeNodes(graph);
  return warningsOf(fix);
}

/** Gives each node that did not state its place the id and name of its nearest cloud, account, region and zone. */
export async function placeNodes(graph: Graph): Promise<void> {
  for (let after: string | undefined = ""; after !== undefined; ) {
    after = optionalText((await graph.write("fix/place", { after }))[0], "last");
  }
}

async function warningsOf({ writer, nodes }: FixWriter): Promise<string[]> {
  const warnings: string[] = [];
  const native = [...nodes.values()].filter((outcome) => outcome === "native").length;
  if (native > 0) {
    warnings.push(
      `${native} of the nodes are in the graph from their provider's own records, and were left as they are`,
    );
  }
  const [row] = await writer.graph.read("fix/missing-ends");
  const missing = number(row, "count");
  if (missing > 0) {
    warnings.push(`Edges name nodes that are not loaded: ${missing}, among them ${text(row, "example")}`);
  }
  return warnings;
}
