import type { SearchOptions } from "../api.js";
import { requireServer } from "../connect.js";
import type { Graph } from "../graph/graph.js";
import { parseSearch } from "../language/parse.js";
import { type FormatName, type GraphFormatName, isGraphFormat } from "../output/formats.js";
import { columnsOf } from "../search/columns.js";
import { PreparedSearch } from "../search/search.js";
import { reportWarnings } from "./report.js";
import { printRows } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

export interface SearchFlags extends SearchOptions {
  readonly format: FormatName | GraphFormatName;
  readonly browser?: boolean;
}

export async function search(text: string, flags: SearchFlags): Promise<void> {
  // A slip in the search is named even when there is no server.
  parseSearch(text);
  const run = flags.browser ? (await import("./browser.js")).openSearch : printSearchResults;
  await withGraph(await requireServer(process.env), (graph) => run(graph, text, flags));
}

export async function printSearchResults(graph: Graph, text: string, flags: SearchFlags): Promise<void> {
  const { format } = flags;
  const outline = await outlineWithWarnings(graph);
  // The columns of CSV do not depend on the filter, as programs read them.
  const shows = format === "table" || format === "markdown" ? "mentions" : format === "csv" ? "identity" : "all";
  const prepared = new PreparedSearch(text, outline, { ...flags, shows });
  await reportWarnings(text, prepared.warnings);
  if (isGraphFormat(format)) return (await import("./subgraph.js")).printSubgraph(graph, outline, prepared, format);
  await printRows(prepared.run(graph), columnsOf(prepared.translation.shape, prepared.mentions), format);
}
