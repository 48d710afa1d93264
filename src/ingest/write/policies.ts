import { text } from "../../graph/rows.js";
import { parseJson } from "../../json.js";
import { keepReplaced, steadyDifferences } from "../history/record.js";
import type { Writer } from "./writer.js";

/** Takes their IAM policies from resources, and marks them to be mapped again. */
export async function dropPolicies({ graph, catalog, stamps }: Writer, uids: readonly string[]): Promise<void> {
  if (uids.length === 0) return;
  await graph.transaction(async (run) => {
    const updates = (await run("read/policies", { uids })).map((row) => {
      const before = { iam_policy: parseJson(text(row, "policy")) ?? null };
      const volatile = catalog.kind(text(row, "kind"))?.volatile ?? [];
      return { uid: text(row, "uid"), diff: steadyDifferences(before, { iam_policy: {} }, { volatile }) };
    });
    await keepReplaced(run, updates, stamps.firstseen);
    await run("write/drop-policies", { uids });
  });
}
