import type { Finding, Verdict } from "./finding.js";

/** How long a resolved finding is kept, and waits for a target that cannot be told. */
const KEPT_MILLIS = 90 * 86_400_000;

export interface Kept {
  readonly finding: Finding;
  /** The targets that were last told that it is open. */
  readonly told: readonly string[];
}

export interface Reconciled {
  /** One for each verdict. */
  readonly current: Finding[];
  /** Those that were open or excepted until this run. */
  readonly resolved: Finding[];
  readonly changed: Kept[];
  /** Only their `last_seen` moves. */
  readonly seen: Finding[];
  readonly dropped: Finding[];
}

export function identityOf({ rule, resource, locator }: Pick<Verdict, "rule" | "resource" | "locator">): string {
  return JSON.stringify([rule, resource, locator]);
}

const fails = ({ state }: Pick<Finding, "state">) => state === "open" || state === "excepted";
const contentOf = (one: Finding) =>
  JSON.stringify([one.state, one.title, one.severity, one.name, one.account, one.region, one.detail, one.exception]);

/** `judged` says of a finding whether this run would have found it, were it still there. No other is resolved. */
export function reconcile(
  stored: readonly Kept[],
  verdicts: readonly Verdict[],
  judged: (finding: Finding) => boolean,
  now: Date,
): Reconciled {
  const time = now.toISOString();
  const left = new Map(stored.map((kept) => [identityOf(kept.finding), kept]));
  const result: Reconciled = { current: [], resolved: [], changed: [], seen: [], dropped: [] };
  for (const verdict of verdicts) {
    const { finding: before, told = [] } = left.get(identityOf(verdict)) ?? {};
    left.delete(identityOf(verdict));
    const ends = before !== undefined && fails(before) && !fails(verdict);
    if (ends && !judged(before)) continue;
    const goesOn = before !== undefined && before.state !== "resolved" && fails(before) === fails(verdict);
    const isNew = verdict.state === "open" && before?.state !== "open";
    const finding = { ...verdict, first_seen: goesOn ? before.first_seen : time, last_seen: time, new: isNew };
    result.current.push(finding);
    if (ends) result.resolved.push({ ...before, state: "resolved" });
    if (goesOn && contentOf(before) === contentOf(finding)) result.seen.push(finding);
    // When its exception expires, it is news again.
    else result.changed.push({ finding, told: verdict.state === "excepted" ? [] : told });
  }
  for (const { finding, told } of left.values()) {
    if (finding.state === "resolved") {
      if (now.getTime() - Date.parse(finding.last_seen) > KEPT_MILLIS) result.dropped.push(finding);
    } else if (judged(finding)) {
      const resolved = { ...finding, state: "resolved" } as const;
      if (fails(finding)) result.resolved.push(resolved);
      if (fails(finding) || told.length > 0) result.changed.push({ finding: resolved, told });
      else result.dropped.push(finding);
    }
  }
  return result;
}
