import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { parseSearch } from "../language/parse.js";
import { changesText } from "../output/changes.js";
import { loadFormat } from "../output/formats.js";
import { type HistoryOptions, readHistory } from "../search/history.js";
import { reportWarnings } from "./report.js";
import { printFormatted, tell } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

export interface HistoryFlags extends HistoryOptions {
  readonly format: "text" | "json" | "ndjson" | "yaml";
}

export async function history(text: string | undefined, flags: HistoryFlags): Promise<void> {
  if (text !== undefined) parseSearch(text);
  await withGraph(await requireServer(process.env), (graph) => printHistory(graph, text, flags));
}

export async function printHistory(graph: Graph, text: string | undefined, flags: HistoryFlags): Promise<void> {
  const { since, until, format } = flags;
  if (since && since > (until ?? new Date())) {
    const remedy = "A duration counts back from now, so --since 7d --until 1d is six days.";
    throw new SextantError("usage", `--since is later than ${until ? "--until" : "now"}.`, remedy);
  }
  const outline = await outlineWithWarnings(graph);
  const { from, warnings, changes } = await readHistory(graph, outline, text, flags);
  await reportWarnings(text ?? "", warnings);
  const limit = from && Number(from) > 0 && `Nothing is kept from before ${from.toISOString().slice(0, 19)}Z.`;
  const asksForMore = from !== undefined && (since ?? until ?? from) < from;
  if (asksForMore) tell(`warning: ${limit}`);
  if (!from && !outline.empty) tell("warning: This graph has no history yet. It begins with the next sync or import.");

  const count = await printFormatted(format === "text" ? changesText : await loadFormat(format), changes, []);
  if (count === 0 && format === "text") tell(`No changes.${limit && !since && !asksForMore ? ` ${limit}` : ""}`);
}
