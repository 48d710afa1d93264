import { z } from "zod";
import { excepting } from "../../findings/exceptions.js";
import type { Finding, Subject, Verdict } from "../../findings/finding.js";
import { identityOf } from "../../findings/reconcile.js";
import { readGaps, resourcesNamed } from "../../findings/resources.js";
import { doubtsAbout, readOutline } from "../../graph/outline.js";
import { scrub, scrubIdentifier, scrubText } from "../../ingest/scrub/scrub.js";
import type { Json } from "../../json.js";
import { MAX_IDENTIFIER_LENGTH, SEVERITIES, type Severity } from "../../limits.js";
import { counted } from "../../output/counted.js";
import type { JobContext, Outcome } from "../context.js";
import type { Job, Task } from "../manifest/workflow.js";
import { fetchInput } from "../policy/input.js";
import { runPolicy } from "../policy/policy.js";

const LONGEST_PAYLOAD = 64 * 1024;

const name = z.string().min(1).max(MAX_IDENTIFIER_LENGTH);
const decisionShape = z
  .strictObject({
    subject: name,
    allowed: z.boolean(),
    kind: name.nullish(),
    locator: z.string().max(MAX_IDENTIFIER_LENGTH).nullish(),
    severity: z.enum(SEVERITIES).nullish(),
    title: name.nullish(),
    payload: z.custom<Json>().optional(),
  })
  .refine(({ payload = null }) => JSON.stringify(payload).length <= LONGEST_PAYLOAD, "its payload is over 64 KB");
type Decision = z.infer<typeof decisionShape>;

export async function runDecide(
  { policy, severity }: Extract<Task, { type: "decide" }>,
  job: Job,
  context: JobContext,
): Promise<Outcome> {
  const { graph, store, log, partial } = context;
  const outline = await readOutline(graph);
  for (const doubt of doubtsAbout(outline)) log.warning(doubt);
  const input = await fetchInput(policy, outline, context);
  const lacks = await readGaps(graph);
  const isBehind = input.topics.length > 0 && (outline.answers.behind || (await readOutline(graph)).answers.behind);
  const decisions = await runPolicy(policy, "decisions", decisionShape, input.data, context);

  const named = await resourcesNamed(
    graph,
    decisions.map(({ subject }) => subject),
  );
  const now = new Date();
  const except = await excepting(graph, job.exceptions, now, log.warning);
  const verdicts = new Map<string, Verdict>();
  for (const decision of decisions) {
    const [only, other] = named.get(decision.subject) ?? [];
    const verdict = except(verdictOf(decision, other ? undefined : only, job, severity));
    // Where a policy says both, the finding counts.
    const isOutranked = verdict.state === "allowed" && verdicts.has(identityOf(verdict));
    if (!isOutranked && (partial?.covers(verdict) ?? true)) verdicts.set(identityOf(verdict), verdict);
  }
  const strangers = [...verdicts.values()].filter(({ kind }) => kind === null);
  if (strangers[0]) {
    const some = `${counted(strangers.length, "decision")} of ${job.id}, such as that on ${strangers[0].resource},`;
    log.warning(
      `${some} named no single resource. Use metadata.id of a query, or the top-level id of a search's result.`,
    );
  }

  const isUnknown = ({ resource }: Subject) =>
    (input.needsDocuments && lacks(resource, "document")) || input.topics.some((topic) => lacks(resource, topic));
  const judged = (finding: Finding) =>
    !isBehind && !outline.outdated && !isUnknown(finding) && (partial?.covers(finding) ?? true);
  const { current, resolved } = await store.record([...verdicts.values()], judged, now);
  const findings = current.filter(({ state }) => state === "open");
  const doubts = [
    input.resources === 0 && !partial && "Its input held no resource.",
    (isBehind || outline.outdated) && "Nothing was resolved, as the graph is not up to date.",
    [...verdicts.values()].some((one) => one.state === "allowed" && isUnknown(one)) &&
      "It allowed resources of which too little was collected.",
  ].filter(Boolean);
  const counts = `${counted(findings.length, "finding")} (${findings.filter((one) => one.new).length} new), ${resolved.length} resolved.`;
  return {
    status: doubts.length > 0 ? "partial" : "done",
    summary: [`${counted(verdicts.size, "decision")}: ${counts}`, ...doubts].join(" "),
    findings,
    resolved,
  };
}

/** A policy may put anything into a decision, and decisions are stored. */
function verdictOf(decision: Decision, found: Subject | undefined, job: Job, severity: Severity): Verdict {
  const clean = (identifier: string) => scrubIdentifier({ type: "", identifier: identifier.toWellFormed() });
  const {
    resource = clean(decision.subject),
    kind = null,
    id = null,
    name = null,
    cloud = null,
    account = null,
    region = null,
  } = found ?? {};
  return {
    ...{ resource, kind, id, name, cloud, account, region },
    rule: clean(decision.kind ?? job.id),
    locator: decision.locator ? clean(decision.locator) : null,
    title: scrubText(decision.title ?? job.name),
    severity: decision.severity ?? severity,
    detail: scrub(decision.payload ?? null, { type: "", identifier: resource }),
    state: decision.allowed ? "allowed" : "open",
  };
}
