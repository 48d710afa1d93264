import { SextantError } from "../errors.js";
import { readIfPresent, writePrivately } from "./files.js";
import type { Layout } from "./layout.js";

export const USERNAME = "neo4j";

export function readPassword(layout: Layout): string {
  const password = storedPassword(layout);
  if (password === undefined) throw passwordError(layout, "is missing or empty");
  return password;
}

/** Only for a database that has no password yet: an existing one would refuse a new password. */
export function ensurePassword(layout: Layout): void {
  if (storedPassword(layout) !== undefined) return;
  const password = Buffer.from(crypto.getRandomValues(new Uint8Array(24))).toString("hex");
  writePrivately(layout.password, `${password}\n`);
}

export function passwordError(layout: Layout, problem: string): SextantError {
  return new SextantError(
    "failure",
    `The password file of the managed Neo4j, ${layout.password}, ${problem}.`,
    "Write the database's password into that file, or run `sextant db reset`, which erases the graph, and load it again.",
  );
}

function storedPassword(layout: Layout): string | undefined {
  return readIfPresent(layout.password)?.trim() || undefined;
}
