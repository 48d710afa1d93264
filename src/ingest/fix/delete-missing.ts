import { list, text } from "../../graph/rows.js";
import { statement } from "../../graph/statements.js";
import type { GraphMap } from "../../graph/values.js";
import { placeNodes } from "./settle.js";
import { edgeKey, type FixWriter } from "./writer.js";

const BATCH = 1000;

/**
 * Deletes the nodes and edges from Fix that the run did not see, in the accounts whose own node it saw with something
 * inside. Fix prints any search in this format, and only a whole graph has its accounts and its edges.
 * False if the files have no such account.
 */
export async function deleteMissingFix(fix: FixWriter): Promise<boolean> {
  const { graph, leases } = fix.writer;
  const contents = () => graph.stream({ cypher: statement("fix/contents"), parameters: {} });
  const accountOf = (row: GraphMap) => JSON.stringify([row.cloud, row.account]);

  const [named, filled] = [new Set<string>(), new Set<string>()];
  for await (const row of contents()) {
    if (fix.nodes.has(text(row, "uid"))) (row.isAccount === true ? named : filled).add(accountOf(row));
  }
  const covered = new Set([...named].filter((account) => filled.has(account)));
  if (covered.size === 0 || fix.edges.size === 0) return false;

  const inside = new Set<string>();
  const unseenEdges: { from: string; type: string; to: string }[] = [];
  for await (const row of contents()) {
    if (!covered.has(accountOf(row))) continue;
    const from = text(row, "uid");
    inside.add(from);
    for (const [type = "", to = ""] of list(row, "edges").map((edge) => [edge].flat().map(String))) {
      if (!fix.edges.has(edgeKey(from, type, to))) unseenEdges.push({ from, type, to });
    }
  }
  const uids = [...inside].filter((uid) => !fix.nodes.has(uid));
  // An edge into another account may come from that account's file.
  const rows = unseenEdges.filter(({ to }) => inside.has(to));

  for (let start = 0; start < Math.max(uids.length, rows.length); start += BATCH) {
    await graph.transaction(async (run) => {
      await leases.confirm(run);
      await run("fix/delete-edges", { rows: rows.slice(start, start + BATCH) });
      await run("fix/detach", { uids: uids.slice(start, start + BATCH) });
    });
  }
  await fix.writer.remove(uids);
  await placeNodes(graph);
  fix.deleted += uids.length;
  return true;
}
