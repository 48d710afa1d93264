import { randomUUID } from "node:crypto";
import { mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../errors.js";
import { isAlive } from "./pid.js";

const HEARTBEAT_MS = 2000;
/** A holder that is silent this long has died, and its pid now belongs to another program. */
const SILENCE_MS = 60_000;

/**
 * Runs `work` while no other process holds the lock at `path`.
 *
 * The lock is a folder with one file, named after its holder. A rename cannot replace a folder that has a file in it,
 * and a dead holder's file is removed by its unique name, so two waiters never both take over.
 */
export async function withLock<T>(path: string, onWait: () => void, work: () => Promise<T>): Promise<T> {
  const holder = `${process.pid}-${randomUUID()}`;
  for (let tries = 0; !(await take(path, holder)); tries++) {
    if (tries === 1) onWait();
    await sleep(100);
  }
  const heartbeat = setInterval(() => {
    utimes(join(path, holder), new Date(), new Date()).catch(() => clearInterval(heartbeat));
  }, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await release(path, holder);
  }
}

async function take(path: string, holder: string): Promise<boolean> {
  const draft = `${path}.${holder}`;
  await mkdir(draft);
  try {
    await writeFile(join(draft, holder), "");
    await rename(draft, path);
    return true;
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    const held = process.platform === "win32" ? ["EPERM"] : ["ENOTEMPTY", "EEXIST"];
    if (!held.includes(codeOf(error) ?? "")) throw error;
    await releaseIfAbandoned(path);
    return false;
  }
}

async function releaseIfAbandoned(path: string): Promise<void> {
  try {
    const [holder] = await readdir(path);
    if (holder === undefined) return await removeIfEmpty(path);
    const silence = Date.now() - (await stat(join(path, holder))).mtimeMs;
    if (!isAlive(Number.parseInt(holder, 10)) || silence > SILENCE_MS) await release(path, holder);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

async function release(path: string, holder: string): Promise<void> {
  await rm(join(path, holder), { force: true });
  await removeIfEmpty(path);
}

async function removeIfEmpty(path: string): Promise<void> {
  try {
    await rmdir(path);
  } catch (error) {
    if (!["ENOENT", "ENOTEMPTY", "EEXIST"].includes(codeOf(error) ?? "")) throw error;
  }
}
