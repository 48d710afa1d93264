import type { SearchOptions } from "../api.js";
import { requireServer } from "../connect.js";
import type { Graph } from "../graph/graph.js";
import { parseSearch } from "../language/parse.js";
import { type FormatName, type GraphFormatName, isGraphFormat } from "../output/formats.js";
import { columnsOf } from "../search/columns.js";
import { PreparedSearch } from "../search/search.js";
import { readSearch, reportWithHint, withHint } from "./dialect.js";
import { printRows } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

export interface SearchFlags extends SearchOptions {
  readonly format: FormatName | GraphFormatName;
  readonly browser?: boolean;
}

export function search(text: string, flags: SearchFlags): Promise<void> {
  return withHint(text, flags.dialect, async () => {
    // A slip in the search is named even when there is no server.
    if (flags.dialect === "fix") parseSearch(text);
    const run = flags.browser ? (await import("./browser.js")).openSearch : printSearchResults;
    await withGraph(await requireServer(process.env), (graph) => run(graph, text, flags));
  });
}

export async function printSearchResults(graph: Graph, text: string, flags: SearchFlags): Promise<void> {
  const { format } = flags;
  const outline = await outlineWithWarnings(graph);
  // The columns of CSV do not depend on the filter, as programs read them.
  // One field of a dialect is several here, most of them empty.
  const flat = format === "csv" || (flags.dialect ?? "fix") !== "fix" ? "identity" : "mentions";
  const shows = format === "table" || format === "markdown" || format === "csv" ? flat : "all";
  const prepared = new PreparedSearch(await readSearch(text, flags.dialect, outline, graph), outline, {
    ...flags,
    shows,
  });
  await reportWithHint(text, flags.dialect, prepared);
  if (isGraphFormat(format)) return (await import("./subgraph.js")).printSubgraph(graph, outline, prepared, format);
  await printRows(prepared.run(graph), columnsOf(prepared.translation.shape, prepared.mentions), format);
}
