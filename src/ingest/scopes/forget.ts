import type { Cloud } from "../../catalog/kind.js";
import type { Graph } from "../../graph/graph.js";
import { text } from "../../graph/rows.js";
import { changeStates, stateKey } from "../../graph/sync-states.js";
import { PROVIDERS } from "../../providers/providers.js";
import type { Account } from "../accounts.js";
import { WritingRun } from "../run.js";
import { conclude } from "../write/conclude.js";
import { remapUnsettled, tidy, untilNone } from "../write/settle.js";
import type { Writer } from "../write/writer.js";

/** Removes an account that holds no resources, and all that is recorded about it. */
export async function dropAccount(writer: Writer, { cloud, uid, id }: Account): Promise<void> {
  const { graph, catalog } = writer;
  // Its regions and zones go first, or they would imply it again.
  await tidy(writer, []);
  await writer.remove([uid]);
  const [grouptype] = catalog.declaredKind(PROVIDERS[cloud].levels.account).labels;
  await graph.write("sync/drop-sync-metadata", { grouptype, groupid: id });
  await graph.write("analysis/drop-listed", { account: id });
  await graph.write("sync/drop-state", { key: stateKey({ cloud, source: "", account: id }) });
}

export async function forgetAccount(
  graph: Graph,
  cloud: Cloud,
  id: string,
  onWait: (message: string) => void,
): Promise<void> {
  const run = await WritingRun.begin(graph, {}, onWait);
  await run.write(async (writer) => {
    const account = writer.accounts.resolve(cloud, cloud === "gcp" && /^\d+$/.test(id) ? { number: id } : { id });
    const { uid } = account;
    await writer.leases.acquire(uid, id);
    await writer.remove(
      (await graph.read("read/account-contents", { uid, id, only: null })).map((row) => text(row, "uid")),
    );
    // They are not gone from the cloud, as history would say. The account's own node is the last to go.
    const forgetHistory = () => untilNone(graph, "history/forget", { uid });
    await forgetHistory();
    await dropAccount(writer, account);
    await forgetHistory();
    await remapUnsettled(writer);
    await conclude(writer);
  });
}

/** Clears the failure of a source that has never had an account. */
export function forgetSource(graph: Graph, cloud: Cloud, source: string): Promise<void> {
  return changeStates(graph, [{ cloud, source, stale: [] }]);
}
