import { chooseConfig } from "../../config/choose.js";
import type { Config } from "../../config/shape.js";
import { sourcesToSync } from "../../sync/sources.js";
import type { JobContext, Outcome } from "../context.js";
import type { Task } from "../manifest/workflow.js";

type SyncTask = Extract<Task, { type: "sync" }>;

export async function sourcesOf(task: SyncTask, { config, env }: Pick<JobContext, "config" | "env">): Promise<Config> {
  const chosen = await chooseConfig(task.clouds ?? [], task.config ?? config, env);
  return sourcesToSync(chosen.config, chosen.file, task.regions);
}

export async function runSync(task: SyncTask, context: JobContext): Promise<Outcome> {
  const { graph, log } = context;
  const { syncGraph } = await import("../../sync/graph-target.js");
  const observer = { ...log, progress() {}, account() {} };
  const { status, accounts, added, changed, deleted, records } = await syncGraph(
    graph,
    await sourcesOf(task, context),
    { regions: task.regions },
    observer,
  );
  const failures = accounts.flatMap(({ account, source, failures }) =>
    failures.map(({ reason, remedy }) => `${account ?? source}: ${reason} ${remedy}`),
  );
  const [first, ...more] = new Set(failures);
  const trouble =
    first === undefined ? "" : `. ${first}${more.length > 0 ? ` \`sextant status\` has ${more.length} more.` : ""}`;
  return {
    status,
    summary: `${records} records: ${added} added, ${changed} changed, ${deleted} deleted${trouble}`,
    findings: [],
    resolved: [],
  };
}
