import type { Rows } from "./format.js";
import { visible } from "./visible.js";

export function jsonText(value: unknown, indent?: number): string {
  return visible(JSON.stringify(value, null, indent), "\n");
}

export async function* ndjson(rows: Rows): AsyncGenerator<string> {
  for await (const row of rows) yield `${jsonText(row)}\n`;
}

/** One array. It is closed only after the last row, so a search that fails midway leaves no valid, shorter answer. */
export async function* json(rows: Rows): AsyncGenerator<string> {
  let started = false;
  for await (const row of rows) {
    yield `${started ? "," : "["}\n${jsonText(row, 2).replace(/^/gm, "  ")}`;
    started = true;
  }
  yield started ? "\n]\n" : "[]\n";
}
