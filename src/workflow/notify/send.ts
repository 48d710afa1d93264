import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, SextantError } from "../../errors.js";
import type { JsonObject } from "../../json.js";
import type { Notify, Target } from "../manifest/workflow.js";

const TIMEOUT_MILLIS = 15_000;
const LONGEST_WAIT_SECONDS = 60;

/** Posts the body, and tries again after what may pass. No message has the address, which is a secret. */
export async function send(
  target: Target,
  body: JsonObject,
  { retries, backoff }: Notify,
  signal?: AbortSignal,
): Promise<void> {
  // Every attempt has the same id, by which a receiver can tell a repeat.
  const headers = {
    "content-type": "application/json",
    "user-agent": "sextant",
    "x-sextant-delivery": crypto.randomUUID(),
    ...target.headers,
  };
  for (let attempt = 1; ; attempt++) {
    const { problem, mayPass = true, wait = 0 } = await post(target.url, headers, JSON.stringify(body), signal);
    if (problem === undefined) return;
    if (!mayPass || attempt > retries) {
      const message = `The target ${target.key} ${problem}${attempt > 1 ? `, after ${attempt} attempts` : ""}.`;
      throw new SextantError("failure", message, "Check its address. The next run sends the findings again.");
    }
    await sleep(1000 * Math.min(LONGEST_WAIT_SECONDS, Math.max(wait, backoff * 2 ** (attempt - 1))), undefined, {
      signal,
    });
  }
}

async function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  signal?: AbortSignal,
): Promise<{ problem?: string; mayPass?: boolean; wait?: number }> {
  const slow = new AbortController();
  const timer = setTimeout(() => slow.abort(), TIMEOUT_MILLIS);
  try {
    const either = signal ? AbortSignal.any([signal, slow.signal]) : slow.signal;
    // A redirect would take the findings, and the headers, to where nobody sent them.
    const reply = await fetch(url, { method: "POST", headers, body, redirect: "manual", signal: either });
    await reply.body?.cancel();
    const { ok, status } = reply;
    const wait = Number(reply.headers.get("retry-after")) || 0;
    return ok
      ? {}
      : { problem: `answered ${status}`, mayPass: status >= 500 || status === 408 || status === 429, wait };
  } catch (error) {
    signal?.throwIfAborted();
    const cause = codeOf(error instanceof Error ? error.cause : undefined);
    return {
      problem: slow.signal.aborted ? "did not answer in time" : `could not be reached${cause ? ` (${cause})` : ""}`,
    };
  } finally {
    clearTimeout(timer);
  }
}
