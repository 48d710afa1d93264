import { afterAll } from "vitest";
import { runChecks } from "../../src/checks/run.js";
import { reconcile } from "../../src/findings/reconcile.js";
import { Graph } from "../../src/graph/graph.js";
import { server } from "./server.js";

export const graph = await Graph.open(server);
afterAll(() => graph.close());

/** The results of the checks, as if nothing had been found before. Nothing is stored. */
export async function evaluated(checks, options = {}) {
  const record = async (...given) => reconcile([], ...given);
  return (await runChecks(graph, checks, { exceptions: [], record, ...options })).results;
}
