import { Graph } from "../../src/graph/graph.js";
import { readOutline } from "../../src/graph/outline.js";
import { readHistory } from "../../src/search/history.js";
import { server } from "./server.js";

export async function history(search = undefined, options = {}) {
  const graph = await Graph.open(server);
  const rows = [];
  try {
    for await (const row of (await readHistory(graph, await readOutline(graph), search, options)).changes)
      rows.push(row);
  } finally {
    await graph.close();
  }
  return rows;
}

/** Each change as `updated vol-1`, with the paths of its differences. */
export async function changes(search = undefined, options = {}) {
  const line = ({ change, resource, diff }) =>
    [change, resource.reported.id, ...diff.map(({ path }) => path)].join(" ");
  return (await history(search, options)).map(line);
}
