import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";

export const SHARED = fileURLToPath(new URL("../../../shared", import.meta.url));

export function sample(path) {
  return join(SHARED, "samples", path);
}

/** Tests of real provider output, which lies beside the project. In CI its absence fails them. */
export function describeWithSamples(name, body) {
  if (process.env.CI || existsSync(join(SHARED, "samples"))) return describe(name, body);
  console.warn(`Skipping "${name}": there is no folder ${SHARED}/samples`);
  test.skip(`${name}: there is no folder ../shared/samples`, () => {});
}
