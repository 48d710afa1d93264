import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { codeOf, messageOf, SextantError } from "../errors.js";

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw fileError(error);
  }
}

/** Readers take no lock, so they must see the old text or the new, never half of it. */
export function writePrivately(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, text, { mode: 0o600 });
  renameSync(draft, path);
}

export function fileError(cause: unknown): SextantError {
  return new SextantError(
    "failure",
    `Cannot use the files of the managed Neo4j: ${messageOf(cause)}`,
    "Check the path's permissions and free space, or set SEXTANT_HOME to a folder that you can write to.",
    { cause },
  );
}
