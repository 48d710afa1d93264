import { type Finding, nameOf } from "../../findings/finding.js";
import { SEVERITIES } from "../../limits.js";
import { cut } from "../../output/cells.js";
import { xmlEscaped as escaped } from "../../output/visible.js";
import type { CheckResult, CheckRun } from "../run.js";
import { evidenceOf, findingsOf, standingOf, summaryOf } from "./rows.js";

const LONGEST_EVIDENCE = 400;
/** A check with more findings starts folded. */
const MOST_UNFOLDED = 20;

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --faint: #8881; --soft: color-mix(in srgb, CanvasText 70%, Canvas) }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin-bottom: 0 } h2 { margin: 2rem 0 .5rem } p { margin: .4rem 0 }
.soft, th, small { color: var(--soft) }
.tiles { display: flex; flex-wrap: wrap; gap: .6rem; margin: 1rem 0 }
.tiles div { flex: 1 0 6rem; padding: .6rem .9rem; background: var(--faint); border-top: 4px solid var(--tone) }
.tiles b { display: block; font-size: 1.8rem }
.critical { --tone: #a40e26 } .high { --tone: #bc4c00 } .medium { --tone: #8a6a00 } .low { --tone: #0969da } .info { --tone: #656d76 }
.badge { display: inline-block; width: 4.2rem; margin-right: .3rem; border-radius: 3px; background: var(--tone); color: #fff; font-size: .8rem; text-align: center }
.warning { padding: .5rem .9rem; background: #d4a72c33 }
details { border-top: 1px solid var(--line); padding: .5rem 0 } summary { cursor: pointer }
details > div { margin: .5rem 0 .5rem 1.1rem; overflow-x: auto }
table { width: 100%; min-width: 44rem; table-layout: fixed; border-collapse: collapse; margin: .6rem 0; font-size: .88rem }
th, td { padding: .3rem .5rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
th:nth-child(1), th:nth-child(4) { width: 5.5rem } th:nth-child(3) { width: 11rem }
td, code { overflow-wrap: anywhere } code { font-size: .85rem } .new { font-weight: bold } .resolved, .excepted { color: var(--soft) }`;

/** One page that runs no script and loads nothing. */
export function htmlReport({ time, results, warnings }: CheckRun): string {
  const when = `${time.toISOString().slice(0, 16).replace("T", " ")} UTC`;
  const open = results.flatMap(({ findings }) => findings);
  const tiles = SEVERITIES.map(
    (one) => `<div class="${one}"><b>${open.filter(({ severity }) => severity === one).length}</b>${one}</div>`,
  );
  const section = (title: string, keep: (result: CheckResult) => boolean) => {
    const some = results.filter(keep);
    return some.length > 0 ? `<h2>${title} (${some.length})</h2>\n${some.map(checkHtml).join("\n")}` : "";
  };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Sextant checks, ${when}</title>
<style>${STYLE}</style>
<h1>Sextant checks</h1>
<p class="soft">${when}</p>
<p>${summaryOf(results)}</p>
${warnings.map((warning) => `<p class="warning">${escaped(warning)}</p>`).join("\n")}
<div class="tiles">${tiles.join("")}</div>
${section("Failed", ({ status }) => status === "failed")}
${section("Not evaluated", ({ status, incomplete }) => status === "not_evaluated" && incomplete)}
${section("Passed", ({ status }) => status === "passed")}
${section("Nothing to examine", ({ status, incomplete }) => status === "not_evaluated" && !incomplete)}
</html>`;
}

function checkHtml(result: CheckResult): string {
  const { check, examined, reason, incomplete } = result;
  const findings = findingsOf(result);
  const isUnfolded = findings.length <= MOST_UNFOLDED && (findings.length > 0 || incomplete);
  const counts = examined === 0 ? "" : `${result.findings.length} of ${examined}`;
  const head = "<tr><th>State<th>Resource<th>Place<th>First seen<th>Evidence";
  const prose = (text: string) => escaped(text.replace(/\s+/g, " ").trim());
  return `<details${isUnfolded ? " open" : ""} id="${check.id}">
<summary><span class="badge ${check.severity}">${check.severity}</span> <b>${prose(check.title)}</b> <span class="soft">${counts}</span></summary>
<div>
${incomplete ? `<p class="warning">Not evaluated: ${escaped(reason ?? "")}</p>` : ""}
<p>${prose(check.why)}</p>
<p><b>Remedy.</b> ${prose(check.remedy)}</p>
${findings.length > 0 ? `<table>${head}\n${findings.map(findingHtml).join("\n")}</table>` : ""}
<p class="soft"><code>${check.id}: ${prose(check.fails.text)}</code></p>
</div>
</details>`;
}

function findingHtml(finding: Finding): string {
  const { kind, resource, account, region, first_seen, exception } = finding;
  const standing = standingOf(finding);
  const note = exception
    ? `Until ${exception.expires}: ${exception.reason}`
    : cut(evidenceOf(finding), LONGEST_EVIDENCE);
  return [
    `<tr class="${standing === "new" ? "" : standing}"><td class="${standing}">${standing}`,
    `<td title="${escaped(resource)}">${escaped(nameOf(finding))}<br><small>${escaped(kind ?? "")}</small>`,
    `<td>${escaped(account ?? "")}<br><small>${escaped(region ?? "")}</small>`,
    `<td>${first_seen.slice(0, 10)}<td>${escaped(note)}`,
  ].join("");
}
