import { yamlFilesIn } from "../../config/text-file.js";
import { type Fault, YamlSource } from "../../config/yaml.js";
import { SextantError } from "../../errors.js";
import { cronProblem } from "../cron.js";
import { JobReader } from "./job.js";
import { type GithubTrigger, KEYS, manifestShape } from "./shape.js";
import type { Job, Workflow } from "./workflow.js";

/** The manifests in some files and folders. Without `env`, the addresses of targets stay as they are written. */
export async function readWorkflows(paths: readonly string[], env?: NodeJS.ProcessEnv): Promise<Workflow[]> {
  const workflows: Workflow[] = [];
  for (const file of await yamlFilesIn(paths)) {
    const workflow = await readWorkflow(file, env);
    const other = workflows.find(({ id }) => id === workflow.id);
    if (other)
      throw new SextantError("usage", `${other.file} and ${file} both have the id ${other.id}.`, "Change one.");
    workflows.push(workflow);
  }
  return workflows;
}

export async function readWorkflow(file: string, env?: NodeJS.ProcessEnv): Promise<Workflow> {
  const source = await YamlSource.read(file, "Correct the file; docs/workflows.md lists its keys.");
  const { id, name = id, triggers, jobs: entries } = source.parse(manifestShape, KEYS);
  const { schedule = [], github = [] } = triggers ?? {};
  const faults: Fault[] = [
    ...schedule.flatMap(({ cron }, index) =>
      [cronProblem(cron) ?? []].flat().map((problem) => ({ path: ["triggers", "schedule", index, "cron"], problem })),
    ),
    ...github.flatMap((trigger, index) =>
      problemsOf(trigger).map((problem) => ({ path: ["triggers", "github", index], problem })),
    ),
  ];
  const jobs: Job[] = [];
  for (const [index, entry] of entries.entries()) {
    if (entries.findIndex((one) => one.id === entry.id) < index) {
      faults.push({ path: ["jobs", index, "id"], problem: "an earlier job has this id too" });
    }
    const job = await new JobReader(source, ["jobs", index], faults, env).read(entry);
    if (job) jobs.push(job);
  }
  if (faults.length > 0) throw source.error(faults);
  return { id, name, file, crons: schedule.map(({ cron }) => cron), github, jobs };
}

function problemsOf({ push, pull_request }: GithubTrigger): string[] {
  if (!push && !pull_request) return ["a github trigger needs push or pull_request"];
  return push?.branches && push.tags
    ? ["all filters must match, and no push is of both a branch and a tag; make them two triggers"]
    : [];
}
