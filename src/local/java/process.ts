import { statSync } from "node:fs";
import { readIfPresent } from "../files.js";
import type { Layout } from "../layout.js";
import { commandLineOf, isAlive } from "../pid.js";

/**
 * An argument that tells this home's server from any process that inherits its pid. It names the folder by inode,
 * which holds through a symbolic link or a move, and not for a copy.
 */
export function markOf(layout: Layout): string {
  const { dev, ino } = statSync(layout.folder, { bigint: true });
  return `-Dsextant.folder=[${dev}:${ino}]`;
}

/** The pid of this home's server, proven by its command line and so safe to signal. */
export async function serverPid(layout: Layout): Promise<number | undefined> {
  const pid = recordedPid(layout);
  const commandLine = await commandLineOf(pid);
  return commandLine !== "" && commandLine.includes(markOf(layout)) ? pid : undefined;
}

/** Without a child process. Off Linux that leaves only the pid, so the caller must also find the port open. */
export async function seemsRunning(layout: Layout): Promise<boolean> {
  return process.platform === "linux" ? (await serverPid(layout)) !== undefined : isAlive(recordedPid(layout));
}

function recordedPid(layout: Layout): number {
  return Number(readIfPresent(layout.pid));
}
