import type { JsonObject } from "../json.js";
import { read } from "../providers/aws/live/enrichment.js";
import type { Document, Reader } from "../providers/aws/live/reader.js";
import { attempt, CallFailure } from "../providers/live/failure.js";
import { tagsOf } from "../providers/tags.js";
import { type Change, changesBetween } from "./changes.js";
import type { Credentials } from "./credentials.js";
import { doubtsAboutChange, refusalOfChange } from "./fixed-paths.js";
import { type Patch, patched } from "./patch.js";
import type { Target } from "./targets.js";

const STACK_TAGS = ["aws:cloudformation:stack-name", "aws:cloudformation:stack-id"];

/** What is told of one resource. It holds no secret. */
export interface Report {
  readonly target: Target;
  /** `unknown`: the update was sent, and its end was not seen. */
  readonly status: "would_change" | "unchanged" | "updated" | "failed" | "unknown";
  readonly changes: readonly Change[];
  readonly reason?: string;
  readonly warnings: readonly string[];
  readonly request_token?: string;
}

/** An update that can be sent. Its documents are the real ones, and are never shown. */
export interface Planned {
  readonly reader: Reader;
  readonly document: Document;
  readonly before: JsonObject;
  readonly after: JsonObject;
}

export function failureText({ explanation, diagnosis }: CallFailure): string {
  const remedies = {
    not_found: "It may have been deleted; sync again.",
    unsupported: "Cloud Control cannot do this for the type.",
    denied: diagnosis.remedy ?? "Grant that permission, and those that the type's handler needs.",
  };
  const { cause } = diagnosis;
  return `${explanation.reason}. ${cause === "not_found" || cause === "unsupported" || cause === "denied" ? remedies[cause] : explanation.remedy.replace("sync again", "try again")}`;
}

/** Reads the resource afresh, and works out what the patch would do to it. It writes nothing. */
export async function plan(
  target: Target,
  patch: Patch,
  credentials: Credentials,
): Promise<{ report: Report; planned?: Planned }> {
  const failed = (reason: string) => ({
    report: { target, status: "failed", reason, changes: [], warnings: [] } as const,
  });
  const reader = await credentials.readerFor(target.account);
  if (typeof reader === "string") return failed(reader);
  const document = await attempt(() => read(reader, target.facts));
  if (document instanceof CallFailure) return failed(failureText(document));
  const { type, config: before } = document;
  if (before === undefined) return failed("Cloud Control gave a document that is no JSON object.");
  const after = patched(before, patch);
  if (typeof after === "string") return failed(after);
  const refusal = refusalOfChange(type, before, after);
  if (refusal) return failed(refusal);

  const changes = changesBetween(before, after, document);
  if (changes.length === 0) return { report: { target, status: "unchanged", changes, warnings: [] } };
  // Some types leave AWS's own tags out of their documents, and Resource Explorer has them.
  const tags = { ...target.facts.listing?.tags, ...target.tags, ...tagsOf(before.Tags) };
  const stack = STACK_TAGS.map((key) => tags[key]).find(Boolean);
  const managed = stack
    ? [
        `The CloudFormation stack ${stack} manages it. The stack will drift, and may undo this; change its template instead.`,
      ]
    : [];
  const warnings = [...managed, ...doubtsAboutChange(type, before, after)];
  return {
    report: { target, status: "would_change", changes, warnings },
    planned: { reader, document, before, after },
  };
}
