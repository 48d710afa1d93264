import { existsSync } from "node:fs";
import { SextantError } from "../errors.js";
import { isObject, type Json, parseJson } from "../json.js";
import { readIfPresent, writePrivately } from "./files.js";
import type { Layout } from "./layout.js";
import type { Ports } from "./ports.js";

/** The Compose project is recorded, not derived from the path, so that a moved home keeps its volume. */
export type Choice = { readonly way: "java" } | { readonly way: "docker"; readonly project: string };

/** What a home remembers between starts. */
export type State = Choice & { readonly ports: Ports };

export function wasStarted(layout: Layout): boolean {
  return existsSync(layout.state) || existsSync(layout.systemDatabase);
}

// Checked by hand: every search reads this file, and should not wait for zod to load.
export function readState(layout: Layout): State | undefined {
  const text = readIfPresent(layout.state);
  if (text === undefined) return undefined;
  const json = parseJson(text);
  if (isObject(json) && isObject(json.ports) && isPort(json.ports.bolt) && isPort(json.ports.http)) {
    const ports = { bolt: json.ports.bolt, http: json.ports.http };
    if (json.way === "java") return { way: "java", ports };
    if (json.way === "docker" && typeof json.project === "string" && /^sextant-\w+$/.test(json.project)) {
      return { way: "docker", project: json.project, ports };
    }
  }
  throw new SextantError(
    "failure",
    `${layout.state} is damaged.`,
    "Delete it and run `sextant db start`. A graph in the data folder beside it is kept.",
  );
}

export function writeState(layout: Layout, state: State): void {
  writePrivately(layout.state, `${JSON.stringify(state, null, 2)}\n`);
}

function isPort(value: Json | undefined): value is number {
  return typeof value === "number" && Number.isInteger(value) && value > 0 && value < 65_536;
}
