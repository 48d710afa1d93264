import { didYouMean } from "../catalog/nearest.js";
import { SextantError } from "../errors.js";
import { type Exception, excepting } from "../findings/exceptions.js";
import type { Finding, Subject, Verdict } from "../findings/finding.js";
import type { Reconciled } from "../findings/reconcile.js";
import { readGaps } from "../findings/resources.js";
import type { Graph } from "../graph/graph.js";
import { type Outline, readOutline, warningsAbout } from "../graph/outline.js";
import { PreparedSearch } from "../search/search.js";
import { type EvaluateOptions, type Evaluation, isInScope, PreparedCheck } from "./evaluate.js";
import type { Check } from "./read.js";

export interface CheckResult {
  readonly check: Check;
  readonly status: "passed" | "failed" | "not_evaluated";
  readonly examined: number;
  /** How many of those it could not judge. */
  readonly unknown: number;
  /** Why it judged none, or not all. */
  readonly reason: string | null;
  /** It had something to judge, and did not judge all of it. */
  readonly incomplete: boolean;
  readonly findings: readonly Finding[];
  readonly excepted: readonly Finding[];
  readonly resolved: readonly Finding[];
}

export interface CheckRun {
  readonly time: Date;
  readonly results: readonly CheckResult[];
  readonly warnings: readonly string[];
}

interface RunOptions extends Omit<EvaluateOptions, "now" | "accounts"> {
  /** Ids or names. */
  readonly accounts?: readonly string[];
  readonly exceptions: readonly Exception[];
  /** Compares with the findings that are kept, and may keep these. */
  record(verdicts: readonly Verdict[], judged: (finding: Finding) => boolean, now: Date): Promise<Reconciled>;
  onProgress?(done: number): void;
}

const BEHIND = "exposure and permissions are behind the inventory: a sync or import is under way, or was cut short";
const OUTDATED = "the graph was written with another schema; any sync or import brings it up to date";

export async function runChecks(graph: Graph, checks: readonly Check[], given: RunOptions): Promise<CheckRun> {
  const outline = await readOutline(graph);
  const accounts = given.accounts && (await accountIds(graph, outline, given.accounts));
  const options = { ...given, accounts, now: new Date() };
  const prepared = checks.map((check) => new PreparedCheck(check, outline, options));
  const warnings = [...warningsAbout(outline), ...prepared.flatMap((one) => one.warnings)];

  const lacks = await readGaps(graph);
  const earlier = new Map<string, readonly Subject[]>();
  const outcomes: (Evaluation & { one: PreparedCheck; doubt?: string })[] = [];
  for (const one of prepared) {
    given.onProgress?.(outcomes.length);
    try {
      outcomes.push({ ...(await one.evaluate(graph, lacks, earlier)), one });
    } catch (error) {
      // One search that runs out of time or memory must not cost the others their answers.
      if (!(error instanceof SextantError) || given.signal?.aborted) throw error;
      outcomes.push({ examined: 0, failing: [], unknown: new Map(), clears: () => false, one, doubt: error.message });
      await readOutline(graph);
    }
  }
  const isBehind = outline.answers.behind || (await readOutline(graph)).answers.behind;
  for (const outcome of outcomes.filter(({ examined }) => examined > 0)) {
    if (outline.outdated) outcome.doubt = OUTDATED;
    else if (isBehind && outcome.one.topics.length > 0) outcome.doubt = BEHIND;
  }

  const exceptions = [...given.exceptions, ...checks.flatMap((check) => check.exceptions)];
  const except = await excepting(graph, exceptions, options.now, (message) => warnings.push(message));
  const byRule = new Map(outcomes.map((outcome) => [outcome.one.check.id, outcome]));
  const judged = (finding: Finding) => {
    const outcome = byRule.get(finding.rule);
    return !!outcome && !outcome.doubt && outcome.clears(finding.resource) && isInScope(options, finding);
  };
  const verdicts = outcomes.flatMap(({ failing }) => failing.map(except));
  const recorded = await given.record(verdicts, judged, options.now);
  const results = outcomes.map((outcome) => resultOf(outcome.one.check, outcome, outcome.doubt, recorded));
  return { time: options.now, results, warnings };
}

function resultOf(
  check: Check,
  { examined, unknown }: Evaluation,
  doubt: string | undefined,
  all: Reconciled,
): CheckResult {
  const own = (findings: readonly Finding[], wanted: Finding["state"]) =>
    findings.filter(({ rule, state }) => rule === check.id && state === wanted);
  const findings = own(all.current, "open");
  const counts = new Map<string, number>();
  for (const why of unknown.values()) counts.set(why, (counts.get(why) ?? 0) + 1);
  const gaps = doubt ?? [...counts].map(([why, count]) => `${count} of ${examined}: ${why}`).join("; ");
  const reason = gaps || (examined === 0 ? "nothing to examine" : null);
  return {
    check,
    status: findings.length > 0 ? "failed" : reason === null ? "passed" : "not_evaluated",
    examined,
    unknown: unknown.size,
    reason,
    incomplete: gaps !== "",
    findings,
    excepted: own(all.current, "excepted"),
    resolved: own(all.resolved, "resolved"),
  };
}

/** Whether the run leaves open a question that it was asked. One that examined nothing at all has answered none. */
export function isPartial({ results }: CheckRun): boolean {
  return results.some(({ incomplete }) => incomplete) || results.every(({ examined }) => examined === 0);
}

async function accountIds(graph: Graph, outline: Outline, names: readonly string[]): Promise<Set<string>> {
  const known: { id: string; name: string }[] = [];
  for await (const { id, name } of new PreparedSearch("is(account) | list id, name", outline).run(graph)) {
    known.push({ id: String(id), name: String(name) });
  }
  const idsOf = (wanted: string) => {
    const found = known.filter(({ id, name }) => id.toLowerCase() === wanted.toLowerCase() || name === wanted);
    if (found.length > 0) return found.map(({ id }) => id);
    const hint = didYouMean(wanted, known.flatMap(Object.values));
    throw new SextantError("usage", `The graph has no account ${wanted}.`, `${hint}\`sextant status\` lists them.`);
  };
  return new Set(names.flatMap(idsOf));
}
