import { list, optionalText, text } from "../graph/rows.js";
import type { Account } from "./accounts.js";
import { type Covered, covers } from "./coverage.js";
import type { Tally } from "./tally.js";
import { dropPolicies } from "./write/policies.js";
import type { Writer } from "./write/writer.js";

/**
 * Deletes what the graph holds in the covered part of an account and the run did not see. It compares ids, not stamps.
 * Gives the number of resources that were not seen and are kept, because the files do not cover them.
 */
export async function deleteMissing(writer: Writer, account: Account, covered: Covered, tally: Tally): Promise<number> {
  const { graph, leases, catalog } = writer;
  const { uid, id } = account;
  await leases.acquire(uid, id);
  const stored = (await graph.read("read/account-uids", { id })).map((row) => text(row, "uid"));
  const only = stored.filter((one) => !tally.hasSeen(one));
  const unseen = only.length > 0 ? await graph.read("read/account-contents", { uid, id, only }) : [];
  const missing = unseen.filter((row) =>
    covers(covered, {
      uid: text(row, "uid"),
      region: optionalText(row, "region") ?? "",
      type: text(row, "type"),
      listedIn: list(row, "listedIn").map(String),
      origins: list(row, "origins").map(String),
      // For some AWS types, an ARN does not give Cloud Control's identifier.
      keyedAlike: account.cloud !== "aws" || catalog.kind(text(row, "kind"))?.declared === true,
    }),
  );
  await writer.remove(missing.map((row) => text(row, "uid")));
  tally.deleted(account, missing.length);

  if (covered.listsPolicies) await dropMissingPolicies(writer, account, tally);
  return unseen.length - missing.length;
}

/** An asset whose last binding was removed has no record in a listing of policies. */
export async function dropMissingPolicies(
  writer: Writer,
  { uid, id }: Account,
  tally: Tally,
  spared: ReadonlySet<string> = new Set(),
): Promise<void> {
  const holders = (await writer.graph.read("read/policy-holders", { uid, id })).map((row) => text(row, "uid"));
  const uids = holders.filter((holder) => !tally.hasSeenPolicy(holder) && !spared.has(holder));
  await dropPolicies(writer, uids);
  for (const holder of uids) tally.changed(holder);
}
