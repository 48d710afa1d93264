import { resolve } from "node:path";
import envPaths from "env-paths";
import { seemsRunning } from "./java/process.js";
import { type Layout, layoutOf } from "./layout.js";
import { readPassword, USERNAME } from "./password.js";
import { accepts, LOOPBACK } from "./ports.js";
import { readState, type State, wasStarted } from "./state.js";
import type { Progress } from "./way.js";

// Every search loads this file, so the code that starts and stops servers is imported only when it is needed.

export type { Progress };

export interface Managed {
  uri: string;
  browserUrl: string;
  username: string;
  password: string;
  passwordFile: string;
  home: string;
  way: "java" | "docker";
}

/** `SEXTANT_HOME`, else the platform's data folder. */
export function sextantHome(env: NodeJS.ProcessEnv): string {
  return resolve(env.SEXTANT_HOME || envPaths("sextant", { suffix: "" }).data);
}

/** The home's server if it is running. Throws if it runs and its password file is lost. */
export async function findManaged(home: string): Promise<Managed | undefined> {
  const layout = layoutOf(home);
  const state = readState(layout);
  if (state === undefined) return undefined;
  const exists =
    state.way === "java"
      ? await seemsRunning(layout)
      : await (await import("./docker/engine.js")).containerRuns(state.project);
  return exists && (await accepts(state.ports.bolt)) ? describe(layout, state) : undefined;
}

/** Whether a server was ever started in this home. */
export function hasManagedData(home: string): boolean {
  return wasStarted(layoutOf(home));
}

/** Starts the server unless it runs, and returns when it accepts queries. It outlives this process. */
export async function startManaged(home: string, progress: Progress): Promise<Managed> {
  const layout = layoutOf(home);
  const { start } = await import("./lifecycle.js");
  return describe(layout, await start(layout, progress));
}

/** Waits until the server is gone. False if it was not running. */
export async function stopManaged(home: string): Promise<boolean> {
  const { stop } = await import("./lifecycle.js");
  return stop(layoutOf(home));
}

/** Erases the graph and nothing else. A server that was running runs again afterwards. */
export async function resetManaged(home: string, progress: Progress): Promise<void> {
  const { reset } = await import("./lifecycle.js");
  await reset(layoutOf(home), progress);
}

function describe(layout: Layout, { way, ports }: State): Managed {
  return {
    uri: `bolt://${LOOPBACK}:${ports.bolt}`,
    browserUrl: `http://${LOOPBACK}:${ports.http}/browser/`,
    username: USERNAME,
    password: readPassword(layout),
    passwordFile: layout.password,
    home: layout.home,
    way,
  };
}
