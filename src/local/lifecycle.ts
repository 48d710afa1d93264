import { chmod, mkdir, rm } from "node:fs/promises";
import { messageOf } from "../errors.js";
import { chooseWay } from "./choose-way.js";
import { dockerWay } from "./docker/way.js";
import { fileError } from "./files.js";
import { javaWay } from "./java/way.js";
import type { Layout } from "./layout.js";
import { withLock } from "./lock.js";
import { lostItsPort } from "./log-cause.js";
import { ensurePassword, readPassword } from "./password.js";
import { ANY_PORTS, freePorts, type Ports, STANDARD_PORTS } from "./ports.js";
import { untilReady } from "./ready.js";
import { readSettings } from "./settings.js";
import { type Choice, readState, type State, wasStarted, writeState } from "./state.js";
import type { Progress, Way } from "./way.js";

const PORT_ATTEMPTS = 3;

/** `firstPorts` are preferred by a home that remembers none. */
export function start(layout: Layout, progress: Progress, firstPorts: Ports = STANDARD_PORTS): Promise<State> {
  return exclusively(layout, progress, () => startLocked(layout, progress, firstPorts));
}

export async function stop(layout: Layout): Promise<boolean> {
  if (!wasStarted(layout)) return false;
  return exclusively(
    layout,
    () => {},
    () => stopIfRunning(recordedWay(layout)),
  );
}

export async function reset(layout: Layout, progress: Progress): Promise<void> {
  if (!wasStarted(layout)) return;
  await exclusively(layout, progress, async () => {
    const way = recordedWay(layout);
    const wasRunning = await stopIfRunning(way);
    progress("Erasing the graph");
    await way.erase();
    ensurePassword(layout);
    if (wasRunning) await startLocked(layout, progress, STANDARD_PORTS);
  });
}

async function startLocked(layout: Layout, progress: Progress, firstPorts: Ports): Promise<State> {
  const known = readState(layout);
  if (!wasStarted(layout)) ensurePassword(layout);
  const password = readPassword(layout);
  const choice: Choice = known ?? (wasStarted(layout) ? { way: "java" } : await chooseWay());
  const way = wayOf(layout, choice);

  if (known && (await way.isRunning())) {
    await untilReady(way, layout, known.ports, password);
    return known;
  }
  // A server whose record is gone listens on ports that nobody knows.
  if (!known) await stopIfRunning(way);

  const settings = readSettings(layout.overrides);
  for (let attempt = 1; ; attempt++) {
    const ports = await freePorts(attempt === 1 ? (known?.ports ?? firstPorts) : ANY_PORTS);
    const state = { ...choice, ports };
    await rm(layout.ready, { force: true });
    writeState(layout, state);
    try {
      await way.launch({ ports, password, settings }, progress);
      await untilReady(way, layout, ports, password);
      return state;
    } catch (error) {
      // Why the start failed matters more than why the clean-up did.
      await way.stop().catch((stopError: unknown) => progress(messageOf(stopError)));
      // Seconds pass between choosing a port and binding it, and another home may start in them.
      if (attempt < PORT_ATTEMPTS && lostItsPort(messageOf(error))) continue;
      // A way that never worked here does not bind the home.
      if (!known) await rm(layout.state, { force: true });
      throw error;
    }
  }
}

async function stopIfRunning(way: Way): Promise<boolean> {
  if (!(await way.isRunning())) return false;
  await way.stop();
  return true;
}

/** Only the Java way keeps data in the home, so data without a record is its data. */
function recordedWay(layout: Layout): Way {
  return wayOf(layout, readState(layout) ?? { way: "java" });
}

function wayOf(layout: Layout, choice: Choice): Way {
  return choice.way === "java" ? javaWay(layout) : dockerWay(layout, choice.project);
}

async function exclusively<T>(layout: Layout, progress: Progress, work: () => Promise<T>): Promise<T> {
  try {
    await mkdir(layout.folder, { recursive: true, mode: 0o700 });
    await chmod(layout.folder, 0o700);
    return await withLock(layout.lock, () => progress("Waiting for another command to start or stop Neo4j"), work);
  } catch (error) {
    throw error instanceof Error && "path" in error ? fileError(error) : error;
  }
}
