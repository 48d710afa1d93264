import { createReadStream } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { codeOf, messageOf, SextantError } from "../errors.js";

export interface Input {
  readonly name: string;
  /** Found in a folder, not named by the user. */
  readonly found: boolean;
  /** False for standard input and pipes. */
  readonly rereadable: boolean;
  open(): AsyncIterable<Uint8Array>;
}

/** The files that the arguments stand for: folders are walked, without their hidden entries, and `-` is `stdin`. */
export async function findInputs(paths: readonly string[], stdin: () => AsyncIterable<Uint8Array>): Promise<Input[]> {
  const inputs: Input[] = [];
  const visited = new Set<string>();

  async function visit(path: string, found: boolean): Promise<void> {
    const entry = await stat(path);
    const identity = entry.isFile() || entry.isDirectory() ? await realpath(path) : path;
    if (visited.has(identity)) return;
    visited.add(identity);
    if (entry.isDirectory()) {
      const names = (await readdir(path)).filter((name) => !name.startsWith(".")).sort();
      for (const name of names) await visit(join(path, name), true);
    } else if (entry.isFile() || !found) {
      inputs.push({ name: path, found, rereadable: entry.isFile(), open: () => createReadStream(path) });
    }
  }

  for (const path of new Set(paths)) {
    if (path === "-") inputs.push({ name: "(standard input)", found: false, rereadable: false, open: stdin });
    else await visit(path, false).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  }
  return inputs;
}

function unreadable(path: string, error: unknown): SextantError {
  const place = error instanceof Error && "path" in error ? String(error.path) : path;
  const cause = codeOf(error) === "ENOENT" ? "no such file or folder" : messageOf(error);
  return new SextantError("usage", `Cannot read ${place}: ${cause}.`, "Check the path and its permissions.");
}
