import { text } from "../../graph/rows.js";
import { changeStates, readState, stateKey } from "../../graph/sync-states.js";
import type { Report } from "../../providers/live/report.js";
import type { Tally } from "../tally.js";
import { dropPolicies } from "../write/policies.js";
import type { Writer } from "../write/writer.js";
import { judge } from "./judge.js";
import { selectsKind } from "./selection.js";
import { readUnseen } from "./sweep.js";

/** The key under which a source is leased. It sorts before every account's, as it is taken first. */
export function sourceLease(source: string): string {
  return `!${source}`;
}

/**
 * Folders, management groups and their role assignments are in no account, so each source remembers those that it has
 * shown. One goes when the last source that showed it no longer does.
 */
export async function closeAbove(
  writer: Writer,
  tally: Tally,
  report: Report,
  { deletes, saved }: { deletes: boolean; saved: boolean },
): Promise<void> {
  const { graph, catalog, leases } = writer;
  const { cloud, source, filter, started } = report;
  const key = stateKey({ cloud, source });
  await leases.acquire(sourceLease(source), source);
  const earlier = await readState(graph, key);
  const unseen = await readUnseen(writer, earlier?.above.filter((uid) => !tally.hasSeen(uid)) ?? []);

  const mayDelete =
    deletes && !leases.wasInterrupted(sourceLease(source)) && !(saved && (earlier?.synced ?? 0) > started);
  const listed = mayDelete ? report.listed.filter(({ account }) => account === undefined) : [];
  const missing = unseen.filter((one) => {
    const kind = catalog.kind(one.kind);
    return kind && selectsKind(filter, kind) && judge(one, listed, () => false).is === "missing";
  });
  const uids = missing.map(({ uid }) => uid);
  const shared = (await graph.read("sync/above-elsewhere", { key, uids })).map((row) => text(row, "uid"));
  const doomed = uids.filter((uid) => !shared.includes(uid));
  await writer.remove(doomed);
  if (doomed.length > 0) tally.deletedAbove(cloud, doomed.length);

  const shown = tally.aboveAccounts(cloud);
  if (listed.some(({ origin }) => origin === "cloud-asset-policies")) {
    const bare = (await readUnseen(writer, shown)).filter(
      ({ uid, hasPolicy }) => hasPolicy && !tally.hasSeenPolicy(uid),
    );
    await dropPolicies(
      writer,
      bare.map(({ uid }) => uid),
    );
  }
  const kept = unseen.filter((one) => !missing.includes(one)).map(({ uid }) => uid);
  const synced = Math.max(started, earlier?.synced ?? 0);
  await changeStates(graph, [{ cloud, source, synced, above: [...new Set([...shown, ...kept])].sort() }]);
}
