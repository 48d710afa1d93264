import { visible } from "../output/visible.js";
import type { Observer, Progress } from "../sync/observer.js";
import type { SyncSummary } from "../sync/summary.js";
import { showProgress, tell } from "./terminal.js";

export interface SyncLog extends Observer {
  error(text: string): void;
  end(summary: SyncSummary): void;
}

const BAR_WIDTH = 24;

/** For a person: a bar, with notes and warnings above it. What failed is in the summary. */
export function terminalLog(): SyncLog {
  const started = Date.now();
  let latest: Progress = { records: 0, expected: 0, accountsDone: 0, accounts: 0 };
  const draw = () =>
    showProgress(progressLine(latest, Date.now() - started).slice(0, (process.stderr.columns || 80) - 1));
  const timer = setInterval(draw, 200).unref();
  const stop = () => {
    clearInterval(timer);
    showProgress("");
  };
  return {
    progress(progress) {
      latest = progress;
    },
    note: (message) => tell(visible(message)),
    warning: (message) => tell(visible(`warning: ${message}`)),
    account() {},
    error(text) {
      stop();
      tell(`error: ${text}`);
    },
    end: stop,
  };
}

/** No listing says how long it is, so the bar counts accounts, and the part that is done of what has been listed. */
export function progressLine({ records, expected, accountsDone, accounts }: Progress, millis: number): string {
  const underWay = accountsDone < accounts && expected > 0 ? 0.9 * Math.min(1, records / expected) : 0;
  const filled = Math.round((BAR_WIDTH * (accountsDone + underWay)) / Math.max(1, accounts));
  const bar = "█".repeat(filled).padEnd(BAR_WIDTH, "░");
  return `${bar} ${accountsDone}/${accounts} accounts, ${records} records, ${Math.floor(millis / 1000)} s`;
}

/** The SDKs and Node warn in plain text. */
export function logWarningsTo(log: { warn(message: string): void }): void {
  process.removeAllListeners("warning").on("warning", ({ message }) => log.warn(message));
  console.warn = (...parts) => log.warn(parts.join(" "));
}

const PROGRESS_MILLIS = 15_000;

/** For a scheduler: a line of JSON for each event, on standard error. */
export async function jsonLog(): Promise<SyncLog> {
  const { pino } = await import("pino");
  const log = pino({ name: "sextant" }, process.stderr);
  let latest: Progress | undefined;
  const timer = setInterval(() => latest && log.info(latest, "Syncing"), PROGRESS_MILLIS).unref();
  logWarningsTo(log);
  return {
    progress(progress) {
      latest = progress;
    },
    note: (message) => log.info(message),
    warning: (message) => log.warn(message),
    account({ failures, ...summary }) {
      const { cloud, account, source, status } = summary;
      for (const { reason, ...scope } of failures) log.error({ cloud, account, source, ...scope }, reason);
      log[status === "done" ? "info" : "warn"](
        summary,
        `${account === null ? source : `${cloud} ${account}`}: ${status}`,
      );
    },
    error: (text) => log.fatal(text),
    end({ accounts, warnings, ...totals }) {
      clearInterval(timer);
      log[totals.status === "done" ? "info" : "warn"](totals, `Sync ended: ${totals.status}`);
    },
  };
}
