import pLimit from "p-limit";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { admit } from "../ingest/admit.js";
import { WritingRun } from "../ingest/run.js";
import { conclude } from "../ingest/write/conclude.js";
import { remapUnsettled } from "../ingest/write/settle.js";
import { GLOBAL } from "../providers/aws/identity.js";
import { withDocument } from "../providers/aws/live/enrichment.js";
import { attempt, CallFailure } from "../providers/live/failure.js";
import { RANK, type SourceRecord } from "../providers/record.js";
import type { Patch } from "./patch.js";
import type { Planned, Report } from "./plan.js";
import { type SendOptions, send } from "./send.js";

const AT_ONCE = 4;

export interface Applied {
  readonly reports: readonly Report[];
  /** Why the graph does not have all that the cloud now has. */
  readonly behind: readonly string[];
}

/** Sends the updates, and then reads each resource into the graph: one that failed may be changed in part. */
export async function apply(
  graph: Graph,
  plans: readonly { report: Report; planned?: Planned }[],
  patch: Patch,
  options: SendOptions & { onWait(message: string): void },
): Promise<Applied> {
  const [records, behind]: [SourceRecord[], string[]] = [[], []];
  const reports = await pLimit(AT_ONCE).map(plans, async ({ report, planned }): Promise<Report> => {
    if (planned === undefined) return report;
    const { target } = report;
    const { wasSent, ...outcome } = await send(target, planned, patch, options);
    if (!wasSent) return { ...report, ...outcome };
    const { type, identifier } = planned.document;
    const { location = GLOBAL, account } = target.facts;
    const fresh = await attempt(() => planned.reader.get(type, location, identifier));
    const facts = { type: target.facts.type, identifier: target.facts.identifier, account, location };
    if (fresh instanceof CallFailure)
      behind.push(`${target.subject.name} could not be read again: ${fresh.explanation.reason}.`);
    else records.push(withDocument({ cloud: "aws", rank: RANK.listing, standsFor: "itself", facts }, fresh));
    return { ...report, ...outcome };
  });
  try {
    if (records.length > 0) behind.push(...(await store(graph, records, options.onWait)));
  } catch (error) {
    // What has happened in the cloud must still be told.
    if (!(error instanceof SextantError)) throw error;
    behind.push(error.message);
  }
  return { reports, behind };
}

/** No account counts as synced by this. */
async function store(
  graph: Graph,
  records: readonly SourceRecord[],
  onWait: (message: string) => void,
): Promise<string[]> {
  const admitted = records.map((record) => admit(record));
  const run = await WritingRun.begin(graph, {}, onWait);
  await run.write(async (writer) => {
    await writer.write(
      admitted.flatMap(({ known }) => (known ? writer.prepare(known) : [])),
      true,
    );
    await remapUnsettled(writer);
    await conclude(writer);
  });
  return admitted.flatMap(({ problem }) => problem ?? []);
}
