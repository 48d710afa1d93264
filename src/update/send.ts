// The only code that writes to a cloud.
import { setTimeout as sleep } from "node:timers/promises";
import type { ProgressEvent } from "@aws-sdk/client-cloudcontrol";
import { messageOf } from "../errors.js";
import { GLOBAL } from "../providers/aws/identity.js";
import { attempt, CallFailure } from "../providers/live/failure.js";
import { differAt, withoutSecretsOf } from "./changes.js";
import type { Patch } from "./patch.js";
import { failureText, type Planned, type Report } from "./plan.js";
import type { Target } from "./targets.js";

const FIRST_POLL_MILLIS = 250;
const LONGEST_POLL_MILLIS = 15_000;
const ENDS = ["SUCCESS", "FAILED", "CANCEL_COMPLETE"];

export type Outcome = Pick<Report, "status" | "reason" | "request_token"> & { readonly wasSent: boolean };

export interface SendOptions {
  /** Seconds for one update to end. */
  readonly wait: number;
  onSent(target: Target, requestToken: string): void;
}

export async function send(
  target: Target,
  planned: Planned,
  patch: Patch,
  { wait, onSent }: SendOptions,
): Promise<Outcome> {
  const { reader, document, before, after } = planned;
  const { type: TypeName, identifier: Identifier } = document;
  const region = target.facts.location ?? GLOBAL;
  const overtaken = await changedMeanwhile(planned, region, patch);
  if (overtaken) return { status: "failed", reason: overtaken, wasSent: false };

  const service = reader.service(TypeName, region);
  const told = (message = "") => withoutSecretsOf(message, [before, after], document).trim();
  // Every attempt has the same token, so AWS carries the update out once.
  const input = { TypeName, Identifier, PatchDocument: JSON.stringify(patch), ClientToken: crypto.randomUUID() };
  const action = `cloudformation:UpdateResource of ${TypeName}`;
  const attempts = { count: 0, refused: 0, message: "" };
  const started = await attempt(() =>
    service.call(action, async (client, options) => {
      attempts.count++;
      const reply = await client.updateResource(input, options).catch((error: unknown) => {
        const isRefusal = error instanceof Error && "$fault" in error && error.$fault === "client";
        Object.assign(attempts, {
          refused: attempts.refused + Number(isRefusal),
          message: isRefusal ? messageOf(error) : "",
        });
        throw error;
      });
      return progressIn(reply, action);
    }),
  );
  if (started instanceof CallFailure) {
    const isBusy = started.diagnosis.code === "ConcurrentOperationException";
    const reason = isBusy
      ? `Another operation on it is under way (ConcurrentOperationException). Try again when that has ended.`
      : failureText(started);
    const said = attempts.message && ` AWS says: ${told(attempts.message)}`;
    // An attempt that got no answer may have arrived all the same.
    if (attempts.refused === attempts.count) return { status: "failed", reason: reason + said, wasSent: false };
    return { status: "unknown", reason: `${reason}${said} The update may have arrived.`, wasSent: true };
  }

  const { RequestToken } = started;
  const sent = { wasSent: true, request_token: RequestToken };
  onSent(target, RequestToken);
  const follow = `Follow it with \`aws cloudcontrol get-resource-request-status --request-token ${RequestToken}\`.`;
  const deadline = Date.now() + wait * 1000;
  let event = started;
  for (let polls = 0; !ENDS.includes(event.OperationStatus); polls++) {
    if (Date.now() >= deadline)
      return { ...sent, status: "unknown", reason: `It had not ended after ${wait} s. ${follow}` };
    const asked = (event.RetryAfter?.getTime() ?? 0) - Date.now();
    await sleep(
      Math.min(deadline - Date.now(), Math.max(asked, Math.min(FIRST_POLL_MILLIS * 2 ** polls, LONGEST_POLL_MILLIS))),
    );
    const polling = "cloudformation:GetResourceRequestStatus";
    const next = await attempt(() =>
      service.call(polling, async (client, options) =>
        progressIn(await client.getResourceRequestStatus({ RequestToken }, options), polling),
      ),
    );
    if (next instanceof CallFailure)
      return { ...sent, status: "unknown", reason: `${next.explanation.reason}. ${follow}` };
    event = next;
  }
  if (event.OperationStatus === "SUCCESS") return { ...sent, status: "updated" };
  const cause = [event.OperationStatus, event.ErrorCode && `(${event.ErrorCode})`].filter(Boolean).join(" ");
  return {
    ...sent,
    status: "failed",
    reason: `${cause}: ${told(event.StatusMessage).replace(/\.$/, "") || "AWS gave no reason"}. What it had changed by then is not undone.`,
  };
}

function progressIn({ ProgressEvent: event }: { ProgressEvent?: ProgressEvent }, action: string) {
  const { RequestToken, OperationStatus } = event ?? {};
  if (RequestToken && OperationStatus) return { ...event, RequestToken, OperationStatus };
  throw new CallFailure(action, { cause: "malformed" });
}

/** Time has passed since the plan was shown, and a position in a list may now hold something else. */
async function changedMeanwhile(
  { reader, document, before }: Planned,
  region: string,
  patch: Patch,
): Promise<string | undefined> {
  const now = await attempt(() => reader.get(document.type, region, document.identifier));
  if (now instanceof CallFailure) return failureText(now);
  const properties = patch
    .flatMap((one) => ("from" in one ? [one.from, one.path] : one.path))
    .map((path) => `/${path.split("/")[1]}`);
  const changed = properties.find((path) => differAt(before, now.config ?? null, path));
  return changed && `${changed} has changed since it was shown, so nothing was sent. Run this again.`;
}
