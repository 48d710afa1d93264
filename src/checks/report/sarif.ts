import { createHash } from "node:crypto";
import { relative, sep } from "node:path";
import { type Finding, nameOf } from "../../findings/finding.js";
import type { JsonObject } from "../../json.js";
import { packageFile, packageVersion } from "../../package-file.js";
import type { Check } from "../read.js";
import type { CheckRun } from "../run.js";

/** SARIF's level, and the score by which GitHub tells the four grades apart. */
const GRADES = {
  critical: ["error", "9.5"],
  high: ["error", "8.0"],
  medium: ["warning", "5.5"],
  low: ["note", "2.0"],
  info: ["note", "0.0"],
} as const;

/** In SARIF's messages, square brackets make a link and braces a placeholder. */
const message = (text: string) => ({ text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") });

/** A SARIF 2.1.0 log. What was not evaluated is among the invocation's notifications. */
export function sarifLog({ time, results, warnings }: CheckRun): JsonObject {
  const rules = results.map(({ check, status, examined }) => ({
    id: check.id,
    shortDescription: message(check.title),
    fullDescription: message(check.why),
    help: message(check.remedy),
    defaultConfiguration: { level: GRADES[check.severity][0] },
    properties: { tags: ["security"], "security-severity": GRADES[check.severity][1], status, examined },
  }));
  const unevaluated = results
    .filter(({ reason }) => reason !== null)
    .map(({ check, reason, incomplete }) => ({
      level: incomplete ? "warning" : "note",
      message: message(`${check.id} was not evaluated: ${reason}`),
      associatedRule: { id: check.id },
    }));
  const run = {
    tool: { driver: { name: "Sextant", version: packageVersion(), rules } },
    invocations: [
      {
        executionSuccessful: true,
        startTimeUtc: time.toISOString(),
        toolExecutionNotifications: [
          ...warnings.map((one) => ({ level: "warning", message: message(one) })),
          ...unevaluated,
        ],
      },
    ],
    results: results.flatMap(({ check, findings, excepted }, ruleIndex) =>
      [...findings, ...excepted].map((finding) => ({ ...resultOf(check, finding), ruleIndex })),
    ),
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

function resultOf(check: Check, finding: Finding): JsonObject {
  const { resource, kind, account, region, detail, exception } = finding;
  // A resource is in no file, and viewers want one, so this is the check's.
  const root = check.file.startsWith(packageFile("checks")) ? packageFile(".") : ".";
  const uri = relative(root, check.file).split(sep).map(encodeURIComponent).join("/");
  return {
    ruleId: check.id,
    level: GRADES[check.severity][0],
    message: message(`${check.title}: ${nameOf(finding)} (${[kind, account, region].filter(Boolean).join(", ")})`),
    locations: [
      {
        physicalLocation: { artifactLocation: { uri }, region: { startLine: check.line } },
        logicalLocations: [{ name: nameOf(finding), fullyQualifiedName: resource, kind: "resource" }],
      },
    ],
    // GitHub tells alerts apart by this name alone.
    partialFingerprints: {
      primaryLocationLineHash: createHash("sha256").update(`${check.id} ${resource}`).digest("hex"),
    },
    baselineState: finding.new ? "new" : "unchanged",
    provenance: { firstDetectionTimeUtc: finding.first_seen, lastDetectionTimeUtc: finding.last_seen },
    suppressions: exception
      ? [{ kind: "external", justification: `${exception.reason} (until ${exception.expires})` }]
      : [],
    properties: { account, region, kind, detail },
  };
}
