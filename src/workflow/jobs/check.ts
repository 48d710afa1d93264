import { summaryOf } from "../../checks/report/rows.js";
import { isPartial, runChecks } from "../../checks/run.js";
import type { JobContext, Outcome } from "../context.js";
import type { Job, Task } from "../manifest/workflow.js";

export async function runCheck(
  { checks, accounts }: Extract<Task, { type: "check" }>,
  { exceptions }: Job,
  context: JobContext,
): Promise<Outcome> {
  const { graph, store, signal, partial, log } = context;
  const run = await runChecks(graph, checks, {
    accounts,
    exceptions,
    signal,
    resources: partial?.resources,
    record: (...given) => store.record(...given),
  });
  const { results, warnings } = run;
  const gaps = results
    .filter(({ incomplete }) => incomplete)
    .map(({ check, reason }) => `${check.id} was not evaluated: ${reason}`);
  for (const warning of [...warnings, ...gaps]) log.warning(warning);
  // A run on some resources need not concern every job.
  const isIdle = partial !== undefined && gaps.length === 0;
  return {
    status: isPartial(run) && !isIdle ? "partial" : "done",
    summary: summaryOf(results),
    findings: results.flatMap(({ findings }) => findings),
    resolved: results.flatMap(({ resolved }) => resolved),
  };
}
