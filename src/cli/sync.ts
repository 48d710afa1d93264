import type { LiveCloud } from "../catalog/kind.js";
import { chooseConfig } from "../config/choose.js";
import type { Config } from "../config/shape.js";
import { findOrStartServer } from "../connect.js";
import { jsonText } from "../output/json.js";
import { fileTarget } from "../sync/file-target.js";
import { syncGraph } from "../sync/graph-target.js";
import type { Observer } from "../sync/observer.js";
import { sourcesToSync } from "../sync/sources.js";
import type { SyncSummary } from "../sync/summary.js";
import { sync } from "../sync/sync.js";
import { EXIT, endProcess, reportError } from "./report.js";
import { jsonLog, terminalLog } from "./sync-log.js";
import { printSyncSummary } from "./sync-summary.js";
import { print } from "./terminal.js";
import { withGraph } from "./with-graph.js";

interface SyncFlags {
  readonly config?: string;
  readonly region?: string[];
  readonly save?: string;
  readonly allowMassDelete?: boolean;
  readonly updateTag?: number;
  readonly timeout?: number;
  readonly json?: boolean;
}

const EXIT_CODES = { done: EXIT.done, partial: EXIT.partlyDone, failed: EXIT.failed } as const;

export async function syncCommand(clouds: LiveCloud[], flags: SyncFlags): Promise<void> {
  const { config: whole, file } = await chooseConfig(clouds, flags.config, process.env);
  const config = sourcesToSync(whole, file, flags.region);
  const log = process.stderr.isTTY ? terminalLog() : await jsonLog();
  try {
    if (file) log.note(`Sources from ${file}`);
    const summary = await (flags.save === undefined
      ? toGraph(config, flags, log)
      : toFile(flags.save, config, flags, log));
    log.end(summary);
    process.exitCode = EXIT_CODES[summary.status];
    await (flags.json ? print(jsonText(summary)) : printSyncSummary(summary, flags.save));
  } catch (error) {
    process.exitCode = (await reportError(error, "", log.error)) || process.exitCode;
  }
  endProcess();
}

async function toGraph(config: Config, flags: SyncFlags, observer: Observer): Promise<SyncSummary> {
  return withGraph(await findOrStartServer(process.env, observer.note), (graph) =>
    syncGraph(graph, config, { ...flags, regions: flags.region }, observer),
  );
}

async function toFile(path: string, config: Config, flags: SyncFlags, observer: Observer): Promise<SyncSummary> {
  const target = await fileTarget(path, config.userKinds);
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      target.discard();
      process.kill(process.pid, signal);
    });
  }
  try {
    return await sync(config, { regions: flags.region, timeout: flags.timeout }, target, observer);
  } finally {
    target.discard();
  }
}
