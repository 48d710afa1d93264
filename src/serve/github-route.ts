import { createHmac } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { parseJson } from "../json.js";
import { deliveryShape, isTriggered } from "../workflow/github.js";
import type { Workflow } from "../workflow/manifest/workflow.js";
import { bodyOf, isSameSecret, jsonReply, Refusal, type Reply } from "./http.js";
import type { Scheduler } from "./scheduler.js";

/** GitHub sends no more. */
const MOST_MEGABYTES = 25;
const DELIVERIES_REMEMBERED = 10_000;

export function githubRoute(workflows: readonly Workflow[], scheduler: Scheduler, secret: string | undefined) {
  const seen = new Set<string>();
  return async (request: IncomingMessage): Promise<Reply> => {
    const { "x-hub-signature-256": signature, "x-github-event": event, "content-type": type } = request.headers;
    const unsigned = new Refusal(401, "X-Hub-Signature-256 is missing, or was not made with the server's secret.");
    if (secret === undefined || typeof signature !== "string") throw unsigned;
    const body = await bodyOf(request, MOST_MEGABYTES);
    if (!isSameSecret(signature, `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`)) throw unsigned;
    if (event !== "push" && event !== "pull_request") return jsonReply(200, { workflows: [] });

    const text = body.toString("utf8");
    const isForm = type?.startsWith("application/x-www-form-urlencoded") && text.startsWith("payload=");
    const { data } = deliveryShape.safeParse(
      parseJson(isForm ? (new URLSearchParams(text).get("payload") ?? "") : text),
    );
    if (data === undefined) throw new Refusal(400, `The body is no ${event} event.`);
    // The delivery's id is not signed, so a repeat is known by its signature.
    if (seen.has(signature)) return jsonReply(200, { workflows: [], repeated: true });
    const due = workflows.filter(({ github }) => github.some((trigger) => isTriggered(trigger, event, data)));
    if (due.length === 0) return jsonReply(200, { workflows: [] });
    const [oldest = ""] = seen;
    if (seen.add(signature).size > DELIVERIES_REMEMBERED) seen.delete(oldest);
    for (const workflow of due) scheduler.start(workflow, event);
    return jsonReply(202, { workflows: due.map(({ id }) => id) });
  };
}
