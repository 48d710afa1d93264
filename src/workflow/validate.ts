import { PreparedCheck } from "../checks/evaluate.js";
import { SextantError } from "../errors.js";
import type { Outline } from "../graph/outline.js";
import type { JobContext } from "./context.js";
import { sourcesOf } from "./jobs/sync.js";
import type { Job } from "./manifest/workflow.js";
import { checkInput } from "./policy/input.js";
import { checkPolicy } from "./policy/policy.js";

/**
 * Holds the jobs' searches and queries against the kinds, and compiles their policies. With `settings` it reads what
 * they would sync, too. Gives the warnings.
 */
export async function validateJobs(
  jobs: readonly Job[],
  outline: Outline,
  settings?: Pick<JobContext, "config" | "env">,
): Promise<string[]> {
  const warnings: string[] = [];
  const errors: SextantError[] = [];
  const attempt = async (work: () => unknown, place = (error: SextantError) => error) => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof SextantError)) throw error;
      errors.push(place(error));
    }
  };
  // Before its first sync, a graph lacks the kinds that are not declared.
  const awaitsKinds = settings !== undefined && outline.empty && jobs.some(({ task }) => task.type === "sync");
  const againstKinds = async (work: () => unknown) => {
    const before = errors.length;
    await attempt(work);
    if (awaitsKinds) warnings.push(...errors.splice(before).map(({ message }) => message));
  };
  for (const { task, notify, placed } of jobs) {
    if (task.type === "sync" && settings) await attempt(() => sourcesOf(task, settings), placed);
    for (const check of task.type === "check" ? task.checks : []) {
      await againstKinds(() => new PreparedCheck(check, outline, { now: new Date() }));
    }
    const policies = [
      [task.type === "decide" ? task.policy : undefined, "decisions"],
      [notify?.policy, "notifications"],
    ] as const;
    for (const [policy, output] of policies) {
      if (policy === undefined) continue;
      await againstKinds(() => warnings.push(...checkInput(policy, outline)));
      await attempt(() => checkPolicy(policy, output));
    }
  }
  if (errors[0] === undefined) return warnings;
  const each = (part: "message" | "remedy") => [...new Set(errors.map((error) => error[part]))].join("\n");
  throw new SextantError(errors[0].fault, each("message"), each("remedy"));
}
