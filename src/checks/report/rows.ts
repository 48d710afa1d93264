import type { Finding } from "../../findings/finding.js";
import { isObject, type JsonObject } from "../../json.js";
import { cellText } from "../../output/cells.js";
import { counted } from "../../output/counted.js";
import type { CheckResult } from "../run.js";

export function jsonRow(result: CheckResult): JsonObject {
  const { check, status, examined, unknown, reason } = result;
  const shown = (findings: readonly Finding[]) =>
    findings.map(({ rule, locator, title, severity, state, ...own }) => own);
  return {
    ...{ id: check.id, title: check.title, severity: check.severity, status, examined, unknown, reason },
    ...{ findings: shown(result.findings), excepted: shown(result.excepted), resolved: shown(result.resolved) },
  };
}

export const CSV_COLUMNS = [
  ...["id", "title", "severity", "status", "examined", "unknown", "reason", "finding", "resource", "resource_id"],
  ...["name", "kind", "cloud", "account", "region", "first_seen", "last_seen", "detail", "remedy"],
];

/** A row for each finding. A check without any has one too, so that what was not evaluated shows. */
export function csvRows(result: CheckResult): JsonObject[] {
  const { check, status, examined, unknown, reason } = result;
  const own = { id: check.id, title: check.title, severity: check.severity, status, examined, unknown, reason };
  const rows = findingsOf(result).map((one) => ({
    ...one,
    ...own,
    finding: standingOf(one),
    resource_id: one.id,
    remedy: check.remedy,
  }));
  return rows.length > 0 ? rows : [own];
}

export function findingsOf({ findings, excepted, resolved }: CheckResult): Finding[] {
  return [...findings, ...excepted, ...resolved];
}

export function standingOf(finding: Finding): string {
  return finding.new ? "new" : finding.state;
}

/** The values by which the finding was made, for a person. */
export function evidenceOf({ detail }: Finding): string {
  if (!isObject(detail)) return cellText(detail);
  return Object.entries(detail)
    .map(([name, value]) => `${name}: ${cellText(value) || "none"}`)
    .join("; ");
}

export function summaryOf(results: readonly CheckResult[]): string {
  const count = (wanted: CheckResult["status"]) => results.filter(({ status }) => status === wanted).length;
  const idle = results.filter(({ examined, incomplete }) => examined === 0 && !incomplete).length;
  const standings = results.flatMap(findingsOf).map(standingOf);
  const [fresh = 0, open = 0, excepted, resolved] = ["new", "open", "excepted", "resolved"].map(
    (wanted) => standings.filter((one) => one === wanted).length,
  );
  return [
    `${counted(results.length, "check")}: ${count("failed")} failed, ${count("passed")} passed,`,
    `${count("not_evaluated")} not evaluated${idle > 0 ? ` (${idle} with nothing to examine)` : ""}.`,
    `${counted(fresh + open, "finding")} (${fresh} new), ${excepted} excepted, ${resolved} resolved.`,
  ].join(" ");
}
