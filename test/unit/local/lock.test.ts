import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { withLock } from "../../../src/local/lock.js";
import { bareMachine, quiet } from "./sandbox.js";

function lockHeldBy(pid: number, since: Date): string {
  const lock = join(bareMachine().root, "lock");
  mkdirSync(lock);
  writeFileSync(join(lock, `${pid}-holder`), "");
  utimesSync(join(lock, `${pid}-holder`), since, since);
  return lock;
}

describe("a lock", () => {
  it("left by a dead process goes to one waiter at a time", async () => {
    const lock = lockHeldBy(spawnSync(process.execPath, ["-e", ""]).pid, new Date());
    const events: string[] = [];
    const work = async () => {
      events.push("in");
      await sleep(20);
      events.push("out");
    };
    await Promise.all(Array.from({ length: 6 }, () => withLock(lock, quiet, work)));
    expect(events.join(" ")).toBe("in out ".repeat(6).trim());
  });

  it("is taken from a long-silent holder whose pid is in use again", async () => {
    expect(await withLock(lockHeldBy(process.pid, new Date(0)), quiet, async () => "done")).toBe("done");
  });

  it("is released when the work fails", async () => {
    const lock = join(bareMachine().root, "lock");
    await expect(withLock(lock, quiet, () => Promise.reject(new Error("failed")))).rejects.toThrow("failed");
    expect(existsSync(lock)).toBe(false);
  });
});
