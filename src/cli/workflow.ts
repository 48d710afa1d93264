import { findOrStartServer, requireServer } from "../connect.js";
import { readOutline } from "../graph/outline.js";
import { printDuration } from "../language/time.js";
import { counted } from "../output/counted.js";
import { columnsNamed } from "../output/format.js";
import { jsonText } from "../output/json.js";
import { visible } from "../output/visible.js";
import { nextTime } from "../workflow/cron.js";
import { readWorkflow, readWorkflows } from "../workflow/manifest/read.js";
import { findingJson } from "../workflow/notify/messages.js";
import { type JobReport, jobsNamed, runWorkflow } from "../workflow/run.js";
import { type JobRecord, readRuns } from "../workflow/runs.js";
import { validateJobs } from "../workflow/validate.js";
import { printFindings } from "./findings.js";
import { EXIT, endProcess } from "./report.js";
import { print, printRows, tell } from "./terminal.js";
import { withGraph, withOutline } from "./with-graph.js";

const log = {
  note: (message: string) => tell(message),
  warning: (message: string) => tell(visible(`warning: ${message}`)),
};

export async function validate(paths: string[]): Promise<void> {
  const workflows = await readWorkflows(paths);
  await withOutline(async (outline) => {
    for (const { file, id, jobs, crons } of workflows) {
      for (const warning of await validateJobs(jobs, outline)) log.warning(warning);
      const next = nextTime(crons, new Date())?.toISOString().replace(".000Z", "Z");
      await print(
        `${file}: ${id} is valid, with ${counted(jobs.length, "job")}.${next ? ` It is next due at ${next}.` : ""}`,
      );
    }
  });
}

interface RunFlags {
  readonly job?: string[];
  readonly resource?: string[];
  readonly config?: string;
  readonly json?: boolean;
}

export async function run(file: string, { job: jobs, resource: resources, config, json }: RunFlags): Promise<void> {
  const { env } = process;
  const workflow = await readWorkflow(file, env);
  const syncs = jobsNamed(workflow, jobs).some(({ task }) => task.type === "sync");
  const server = await (syncs ? findOrStartServer(env, log.note) : requireServer(env));
  const { record, reports } = await withGraph(server, (graph) =>
    runWorkflow(graph, workflow, { trigger: "manual", jobs, resources, config, env, log }),
  );
  if (record.status === "failed") process.exitCode = EXIT.failed;
  else if (reports.some(({ open }) => open > 0)) process.exitCode = EXIT.found;
  else if (record.status !== "done") process.exitCode = EXIT.partlyDone;

  if (json) await print(jsonText({ ...record, jobs: reports.map(jobJson) }, 2));
  else {
    await printFindings(
      reports.flatMap(({ outcome }) => [...outcome.findings, ...outcome.resolved]),
      "rule",
    );
    await print(reports.map(jobLine).join("\n"));
  }
  endProcess();
}

function jobJson({ outcome: { findings, resolved }, ...job }: JobReport) {
  return {
    ...job,
    findings: [...findings, ...resolved].map((one) => ({ ...findingJson(one), state: one.state, new: one.new })),
  };
}

function jobLine({ id, status, summary, notifications }: JobRecord): string {
  return visible(
    `${id}: ${status}. ${summary}${notifications > 0 ? ` Sent ${counted(notifications, "notification")}.` : ""}`,
    "\n",
  );
}

export async function runs(id: string | undefined, { limit, json }: { limit: number; json?: boolean }): Promise<void> {
  const records = await withGraph(await requireServer(process.env), async (graph) => {
    await readOutline(graph);
    return readRuns(graph, id, limit);
  });
  if (json) return print(jsonText({ runs: records }, 2));
  const [latest] = records;
  if (latest === undefined)
    return print(`No ${id === undefined ? "workflow" : `workflow with the id ${id}`} has run on this graph.`);
  const rows = records.map(({ workflow, trigger, status, started, ended, jobs }) => {
    const sum = (count: "open" | "new" | "resolved") => jobs.reduce((total, job) => total + job[count], 0);
    const took = ended && printDuration(Math.ceil((Date.parse(ended) - Date.parse(started)) / 1000));
    return {
      started: started.replace(/\.\d+Z/, "Z"),
      workflow,
      trigger,
      status,
      took,
      open: sum("open"),
      new: sum("new"),
      resolved: sum("resolved"),
    };
  });
  await printRows(rows, columnsNamed(...Object.keys(rows[0] ?? {})), "table");
  if (latest.jobs.length > 0) await print(`\nThe latest:\n${latest.jobs.map((job) => `  ${jobLine(job)}`).join("\n")}`);
}
