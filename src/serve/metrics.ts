import type { Graph } from "../graph/graph.js";
import { readStatus } from "../sync/status.js";
import type { Workflow } from "../workflow/manifest/workflow.js";
import { readRuns } from "../workflow/runs.js";
import type { Reply } from "./http.js";

/** Among which the latest whole run of a workflow is looked for. */
const RUNS_READ = 50;

type Sample = readonly [labels: Readonly<Record<string, string>>, value: number];

/** In Prometheus's text format. */
export async function metrics(graph: Graph, workflows: readonly Workflow[]): Promise<Reply> {
  const age = (time: string | null | undefined) =>
    time ? Math.max(0, (Date.now() - Date.parse(time)) / 1000) : Number.POSITIVE_INFINITY;
  const accounts = (await readStatus(graph)).map((one) => ({
    ...one,
    labels: { cloud: one.cloud, account: one.account ?? "", source: one.source ?? "" },
  }));
  const synced = accounts.filter(({ source }) => source !== null);
  const latest = await Promise.all(
    workflows.map(async ({ id }) => {
      const run = (await readRuns(graph, id, RUNS_READ)).find(
        ({ status, narrowed }) => status !== "running" && !narrowed,
      );
      return { labels: { workflow: id }, run };
    }),
  );
  const ran = latest.flatMap(({ labels, run }) => (run ? [{ labels, run }] : []));
  const judged = ran.flatMap(({ labels, run }) =>
    run.jobs
      .filter(({ type, status }) => type !== "sync" && (status === "done" || status === "partial"))
      .map(({ id, open }): Sample => [{ ...labels, job_id: id }, open]),
  );
  const body = [
    gauge(
      "account_last_good_sync_age_seconds",
      "Since the last sync that read the whole account; +Inf if none has.",
      synced.map((one) => [one.labels, age(one.last_complete_sync)]),
    ),
    gauge(
      "account_stale_scopes",
      "Scopes that the last sync could not read.",
      synced.map((one) => [one.labels, one.stale.length]),
    ),
    gauge(
      "account_resources",
      "Resources in the graph.",
      accounts.map((one) => [one.labels, one.resources]),
    ),
    gauge(
      "workflow_last_run_age_seconds",
      "Since the last whole run started; +Inf if none has ended.",
      latest.map(({ labels, run }) => [labels, age(run?.started)]),
    ),
    gauge(
      "workflow_last_run_done",
      "1 if every job of that run was done.",
      ran.map(({ labels, run }) => [labels, Number(run.status === "done")]),
    ),
    gauge("workflow_open_findings", "What each job of that run found, unless it failed.", judged),
  ];
  return { status: 200, type: "text/plain; version=0.0.4; charset=utf-8", body: body.join("") };
}

function gauge(name: string, help: string, samples: readonly Sample[]): string {
  const quoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([labels, value]) => {
    const pairs = Object.entries(labels).map(([key, text]) => `${key}=${quoted(text)}`);
    return `sextant_${name}{${pairs.join()}} ${Number.isFinite(value) ? value : "+Inf"}\n`;
  });
  return `# HELP sextant_${name} ${help}\n# TYPE sextant_${name} gauge\n${lines.join("")}`;
}
