import { requireServer } from "../connect.js";
import { refusedWrite } from "../graph/faults.js";
import type { Graph } from "../graph/graph.js";
import { doubtsAbout, readOutline } from "../graph/outline.js";
import { isObject, type Json, memberAt } from "../json.js";
import type { FormatName } from "../output/formats.js";
import { plainObject } from "../search/plain.js";
import { printRows, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

interface CypherFlags {
  readonly format: FormatName;
  readonly timeout: number;
  readonly signal?: AbortSignal;
}

export async function cypher(text: string, flags: CypherFlags): Promise<void> {
  await withGraph(await requireServer(process.env), (graph) => printCypher(graph, text, flags));
}

export async function printCypher(graph: Graph, text: string, { format, timeout, signal }: CypherFlags): Promise<void> {
  // The session only reads as well; this also stops the administrative commands that such a session allows.
  const { readOnly, columns } = await graph.inspect(text);
  if (!readOnly) throw refusedWrite();
  // Cypher must work on a graph that Sextant cannot otherwise read.
  for (const doubt of await readOutline(graph).then(doubtsAbout, () => [])) tell(`warning: ${doubt}`);
  async function* rows() {
    for await (const row of graph.stream({ cypher: text, parameters: {}, timeoutSeconds: timeout, signal })) {
      yield plainObject(row);
    }
  }
  const shown = format === "table" || format === "markdown" ? brief : (value: Json) => value;
  await printRows(
    rows(),
    columns.map((name) => ({ name, of: (row) => shown(memberAt(row, [name])) })),
    format,
  );
}

/** A table shows a node by its labels and id, and a relationship by its type. */
function brief(value: Json): Json {
  if (Array.isArray(value)) return value.map(brief);
  if (!isObject(value) || !isObject(value.properties) || Object.keys(value).length !== 2) return value;
  if (typeof value.type === "string") return `[:${value.type}]`;
  if (!Array.isArray(value.labels)) return value;
  const own = value.labels.filter((label) => label !== "Asset" && label !== "Resource");
  const { id, uid } = value.properties;
  return `(:${own.join(":")} ${id ?? uid ?? JSON.stringify(value.properties)})`;
}
