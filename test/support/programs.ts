import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "vitest";

export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A test that gets the path of the first of the programs. Without any it is skipped with a note, and fails in CI. */
export function testWith(names, title, body, timeout = undefined) {
  const program = findProgram(...names);
  const missing = `there is no ${names[0]} on the PATH`;
  if (program) return test(title, () => body(program), timeout);
  if (process.env.CI) return test(title, () => Promise.reject(new Error(missing)));
  console.warn(`Skipping "${title}": ${missing}`);
  return test.skip(`${title}: ${missing}`, () => {});
}
