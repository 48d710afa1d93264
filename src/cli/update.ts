import type { Dialect } from "../api.js";
import { chooseConfig } from "../config/choose.js";
import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import { nameOf } from "../findings/finding.js";
import type { Graph } from "../graph/graph.js";
import type { Json } from "../json.js";
import { counted } from "../output/counted.js";
import { jsonText } from "../output/json.js";
import { visible } from "../output/visible.js";
import { PreparedSearch } from "../search/search.js";
import { apply } from "../update/apply.js";
import { Credentials } from "../update/credentials.js";
import { refusalsFor } from "../update/fixed-paths.js";
import { type Patch, readPatch } from "../update/patch.js";
import { plan, type Report } from "../update/plan.js";
import { type Target, targetsOf } from "../update/targets.js";
import { readSearch, withHint } from "./dialect.js";
import { EXIT, endProcess, reportWarnings } from "./report.js";
import { ClosedPipe, confirm, print, tell } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

interface UpdateFlags {
  readonly patch: string;
  readonly apply?: boolean;
  readonly yes?: boolean;
  readonly max: number;
  readonly wait: number;
  readonly dialect: Dialect;
  readonly config?: string;
  readonly json?: boolean;
}

const WORDS = {
  would_change: "would change",
  unchanged: "already so",
  updated: "updated",
  failed: "FAILED",
  unknown: "UNKNOWN",
} as const;

export async function update(text: string, flags: UpdateFlags): Promise<void> {
  // An empty variable in a script would otherwise mean every resource.
  if (text.trim() === "") throw new SextantError("usage", "The search is empty.", "Say which resources to change.");
  const patch = await readPatch(flags.patch);
  const { config } = await chooseConfig(["aws"], flags.config, process.env);
  await withGraph(await requireServer(process.env), async (graph) => {
    const targets = await withHint(text, flags.dialect, () => find(graph, text, patch, flags));
    const credentials = await Credentials.of(config, new AbortController().signal);
    try {
      const plans = await Promise.all(targets.map((target) => plan(target, patch, credentials)));
      const planned = plans.map(({ report }) => report);
      const count = plans.filter((one) => one.planned).length;
      if (!flags.apply || count === 0) return await conclude(planned, [], flags);

      await show(planned.map(described).join("\n\n"), flags);
      if (!flags.yes) await confirm(`This changes ${counted(count, "resource")} in AWS.`);
      const onSent = ({ subject }: Target, token: string) =>
        tell(visible(`Sent the update of ${nameOf(subject)}, as request ${token}`));
      const { reports, behind } = await apply(graph, plans, patch, { wait: flags.wait, onSent, onWait: tell });
      await conclude(reports, behind, flags, true);
    } finally {
      await credentials.close();
    }
  });
  endProcess();
}

async function find(
  graph: Graph,
  text: string,
  patch: Patch,
  { dialect, apply: applies, max }: UpdateFlags,
): Promise<Target[]> {
  const outline = await outlineWithWarnings(graph);
  const search = new PreparedSearch(await readSearch(text, dialect, outline, graph), outline, { strict: true });
  await reportWarnings(text, search.warnings);
  const { targets, others } = await targetsOf(graph, search);
  if (others > 0) tell(`warning: Cloud Control has no way to change ${others} of the results, which are left out.`);
  const refusals = [...new Set(targets.map(({ facts }) => facts.type))].flatMap((type) => refusalsFor(type, patch));
  if (refusals.length > 0)
    throw new SextantError("usage", refusals.join("\n"), "Take that out of the patch. Nothing was changed.");
  if (targets.length <= max) return targets;
  const message = `The search finds ${targets.length} AWS resources, and --apply changes at most ${max}.`;
  if (applies)
    throw new SextantError(
      "usage",
      message,
      `Narrow the search, or give --max ${targets.length}. Nothing was changed.`,
    );
  tell(`warning: ${message}`);
  return targets;
}

/** With --json, standard output is for the result alone. */
async function show(plans: string, { json }: UpdateFlags): Promise<void> {
  if (json) return tell(plans);
  await print(plans).catch((error: unknown) => {
    // A closed pipe would otherwise end this with 0, as if it had been done.
    if (!(error instanceof ClosedPipe)) throw error;
    throw new SextantError(
      "failure",
      "The changes could not be shown, so none was made.",
      "Check where the output goes.",
    );
  });
}

function heading({ target: { subject, facts }, status }: Report): string {
  const name = nameOf(subject);
  return `${name}${name === facts.identifier ? "" : ` ${facts.identifier}`} (${facts.type} in ${subject.account} ${subject.region}): ${WORDS[status]}`;
}

function described(report: Report): string {
  const shown = (value: Json | undefined) => (value === undefined ? "(absent)" : JSON.stringify(value));
  return [
    heading(report),
    ...report.changes.flatMap(({ path, before, after }) => [
      `  ${path}`,
      `    before: ${shown(before)}`,
      `    after:  ${shown(after)}`,
    ]),
    ...(report.reason ? [`  ${report.reason}`] : []),
    ...report.warnings.map((warning) => `  warning: ${warning}`),
  ]
    .map((line) => visible(line))
    .join("\n");
}

async function conclude(
  reports: readonly Report[],
  behind: readonly string[],
  flags: UpdateFlags,
  applied = false,
): Promise<void> {
  const count = (wanted: Report["status"]) => reports.filter(({ status }) => status === wanted).length;
  const failed = count("failed");
  if (failed > 0 && failed === reports.length) process.exitCode = EXIT.failed;
  else if (failed + count("unknown") + behind.length > 0) process.exitCode = EXIT.partlyDone;
  for (const reason of behind) tell(visible(`warning: The graph is behind until the next sync. ${reason}`));
  if (flags.json) {
    const resources = reports.map(({ target, reason = null, request_token = null, ...rest }) => ({
      ...target.subject,
      ...rest,
      reason,
      request_token,
    }));
    return print(jsonText({ applied, resources }, 2));
  }
  if (reports.length === 0) return print("The search finds no AWS resource to change.");
  const blocks = reports.map((report) => described(applied ? { ...report, changes: [], warnings: [] } : report));
  const totals = [...new Set(reports.map(({ status }) => status))].map(
    (status) => `${count(status)} ${WORDS[status].toLowerCase()}`,
  );
  const next = applied ? "" : ` Nothing was changed.${count("would_change") > 0 ? " Add --apply to go ahead." : ""}`;
  await print(`${applied ? `\n${blocks.join("\n")}` : blocks.join("\n\n")}\n\n${totals.join(", ")}.${next}`);
}
