import type { ImportSummary } from "../api.js";
import type { Graph } from "../graph/graph.js";
import type { Input } from "../providers/inputs.js";
import type { Whence } from "../providers/recognise.js";
import type { Account } from "./accounts.js";
import type { Covered } from "./coverage.js";
import { deleteMissing } from "./delete-missing.js";
import { deleteMissingFix } from "./fix/delete-missing.js";
import { settleFix } from "./fix/settle.js";
import { Loading, type Reporter, whenceOf } from "./loading.js";
import { type RunOptions, WritingRun } from "./run.js";
import { noteCompleteImport } from "./scopes/listings.js";
import { writeSyncMetadata } from "./sync-metadata.js";
import { total } from "./tally.js";
import { conclude } from "./write/conclude.js";
import { remapUnsettled, unsettleMovedProjects } from "./write/settle.js";
import type { Writer } from "./write/writer.js";

export interface ImportOptions extends Whence, RunOptions {
  /** The files are everything in the accounts that they name: delete what they leave out. */
  readonly complete?: boolean;
  /** Lets `complete` delete most of an account of a saved sync. */
  readonly allowMassDelete?: boolean;
}

export async function importFiles(
  graph: Graph,
  inputs: readonly Input[],
  options: ImportOptions,
  report: Reporter,
): Promise<ImportSummary> {
  const run = await WritingRun.begin(graph, options, report.note);
  return run.write(async (writer) => {
    const loading = new Loading(writer, whenceOf(inputs, options), report);
    await loading.load(inputs);
    const notDeleted = await finish(writer, loading, options, report);

    const accounts = loading.tally.byAccount(writer.accounts);
    const { records, failed, problems, fix } = loading;
    if (fix.nodes.size > 0) accounts.push({ cloud: "fix", account: null, ...fix.counts });
    const status = failed > 0 || notDeleted.length > 0 ? "partial" : "done";
    return {
      status,
      update_tag: run.tag,
      records,
      ...total(accounts),
      failed,
      problems,
      not_deleted: notDeleted,
      accounts,
    };
  });
}

async function finish(writer: Writer, loading: Loading, options: ImportOptions, report: Reporter): Promise<string[]> {
  const covered = loading.coverage.byAccount(writer.accounts);
  if ([...covered.keys()].some(({ cloud }) => cloud === "gcp")) await unsettleMovedProjects(writer);
  await remapUnsettled(writer);

  for (const warning of await settleFix(loading.fix)) report.warning(warning);

  const notDeleted = options.complete ? doubts(loading, writer) : [];
  const deletes = options.complete === true && notDeleted.length === 0;
  if (deletes) notDeleted.push(...(await deleteLeftOut(writer, loading, covered, report)));
  if (deletes) await noteCompleteImport(writer, loading.tally);
  if (!options.complete) {
    const { paging, places, saved } = loading;
    for (const sentence of [...paging.unfinished(), ...places.contradicted(), ...saved.unfinished()])
      report.warning(sentence);
  }

  const allowMassDelete = options.allowMassDelete === true;
  const { closed, stale } = await loading.saved.close(writer, loading.tally, { deletes, allowMassDelete });
  if (deletes) notDeleted.push(...stale);
  else for (const sentence of stale) report.warning(sentence);

  await writeSyncMetadata(writer, loading.tally, closed, loading.faultyFiles);
  await conclude(
    writer,
    [...covered.keys()].map(({ uid }) => uid),
  );
  return notDeleted;
}

/** Carries `--complete` out for the providers' exports and Fix graphs. Gives the reasons why some of it was not. */
async function deleteLeftOut(
  writer: Writer,
  loading: Loading,
  covered: Map<Account, Covered>,
  report: Reporter,
): Promise<string[]> {
  for (const [account, scope] of covered) {
    const kept = await deleteMissing(writer, account, scope, loading.tally);
    if (kept > 0)
      report.warning(`Kept ${kept} of the resources of ${account.id} that the files leave out: ${whyKept(scope)}`);
  }
  const isWhole = loading.fix.nodes.size === 0 || (await deleteMissingFix(loading.fix));
  await remapUnsettled(writer);
  return isWhole ? [] : ["the Fix files are no whole graph: they lack the edges, or the node of any account"];
}

function whyKept({ shown, listsPolicies }: Covered): string {
  if (shown.length > 0) return "they are of regions or types that the files do not list";
  return listsPolicies ? "the files hold only its policies" : "the files are no listing of it";
}

/** Why something that the files leave out may still exist. */
function doubts({ failed, paging, places, saved, unread }: Loading, { leases }: Writer): string[] {
  return [
    ...(failed > 0 ? ["a record that could not be read may be a resource that still exists"] : []),
    ...paging.unfinished(),
    ...saved.unfinished(),
    ...places.contradicted(),
    ...places.guessed(),
    ...unread.map((file) => `${file} was passed over and may list resources; convert it to JSON or move it away`),
    ...(leases.wasInterrupted() ? ["another Sextant wrote to one of the accounts meanwhile; run this again"] : []),
  ];
}
