import { SextantError } from "./errors.js";
import { type GraphSettings, settingsFromEnvironment } from "./graph/settings.js";
import {
  findManaged,
  hasManagedData,
  type Managed,
  type Progress,
  sextantHome,
  startManaged,
} from "./local/managed.js";

// Which Neo4j a command uses: the one that NEO4J_URI selects, else the managed one.

/** Undefined if it is the managed one, and that is stopped. */
export async function findServer(env: NodeJS.ProcessEnv): Promise<GraphSettings | undefined> {
  const own = settingsFromEnvironment(env);
  if (own) return own;
  const managed = await findManaged(sextantHome(env));
  return managed && settingsOf(managed);
}

export async function requireServer(env: NodeJS.ProcessEnv): Promise<GraphSettings> {
  const settings = await findServer(env);
  if (settings) return settings;
  const home = sextantHome(env);
  throw new SextantError(
    "failure",
    `The managed Neo4j in ${home} is not running, and NEO4J_URI is not set.`,
    hasManagedData(home)
      ? "Run `sextant db start`."
      : "Run `sextant db start`, or load something: `sextant import FILE` and `sextant demo` start it themselves.",
  );
}

export async function findOrStartServer(env: NodeJS.ProcessEnv, progress: Progress): Promise<GraphSettings> {
  return (await findServer(env)) ?? settingsOf(await startManaged(sextantHome(env), progress));
}

function settingsOf({ uri, username, password }: Managed): GraphSettings {
  return { uri, username, password, managed: true };
}
