import { didYouMean } from "../catalog/nearest.js";
import { messageOf, SextantError } from "../errors.js";
import { FindingStore } from "../findings/store.js";
import type { Graph } from "../graph/graph.js";
import { Leases } from "../graph/leases.js";
import { readOutline } from "../graph/outline.js";
import { scrubText } from "../ingest/scrub/scrub.js";
import type { JobContext, Outcome } from "./context.js";
import { runCheck } from "./jobs/check.js";
import { runDecide } from "./jobs/decide.js";
import { runSync } from "./jobs/sync.js";
import type { Job, Workflow } from "./manifest/workflow.js";
import type { Origin } from "./notify/messages.js";
import { Notifier } from "./notify/notify.js";
import { partialRun } from "./partial.js";
import { type JobRecord, type RunRecord, saveRun } from "./runs.js";

export interface RunOptions extends Pick<JobContext, "log" | "env" | "config" | "signal"> {
  readonly trigger: RunRecord["trigger"];
  /** Only these, by their ids. */
  readonly jobs?: readonly string[];
  readonly resources?: readonly string[];
  /** Once it is aborted, no further job starts. `signal` ends the one that is under way. */
  readonly stopping?: AbortSignal;
}

export type JobReport = JobRecord & { readonly outcome: Pick<Outcome, "findings" | "resolved"> };

/** The workflow is running already, here or in another process. */
export class WorkflowBusy extends SextantError {}

const NOTHING = { findings: [], resolved: [] };

export function jobsNamed({ id, jobs }: Workflow, names: readonly string[] | undefined): Job[] {
  const ids = jobs.map((job) => job.id);
  const unknown = names?.find((name) => !ids.includes(name));
  if (unknown === undefined) return jobs.filter((job) => names?.includes(job.id) ?? true);
  throw new SextantError(
    "usage",
    `${id} has no job ${unknown}.`,
    `${didYouMean(unknown, ids)}Its jobs are ${ids.join(", ")}.`,
  );
}

/** Runs the jobs in order. One that fails does not stop the rest: after a failed sync, the graph still has what it had. */
export async function runWorkflow(
  graph: Graph,
  workflow: Workflow,
  options: RunOptions,
): Promise<{ record: RunRecord; reports: JobReport[] }> {
  const jobs = jobsNamed(workflow, options.jobs);
  const { catalog } = await readOutline(graph);
  await graph.makeIndexes();
  const leases = new Leases(graph, 0, () => {});
  const storeOf = (job: Job) => new FindingStore(graph, `${workflow.id}/${job.id}`, (run) => leases.confirm(run));
  try {
    if (!(await leases.tryAcquire(`~workflow ${workflow.id}`))) {
      throw new WorkflowBusy(
        "failure",
        `The workflow ${workflow.id} is running already.`,
        "Run it again when that run has ended.",
      );
    }
    const kept = options.resources ? (await Promise.all(jobs.map((job) => storeOf(job).read()))).flat() : [];
    const partial =
      options.resources &&
      (await partialRun(
        graph,
        catalog,
        options.resources,
        kept.map(({ finding }) => finding),
      ));

    const own = {
      run: crypto.randomUUID(),
      workflow: workflow.id,
      trigger: options.trigger,
      started: new Date().toISOString(),
    };
    const reports: JobReport[] = [];
    const save = async (status: RunRecord["status"]) => {
      const ended = status === "running" ? null : new Date().toISOString();
      const narrowed = partial !== undefined || jobs.length < workflow.jobs.length;
      const record = { ...own, status, ended, narrowed, jobs: reports.map(({ outcome, ...job }) => job) };
      await saveRun(graph, record);
      return record;
    };
    let isCutShort = false;
    for (const job of jobs) {
      await save("running");
      isCutShort ||= options.stopping?.aborted === true;
      const skipped = isCutShort
        ? "Sextant was stopped."
        : partial && job.task.type === "sync" && "A sync cannot be of single resources.";
      const context = { ...options, graph, partial, store: storeOf(job) };
      const origin = { workflow: workflow.id, job: job.id, run: own.run };
      reports.push(
        skipped
          ? reportOf(job, { ...NOTHING, status: "skipped", summary: skipped }, 0)
          : await runJob(job, origin, context),
      );
    }
    const has = (wanted: JobRecord["status"]) => reports.some(({ status }) => status === wanted);
    const status =
      isCutShort || options.signal?.aborted
        ? "interrupted"
        : has("failed")
          ? "failed"
          : has("partial")
            ? "partial"
            : "done";
    return { record: await save(status), reports };
  } finally {
    await leases.release();
  }
}

async function runJob(job: Job, origin: Origin, context: JobContext): Promise<JobReport> {
  const { task, notify } = job;
  const notifier = notify && new Notifier(notify, origin, context);
  const troubles: string[] = [];
  const note = (error: unknown) => void troubles.push(explained(error, context));
  await notifier?.before().catch(note);
  const running =
    task.type === "sync"
      ? runSync(task, context)
      : task.type === "check"
        ? runCheck(task, job, context)
        : runDecide(task, job, context);
  const outcome = await running.catch(
    (error: unknown): Outcome => ({ ...NOTHING, status: "failed", summary: explained(error, context) }),
  );
  await notifier?.after(outcome).catch(note);
  const status = troubles.length > 0 ? "failed" : outcome.status;
  return reportOf(job, { ...outcome, status, summary: [outcome.summary, ...troubles].join(" ") }, notifier?.sent ?? 0);
}

function reportOf(
  { id, task: { type } }: Job,
  outcome: Omit<Outcome, "status"> & Pick<JobRecord, "status">,
  notifications: number,
): JobReport {
  const { status, summary, findings, resolved } = outcome;
  const counts = { open: findings.length, new: findings.filter((one) => one.new).length, resolved: resolved.length };
  return { id, type, status, summary, ...counts, notifications, outcome: { findings, resolved } };
}

function explained(error: unknown, { signal }: JobContext): string {
  if (signal?.aborted) return "Sextant was stopped.";
  if (error instanceof SextantError) return `${error.message.replace(/(?<![.?!])$/, ".")} ${error.remedy}`;
  return `Sextant failed in a way that it did not foresee. Please report this: ${scrubText(messageOf(error))}`;
}
