import { existsSync } from "node:fs";
import { LIVE_CLOUDS, type LiveCloud } from "../catalog/kind.js";
import { SextantError } from "../errors.js";
import { readConfig } from "./read.js";
import type { Config } from "./shape.js";

const DEFAULT_FILES = ["sextant.yaml", "sextant.yml"];

/** The sources of the named clouds, or all, and the file that they are from. A cloud needs no file. */
export async function chooseConfig(
  clouds: readonly LiveCloud[],
  given: string | undefined,
  env: NodeJS.ProcessEnv,
): Promise<{ config: Config; file?: string }> {
  const file = fileOf(given);
  return { config: await configOf(clouds, file, env), file };
}

export async function configOf(
  clouds: readonly LiveCloud[],
  file: string | undefined,
  env: NodeJS.ProcessEnv,
): Promise<Config> {
  const named = [...new Set(clouds)];
  const unknown = named.find((cloud) => !LIVE_CLOUDS.includes(cloud));
  if (unknown) throw new SextantError("usage", `There is no cloud ${unknown}.`, "Name aws, gcp or azure.");
  return file === undefined ? { sources: named.map((cloud) => ({ cloud })) } : readConfig(file, env, named);
}

/** For a command that calls no cloud. */
export async function chooseSettings(given: string | undefined, env: NodeJS.ProcessEnv): Promise<KeptSettings> {
  const file = fileOf(given);
  return file === undefined ? {} : settingsOf(await readConfig(file, env, "none"));
}

/** What a file says of the graph itself. The graph keeps it for the runs that do not say. */
interface KeptSettings {
  readonly userKinds?: string;
  readonly historyDays?: number;
}

export function settingsOf({ userKinds, history_days }: Config): KeptSettings {
  return { userKinds, historyDays: history_days };
}

function fileOf(given: string | undefined): string | undefined {
  return given ?? DEFAULT_FILES.find((name) => existsSync(name));
}
