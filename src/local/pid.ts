import { readFileSync } from "node:fs";
import { codeOf } from "../errors.js";

export function isAlive(pid: number): boolean {
  // Zero and negative numbers address whole groups of processes.
  if (!Number.isInteger(pid) || pid <= 0) return false;
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Empty when the process has ended or is hidden from this user. Only Linux answers without a child process. */
export async function commandLineOf(pid: number): Promise<string> {
  if (!isAlive(pid)) return "";
  if (process.platform === "linux") {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
    } catch (error) {
      if (["ENOENT", "ESRCH", "EACCES", "EPERM"].includes(codeOf(error) ?? "")) return "";
      throw error;
    }
  }
  const { run } = await import("./run.js");
  const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`;
  const { stdout } =
    process.platform === "win32"
      ? await run("powershell", ["-NoProfile", "-Command", query])
      : await run("ps", ["-ww", "-o", "command=", "-p", String(pid)]);
  return stdout;
}

export function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if (codeOf(error) !== "ESRCH") throw error;
  }
}
