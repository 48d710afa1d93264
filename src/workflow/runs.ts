import { z } from "zod";
import type { Graph } from "../graph/graph.js";
import { hasDied } from "../graph/leases.js";
import { damaged, isMap } from "../graph/rows.js";
import { storedTime } from "../graph/stored-time.js";
import { parseJson } from "../json.js";

/** For each workflow. */
const RUNS_KEPT = 1000;

const jobShape = z.object({
  id: z.string(),
  type: z.enum(["sync", "check", "decide"]),
  status: z.enum(["done", "partial", "failed", "skipped"]),
  summary: z.string(),
  ...{ open: z.number(), new: z.number(), resolved: z.number(), notifications: z.number() },
});

const runShape = z.object({
  run: z.string(),
  workflow: z.string(),
  trigger: z.enum(["manual", "schedule", "push", "pull_request"]),
  status: z.enum(["running", "done", "partial", "failed", "interrupted"]),
  started: storedTime,
  ended: storedTime.nullable().default(null),
  /** It was asked for only some jobs or resources. */
  narrowed: z.boolean(),
  jobs: z.preprocess((text) => parseJson(String(text)), z.array(jobShape)),
});

export type JobRecord = z.infer<typeof jobShape>;
export type RunRecord = z.infer<typeof runShape>;

export async function saveRun(graph: Graph, record: RunRecord): Promise<void> {
  const millis = (text: string | null) => (text === null ? null : BigInt(Date.parse(text)));
  const run = {
    ...record,
    started: millis(record.started),
    ended: millis(record.ended),
    jobs: JSON.stringify(record.jobs),
  };
  await graph.write("workflow/save-run", { run, others: BigInt(RUNS_KEPT - 1) });
}

/** The latest first. */
export async function readRuns(graph: Graph, workflow: string | undefined, limit: number): Promise<RunRecord[]> {
  return (await graph.read("workflow/runs", { workflow, limit: BigInt(limit) })).map(({ run, lease }) => {
    const { data } = runShape.safeParse(run);
    if (data === undefined) throw damaged("a SextantRun node");
    const isAlive = isMap(lease) && !hasDied(lease);
    return data.status === "running" && !isAlive ? { ...data, status: "interrupted" } : data;
  });
}
