import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Logger, pino } from "pino";
import { findOrStartServer } from "../connect.js";
import { messageOf, SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { readOutline } from "../graph/outline.js";
import { scrubText } from "../ingest/scrub/scrub.js";
import { type Runner, Scheduler } from "../serve/scheduler.js";
import { listen } from "../serve/server.js";
import { nextTime } from "../workflow/cron.js";
import { readWorkflows } from "../workflow/manifest/read.js";
import type { Workflow } from "../workflow/manifest/workflow.js";
import { type RunOptions, runWorkflow, WorkflowBusy } from "../workflow/run.js";
import { validateJobs } from "../workflow/validate.js";
import { endProcess } from "./report.js";
import { logWarningsTo } from "./sync-log.js";
import { withGraph } from "./with-graph.js";

interface ServeFlags {
  readonly host: string;
  readonly port: number;
  readonly config?: string;
  readonly grace: number;
}

const SHORTEST_TOKEN = 16;
/** For an aborted job to record that it was. A sync cannot be aborted, and loses nothing when it is cut off. */
const LAST_WORDS_MILLIS = 2000;

export async function serve(paths: string[], { host, port, config, grace }: ServeFlags): Promise<void> {
  const { env } = process;
  const workflows = await readWorkflows(paths, env);
  const secrets = secretsOf(env, workflows);
  const log = pino({ name: "sextant" }, process.stderr);
  logWarningsTo(log);
  if (secrets.token === undefined) log.warn("SEXTANT_TOKEN is not set, so /graphql and /metrics refuse everyone.");

  await withGraph(await findOrStartServer(env, (message) => log.info(message)), async (graph) => {
    const jobs = workflows.flatMap((workflow) => workflow.jobs);
    for (const warning of await validateJobs(jobs, await readOutline(graph), { config, env })) log.warn(warning);
    const [stopping, aborting] = [new AbortController(), new AbortController()];
    const scheduler = new Scheduler(
      runner(graph, log, { env, config, stopping: stopping.signal, signal: aborting.signal }),
      stopping.signal,
    );
    const server = await listen(graph, workflows, scheduler, {
      host,
      port,
      ...secrets,
      onError: (error) => log.error(explained(error)),
    });
    for (const signal of ["SIGTERM", "SIGINT"])
      process.on(signal, () => (stopping.signal.aborted ? aborting : stopping).abort());

    const address = server.address();
    const url = `http://${host.includes(":") ? `[${host}]` : host}:${typeof address === "object" ? address?.port : port}`;
    log.info({ url }, `Listening on ${url}`);
    for (const workflow of workflows) {
      const next = nextTime(workflow.crons, new Date());
      if (next === undefined && workflow.github.length === 0)
        log.warn({ workflow: workflow.id }, "It has no trigger, and will not run.");
      else log.info({ workflow: workflow.id, next }, "Loaded");
      void scheduler.follow(workflow);
    }

    await once(stopping.signal, "abort");
    log.info(`Stopping. What is under way has ${grace} s to end.`);
    const ended = Promise.all([scheduler.idle(), new Promise((resolve) => server.close(resolve))]);
    await Promise.race([ended, sleep(grace * 1000, undefined, { signal: aborting.signal }).catch(() => {})]);
    aborting.abort();
    server.closeAllConnections();
    await Promise.race([ended, sleep(LAST_WORDS_MILLIS)]);
    log.info("Stopped");
    // A sync that goes on must not find its connection closed, and record that as a failure.
    endProcess();
    await new Promise(() => {});
  });
}

function secretsOf(env: NodeJS.ProcessEnv, workflows: readonly Workflow[]): { token?: string; githubSecret?: string } {
  const [token, githubSecret] = [
    env.SEXTANT_TOKEN?.trim() || undefined,
    env.SEXTANT_GITHUB_SECRET?.trim() || undefined,
  ];
  if (token !== undefined && token.length < SHORTEST_TOKEN) {
    throw new SextantError(
      "usage",
      `SEXTANT_TOKEN is shorter than ${SHORTEST_TOKEN} characters.`,
      "Make one with `openssl rand -hex 32`.",
    );
  }
  const hooked = workflows.find(({ github }) => github.length > 0);
  if (hooked && githubSecret === undefined) {
    throw new SextantError(
      "usage",
      `${hooked.file} has a github trigger, and SEXTANT_GITHUB_SECRET is not set.`,
      "Set it to the secret of the webhook.",
    );
  }
  return { token, githubSecret };
}

function runner(graph: Graph, parent: Logger, options: Omit<RunOptions, "trigger" | "log">): Runner {
  return {
    skipped: ({ id }) => parent.warn({ workflow: id }, "It is due, and skipped, as it is still running."),
    async run(workflow, trigger) {
      const logger = parent.child({ workflow: workflow.id });
      const log = {
        note: (message: string) => logger.info(message),
        warning: (message: string) => logger.warn(message),
      };
      try {
        const { record } = await runWorkflow(graph, workflow, { ...options, trigger, log });
        const { workflow: _, ...told } = record;
        logger[record.status === "done" ? "info" : record.status === "failed" ? "error" : "warn"](
          told,
          `Run ended: ${record.status}`,
        );
      } catch (error) {
        if (error instanceof WorkflowBusy) throw error;
        logger.error(explained(error));
      }
    },
  };
}

function explained(error: unknown): string {
  return error instanceof SextantError
    ? `${error.message} ${error.remedy}`
    : scrubText((error instanceof Error && error.stack) || messageOf(error));
}
