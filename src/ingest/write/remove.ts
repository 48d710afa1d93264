import { ANSWER_PROPERTIES } from "../../catalog/answers.js";
import type { Run } from "../../graph/graph.js";
import { text } from "../../graph/rows.js";
import { keepDeleted } from "../history/record.js";
import { releaseOthers } from "./relationships.js";

/**
 * Takes resources out of the graph with all that they declared. Each leaves a placeholder, which stays for as long as
 * another record, or a relationship that Sextant did not write, names it.
 */
export async function removeResources(run: Run, uids: readonly string[]): Promise<void> {
  if (uids.length === 0) return;
  await keepDeleted(run, uids);
  await removeDroppedChildren(
    run,
    uids.map((uid) => ({ uid, children: [] })),
  );
  await replaceKeys(
    run,
    uids.map((uid) => ({ uid, keys: [] })),
  );
  await releaseOthers(
    run,
    uids.map((uid) => ({ uid, edges: [] })),
  );
  // What is left inside a removed resource group implies it again.
  await run("write/unsettle-referrers", { uids });
  await removeKind(run, uids);
  await run("write/turn-into-placeholders", { uids });
}

/** Takes from nodes what their kind gave them: their labels, their answers, and the relationships derived from those. */
export async function removeKind(run: Run, uids: readonly string[]): Promise<void> {
  if (uids.length === 0) return;
  await run("write/release-derived", { uids });
  await run("analysis/release", { uids, cleared: Object.fromEntries(ANSWER_PROPERTIES.map((name) => [name, null])) });
  await run("write/remove-labels", { uids });
}

/** Removes the embedded nodes that their holder's document no longer has. */
export async function removeDroppedChildren(
  run: Run,
  rows: readonly { uid: string; children: readonly string[] }[],
): Promise<void> {
  if (rows.length === 0) return;
  const dropped = await run("read/dropped-children", { rows });
  await removeResources(
    run,
    dropped.map((row) => text(row, "uid")),
  );
}

export async function replaceKeys(
  run: Run,
  rows: readonly { uid: string; keys: readonly string[] }[],
  statement: "write/keys" | "write/create-keys" = "write/keys",
): Promise<void> {
  if (rows.length === 0) return;
  const uids = (await run(statement, { rows })).map((row) => text(row, "holder"));
  if (uids.length > 0) await run("write/unsettle-referrers", { uids });
}
