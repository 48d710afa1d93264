import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { DEFAULT_WAIT_MILLIS, Leases } from "../graph/leases.js";
import { prepareGraph } from "../graph/outline.js";
import { number } from "../graph/rows.js";
import type { Place } from "../providers/aws/cloud-control.js";
import type { Input } from "../providers/inputs.js";
import { PROVIDERS } from "../providers/providers.js";
import { deleteMissing } from "./delete-missing.js";
import { deleteMissingFix } from "./fix/delete-missing.js";
import { settleFix } from "./fix/settle.js";
import { Loading, type Problem, type Reporter } from "./loading.js";
import { type AccountCounts, type Counts, total } from "./tally.js";
import { remapUnsettled, tidy, unsettleMovedProjects } from "./write/settle.js";
import { Writer } from "./write/writer.js";

export interface ImportOptions extends Place {
  /** The files are everything in the accounts that they name: delete what they leave out. */
  readonly complete?: boolean;
  readonly updateTag?: number;
  readonly leaseWaitMillis?: number;
}

export interface ImportSummary extends Counts {
  readonly status: "done" | "partial";
  readonly update_tag: number;
  readonly records: number;
  /** The number of problems; `problems` holds the first thousand. */
  readonly failed: number;
  readonly problems: readonly Problem[];
  /** Why `complete` was not carried out, or not everywhere. */
  readonly not_deleted: readonly string[];
  readonly accounts: readonly AccountCounts[];
}

export async function importFiles(
  graph: Graph,
  inputs: readonly Input[],
  options: ImportOptions,
  report: Reporter,
): Promise<ImportSummary> {
  const { catalog } = await prepareGraph(graph);
  const now = Date.now();
  const tag =
    options.updateTag ??
    number((await graph.write("setup/next-tag", { now: BigInt(Math.floor(now / 1000)) }))[0], "tag");
  const leases = new Leases(graph, options.leaseWaitMillis ?? DEFAULT_WAIT_MILLIS, report.note);
  const writer = new Writer(graph, catalog, leases, { firstseen: BigInt(now), tag: BigInt(tag) });
  try {
    await writer.loadProjectNumbers();
    const loading = new Loading(writer, options, report);
    await loading.load(inputs);
    const notDeleted = await finish(writer, loading, options, report);
    await leases.release();

    const accounts = loading.tally.byAccount(writer.accounts);
    const { records, failed, problems, fix } = loading;
    if (fix.nodes.size > 0) accounts.push({ cloud: "fix", account: null, ...fix.counts });
    const status = failed > 0 || notDeleted.length > 0 ? "partial" : "done";
    return {
      status,
      update_tag: tag,
      records,
      ...total(accounts),
      failed,
      problems,
      not_deleted: notDeleted,
      accounts,
    };
  } catch (error) {
    // If the server is what failed, the leases are left to expire.
    if (error instanceof SextantError && error.cause) leases.abandon();
    else await leases.release().catch(() => {});
    throw error;
  }
}

async function finish(writer: Writer, loading: Loading, options: ImportOptions, report: Reporter): Promise<string[]> {
  const covered = loading.coverage.byAccount(writer.accounts);
  if ([...covered.keys()].some(({ cloud }) => cloud === "gcp")) await unsettleMovedProjects(writer);
  await remapUnsettled(writer);

  for (const warning of await settleFix(loading.fix)) report.warning(warning);

  const notDeleted = options.complete ? doubts(loading) : [];
  if (!options.complete) {
    for (const sentence of [...loading.paging.unfinished(), ...loading.places.contradicted()]) report.warning(sentence);
  } else if (notDeleted.length === 0) {
    for (const [account, scope] of covered) {
      const kept = await deleteMissing(writer, account, scope, loading.tally);
      if (kept === 0) continue;
      const reason =
        scope.shown.length > 0
          ? "they are of regions or types that the files do not list"
          : scope.listsPolicies
            ? "the files hold only its policies"
            : "the files are no listing of it";
      report.warning(`Kept ${kept} of the resources of ${account.id} that the files leave out: ${reason}`);
    }
    if (loading.fix.nodes.size > 0 && !(await deleteMissingFix(loading.fix))) {
      notDeleted.push("the Fix files are no whole graph: they lack the edges, or the node of any account");
    }
    await remapUnsettled(writer);
  }

  await tidy(
    writer,
    [...covered.keys()].map(({ uid }) => uid),
  );
  await writeSyncMetadata(writer, loading);
  return notDeleted;
}

/** Why something that the files leave out may still exist. */
function doubts({ failed, paging, places, unread }: Loading): string[] {
  return [
    ...(failed > 0 ? ["a record that could not be read may be a resource that still exists"] : []),
    ...paging.unfinished(),
    ...places.contradicted(),
    ...places.guessed(),
    ...unread.map((file) => `${file} was passed over and may list resources; convert it to JSON or move it away`),
  ];
}

/** A bad record's type is unknown, so nothing that its file held counts as loaded without failure. */
async function writeSyncMetadata({ graph, catalog, accounts, stamps }: Writer, loading: Loading): Promise<void> {
  const failed = new Set<string>();
  const rows = new Map<string, { grouptype?: string; groupid: string; syncedtype: string }>();
  for (const { account, kind, sources } of loading.tally.loaded(accounts)) {
    const [grouptype] = catalog.declaredKind(PROVIDERS[account.cloud].levels.account).labels;
    for (const syncedtype of kind.labels) {
      const key = `${account.uid} ${syncedtype}`;
      rows.set(key, { grouptype, groupid: account.id, syncedtype });
      if ([...sources].some((source) => loading.faultySources.has(source))) failed.add(key);
    }
  }
  const sound = [...rows].filter(([key]) => !failed.has(key)).map(([, row]) => row);
  await graph.write("write/sync-metadata", { rows: sound, ...stamps });
}
