import { SextantError } from "../errors.js";
import { addressOf, settingsFromEnvironment } from "../graph/settings.js";
import { findManaged, type Managed, resetManaged, sextantHome, startManaged, stopManaged } from "../local/managed.js";
import { EXIT } from "./report.js";
import { confirm, print, tell } from "./terminal.js";

const home = () => sextantHome(process.env);

export async function start(): Promise<void> {
  await print(describeManaged(await startManaged(home(), tell)));
  noteOtherServer();
}

export async function stop(): Promise<void> {
  await print((await stopManaged(home())) ? "Neo4j has stopped. The graph stays." : "Neo4j was not running.");
  noteOtherServer();
}

/** Exits with 1 if the server does not answer, so that scripts can ask. */
export async function status(): Promise<void> {
  const own = settingsFromEnvironment(process.env);
  if (own) {
    const { withGraph } = await import("./with-graph.js");
    return withGraph(own, () => print(`Neo4j is running at ${addressOf(own)}, which NEO4J_URI selects.`));
  }
  const managed = await findManaged(home());
  if (managed === undefined) process.exitCode = EXIT.failed;
  await print(
    managed ? describeManaged(managed) : `The Neo4j in ${home()} is stopped. \`sextant db start\` starts it.`,
  );
}

export async function reset({ yes }: { yes?: boolean }): Promise<void> {
  const own = settingsFromEnvironment(process.env);
  if (own) {
    throw new SextantError(
      "usage",
      `NEO4J_URI selects ${addressOf(own)}, and Sextant erases only the Neo4j that it runs itself.`,
      "Unset NEO4J_URI to erase that one.",
    );
  }
  if (!yes) await confirm(`This erases the whole graph in ${home()}.`);
  await resetManaged(home(), tell);
  await print("The graph is empty.");
}

function describeManaged({ uri, browserUrl, username, passwordFile }: Managed): string {
  return [
    "Neo4j is running.",
    `  Bolt      ${uri}`,
    `  Browser   ${browserUrl}`,
    `  User      ${username}`,
    `  Password  in ${passwordFile}`,
  ].join("\n");
}

function noteOtherServer(): void {
  const own = settingsFromEnvironment(process.env);
  if (own) tell(`note: This is the managed Neo4j. Other commands use ${addressOf(own)}, because NEO4J_URI is set.`);
}
