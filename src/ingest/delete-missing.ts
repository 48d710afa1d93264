import { list, optionalText, text } from "../graph/rows.js";
import type { Account } from "./accounts.js";
import { type Covered, covers } from "./coverage.js";
import type { Tally } from "./tally.js";
import type { Writer } from "./write/writer.js";

/** Deletes what the graph holds in the covered part of an account and the run did not see. It compares ids, not stamps. */
export async function deleteMissing(writer: Writer, account: Account, covered: Covered, tally: Tally): Promise<void> {
  const { graph, leases } = writer;
  const { uid, id } = account;
  await leases.acquire(uid, id);
  const missing = (await graph.read("read/account-contents", { uid, id })).filter(
    (row) =>
      !tally.hasSeen(text(row, "uid")) &&
      covers(covered, {
        region: optionalText(row, "region"),
        type: optionalText(row, "type"),
        listedIn: list(row, "listedIn").map(String),
      }),
  );
  await writer.remove(missing.map((row) => text(row, "uid")));
  tally.deleted(account, missing.filter((row) => row.type !== null).length);

  // An asset whose last binding was removed has no record in an export of policies.
  if (!covered.listsPolicies) return;
  const holders = (await graph.read("read/policy-holders", { uid, id })).map((row) => text(row, "uid"));
  const uids = holders.filter((holder) => !tally.hasSeenPolicy(holder));
  if (uids.length > 0) await graph.write("write/drop-policies", { uids });
}
