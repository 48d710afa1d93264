import { type Check, readChecks } from "../checks/read.js";
import { htmlReport } from "../checks/report/html.js";
import { CSV_COLUMNS, csvRows, findingsOf, jsonRow, summaryOf } from "../checks/report/rows.js";
import { sarifLog } from "../checks/report/sarif.js";
import { type CheckRun, isPartial, runChecks } from "../checks/run.js";
import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import { readExceptions } from "../findings/exceptions.js";
import { reconcile } from "../findings/reconcile.js";
import { FindingStore } from "../findings/store.js";
import type { Severity } from "../limits.js";
import { columnsNamed } from "../output/format.js";
import { jsonText } from "../output/json.js";
import { printFindings } from "./findings.js";
import { EXIT } from "./report.js";
import { print, printRows, showProgress, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

interface CheckFlags {
  readonly format: "table" | "json" | "ndjson" | "csv" | "sarif" | "html";
  readonly severity?: Severity;
  readonly account?: string[];
  readonly id?: string[];
  readonly exceptions?: string;
  readonly list?: boolean;
  readonly record: boolean;
  readonly timeout: number;
}

/** Of more checks than this, the table leaves out those that have nothing to say. */
const MOST_LISTED = 10;

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const checks = await readChecks(paths, { ids: flags.id, severity: flags.severity });
  if (flags.list) return printList(checks, flags.format);
  const exceptions = flags.exceptions === undefined ? [] : await readExceptions(flags.exceptions);
  const run = await withGraph(await requireServer(process.env), (graph) => {
    const store = new FindingStore(graph, "check");
    return runChecks(graph, checks, {
      accounts: flags.account,
      timeout: flags.timeout,
      exceptions,
      onProgress: (done) => showProgress(`${done} of ${checks.length} checks`),
      async record(...given) {
        if (!flags.record) return reconcile(await store.read(), ...given);
        await graph.makeIndexes();
        return store.record(...given);
      },
    }).finally(() => showProgress(""));
  });
  for (const warning of run.warnings) tell(`warning: ${warning}`);
  if (run.results.some(({ status }) => status === "failed")) process.exitCode = EXIT.found;
  else if (isPartial(run)) process.exitCode = EXIT.partlyDone;
  await printRun(run, flags.format);
}

async function printRun(run: CheckRun, format: CheckFlags["format"]): Promise<void> {
  const { results } = run;
  if (format === "html") await print(htmlReport(run));
  else if (format === "sarif") await print(jsonText(sarifLog(run), 2));
  else if (format === "csv") await printRows(results.flatMap(csvRows), columnsNamed(...CSV_COLUMNS), format);
  else if (format !== "table") await printRows(results.map(jsonRow), [], format);
  else await printTables(run);
  if (format !== "table") tell(summaryOf(results));
}

async function printTables({ results }: CheckRun): Promise<void> {
  await printFindings(results.flatMap(findingsOf), "check");
  const shown = results.filter((one) => results.length <= MOST_LISTED || one.findings.length > 0 || one.incomplete);
  const rows = shown.map(({ check, status, examined, findings }) => {
    const { severity, id, title } = check;
    return { severity, check: id, status, examined, findings: findings.length, title };
  });
  const columns = columnsNamed("severity", "check", "status", "examined", "findings", "title");
  if (rows.length > 0) {
    await printRows(
      rows,
      columns.map((one) => ({ ...one, isMinor: one.name === "title" })),
      "table",
    );
    await print();
  }
  const gaps = results.filter(({ incomplete }) => incomplete).map(({ check, reason }) => `  ${check.id}: ${reason}`);
  if (gaps.length > 0) await print(`Not evaluated:\n${gaps.join("\n")}\n`);
  await print(summaryOf(results));
  const [only, other] = results.filter(({ status }) => status === "failed");
  if (only)
    await print(other ? "`--format html` and `--id CHECK` say why each matters, and the remedy." : advice(only.check));
}

function advice({ why, remedy }: Check): string {
  return `\nWhy: ${why.trim()}\nRemedy: ${remedy.trim()}`;
}

async function printList(checks: readonly Check[], format: CheckFlags["format"]): Promise<void> {
  if (format === "html" || format === "sarif") {
    throw new SextantError("usage", `--list has no ${format} form.`, "Use table, json, ndjson or csv.");
  }
  const rows = checks.map(({ id, severity, title, examines, fails, unknown, why, remedy }) => ({
    ...{ id, severity, title, examines: examines.text, fails: fails.text, unknown: unknown?.text ?? null, why, remedy },
  }));
  const names = format === "table" ? ["id", "severity", "title"] : Object.keys(rows[0] ?? {});
  await printRows(rows, columnsNamed(...names), format);
}
