import { standingOf } from "../checks/report/rows.js";
import { type Finding, nameOf } from "../findings/finding.js";
import { columnsNamed } from "../output/format.js";
import { print, printRows } from "./terminal.js";

/** A table and a blank line, or nothing. `rule` heads the column of what found them. */
export async function printFindings(findings: readonly Finding[], rule: string): Promise<void> {
  if (findings.length === 0) return;
  const rows = findings.map((one) => ({
    ...one,
    [rule]: one.rule,
    state: standingOf(one),
    name: one.locator === null ? nameOf(one) : `${nameOf(one)} (${one.locator})`,
  }));
  const columns = columnsNamed("severity", rule, "state", "name", "account", "region");
  await printRows(
    rows,
    columns.map((one) => ({ ...one, isMinor: one.name === "region" })),
    "table",
  );
  await print();
}
