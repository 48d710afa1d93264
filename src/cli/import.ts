import type { ImportSummary } from "../api.js";
import { chooseSettings } from "../config/choose.js";
import { findOrStartServer } from "../connect.js";
import type { Graph } from "../graph/graph.js";
import { type ImportOptions, importFiles } from "../ingest/import.js";
import { checkInputs, type Reporter } from "../ingest/loading.js";
import { counted } from "../output/counted.js";
import { jsonText } from "../output/json.js";
import { visible } from "../output/visible.js";
import { findInputs, type Input } from "../providers/inputs.js";
import { EXIT } from "./report.js";
import { print, printRows, showProgress, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

const PROBLEMS_SHOWN = 100;

export async function importCommand(
  paths: string[],
  flags: ImportOptions & { json?: boolean; config?: string },
): Promise<void> {
  const settings = await chooseSettings(flags.config, process.env);
  const inputs = await findInputs(paths, () => process.stdin);
  await checkInputs(inputs, flags);
  const summary = await withGraph(await findOrStartServer(process.env, tell), (graph) =>
    load(graph, inputs, { ...flags, ...settings }),
  );
  if (summary.status === "partial") process.exitCode = EXIT.partlyDone;
  await (flags.json ? print(jsonText(summary)) : printSummary(summary));
}

export async function load(graph: Graph, inputs: readonly Input[], options: ImportOptions): Promise<ImportSummary> {
  let problems = 0;
  const reporter: Reporter = {
    problem({ file, line, reason }) {
      if (++problems <= PROBLEMS_SHOWN) tell(visible(`error: ${file}:${line}: ${reason}`));
    },
    warning: (message) => tell(visible(`warning: ${message}`)),
    note: (message) => tell(visible(`note: ${message}`)),
    progress: (records) => showProgress(`${records} records…`),
  };
  const summary = await importFiles(graph, inputs, options, reporter);
  showProgress("");
  if (problems > PROBLEMS_SHOWN) tell(`error: and ${problems - PROBLEMS_SHOWN} more problems`);
  const outcome = summary.deleted > 0 ? "did not delete everywhere" : "deleted nothing";
  for (const reason of summary.not_deleted) tell(visible(`warning: --complete ${outcome}: ${reason}`));
  return summary;
}

export async function printSummary({ accounts, records, failed }: ImportSummary): Promise<void> {
  const names = ["cloud", "account", "added", "changed", "unchanged", "deleted"];
  const rows = accounts.map((counts) => ({
    ...counts,
    account: counts.account ?? (counts.cloud === "fix" ? "(any)" : "(above accounts)"),
  }));
  const columns = names.map((name) => ({ name, of: (row: Record<string, unknown>) => String(row[name]) }));
  if (rows.length > 0) await printRows(rows, columns, "table");
  const problems = failed > 0 ? `, with ${counted(failed, "problem")}: correct the files and import them again` : "";
  await print(`Imported ${counted(records, "record")}${problems}.`);
}
