import { settingsOf } from "../config/choose.js";
import type { Config } from "../config/shape.js";
import type { Graph } from "../graph/graph.js";
import { readStates } from "../graph/sync-states.js";
import { type RunOptions, WritingRun } from "../ingest/run.js";
import { closeRoster } from "../ingest/scopes/roster.js";
import { conclude } from "../ingest/write/conclude.js";
import { remapUnsettled } from "../ingest/write/settle.js";
import { GraphJob } from "./graph-job.js";
import type { Observer } from "./observer.js";
import type { Overrides } from "./sources.js";
import { accountSummary, type SyncSummary } from "./summary.js";
import { sync } from "./sync.js";
import type { Target } from "./target.js";

export interface GraphOptions extends RunOptions {
  readonly allowMassDelete?: boolean;
}

export async function syncGraph(
  graph: Graph,
  config: Config,
  options: GraphOptions & Overrides,
  observer: Observer,
): Promise<SyncSummary> {
  const leaseWaitMillis = config.lease_wait === undefined ? undefined : config.lease_wait * 1000;
  const target = await graphTarget(graph, { ...options, leaseWaitMillis, ...settingsOf(config) }, observer.note);
  return sync(config, options, target, observer);
}

export async function graphTarget(
  graph: Graph,
  options: GraphOptions,
  onWait: (message: string) => void,
): Promise<Target> {
  const run = await WritingRun.begin(graph, options, onWait);
  const jobOptions = { allowMassDelete: options.allowMassDelete === true, leaseWaitMillis: run.leaseWaitMillis };
  return {
    catalog: run.catalog,
    tag: run.tag,

    async open(source) {
      // Read first, so that an account which another run adds meanwhile is not taken for one that has gone.
      const before = await readStates(graph, source);
      return {
        run: (job) => run.write((writer) => new GraphJob(writer, job, before, jobOptions).run()),
        close: async (roster) =>
          (await closeRoster(graph, roster, before)).map(({ account = null, why }) =>
            accountSummary(roster, account, { gaps: [why] }),
          ),
      };
    },

    // Each job leaves alone the accounts that others hold at the time.
    finish: () =>
      run.write(async (writer) => {
        await remapUnsettled(writer);
        await conclude(writer);
      }),
  };
}
