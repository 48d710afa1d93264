import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SextantError } from "../../errors.js";
import { readIfPresent } from "../files.js";
import type { Layout } from "../layout.js";
import { signal } from "../pid.js";
import type { Way } from "../way.js";
import { CONSOLE_LOG, DEBUG_LOG, launchJava, SERVER_LOG } from "./launch.js";
import { serverPid } from "./process.js";

/** What Neo4j keeps in its data folder. Anything else there, such as a dump, is the user's. */
const STORES = ["databases", "transactions", "dbms"];

const ESCALATION = [
  { name: "SIGTERM", patienceMs: 120_000 },
  { name: "SIGKILL", patienceMs: 10_000 },
] as const;

/** Neo4j as a detached Java process, with its data in the home. */
export function javaWay(layout: Layout): Way {
  const read = (name: string) => readIfPresent(join(layout.logs, name)) ?? "";
  return {
    isRunning: async () => (await serverPid(layout)) !== undefined,
    launch: (launch, progress) => launchJava(layout, launch, progress),
    ownsPorts: () => existsSync(layout.ready) || read(SERVER_LOG).includes(" Started."),
    log: async () => [DEBUG_LOG, SERVER_LOG, CONSOLE_LOG].map(read).join("\n"),
    logPlace: `the logs in ${layout.logs}`,
    stop: () => stop(layout),
    erase: async () => {
      for (const store of STORES) await rm(join(layout.data, store), { recursive: true, force: true });
    },
  };
}

async function stop(layout: Layout): Promise<void> {
  for (const { name, patienceMs } of ESCALATION) {
    const pid = await serverPid(layout);
    if (pid === undefined) break;
    signal(pid, name);
    const deadline = Date.now() + patienceMs;
    while (Date.now() < deadline && (await serverPid(layout)) !== undefined) await sleep(50);
  }
  const survivor = await serverPid(layout);
  if (survivor !== undefined) {
    throw new SextantError("failure", `Neo4j (process ${survivor}) does not stop.`, "Check the disk that it uses.");
  }
  await rm(layout.pid, { force: true });
}
