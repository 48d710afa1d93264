import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const root = mkdtempSync(join(tmpdir(), "sextant-files-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export function scratchFolder() {
  return mkdtempSync(join(root, "f"));
}

export function scratchFile(content, name = "export.json") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export function ndjson(records) {
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}

export function ndjsonFile(records) {
  return scratchFile(ndjson(records), "export.ndjson");
}
