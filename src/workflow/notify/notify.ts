import { z } from "zod";
import { SextantError } from "../../errors.js";
import type { Kept } from "../../findings/reconcile.js";
import { inBatches } from "../../findings/store.js";
import { readOutline } from "../../graph/outline.js";
import { scrubText } from "../../ingest/scrub/scrub.js";
import type { JsonObject } from "../../json.js";
import type { JobContext, Outcome } from "../context.js";
import type { Notify, Policy, Target } from "../manifest/workflow.js";
import { fetchInput } from "../policy/input.js";
import { runPolicy } from "../policy/policy.js";
import { policyError } from "../policy/process.js";
import { byEvent, findingsBody, type News, type Origin, textBody } from "./messages.js";
import { send } from "./send.js";

/** In one post to a webhook. */
const MOST_FINDINGS = 500;
/** What findings remember a policy by. No target's key has this form. */
const POLICY = "policy";

const notificationShape = z.strictObject({ message: z.string().min(1), target: z.string().optional() });

/** Tells a job's targets what they have not yet been told. A finding is marked only after it has arrived. */
export class Notifier {
  sent = 0;

  constructor(
    private readonly notify: Notify,
    private readonly origin: Origin,
    private readonly context: JobContext,
  ) {}

  /** Only a policy that asks for the running state hears of a job's start, and of a run without news. */
  private get followsPhases(): boolean {
    return this.notify.policy?.code.text.includes("running_state") === true;
  }

  async before(): Promise<void> {
    const { policy } = this.notify;
    if (policy && this.followsPhases)
      await this.ask(policy, [], { running_state: "in_queue", status: null, summary: null });
  }

  async after({ status, summary }: Outcome): Promise<void> {
    const { policy, targets, on } = this.notify;
    const { store, partial } = this.context;
    const kept =
      status === "failed" ? [] : (await store.read()).filter(({ finding }) => partial?.covers(finding) ?? true);
    const isFailure = status !== "done" && on.includes("failure");
    if (policy) {
      const { news, unwanted } = this.newsFor(POLICY, kept);
      if (news.length > 0 || isFailure || this.followsPhases)
        await this.ask(policy, news, { running_state: "completed", status, summary });
      return this.mark(POLICY, [...news, ...unwanted]);
    }
    await eachOf(targets, async (target) => {
      const { workflow, job } = this.origin;
      const text = `${workflow}/${job} ${status === "failed" ? "failed" : "was only partly done"}: ${summary}`;
      if (isFailure) await this.send(target, textBody(target, this.origin, text, { failure: { status, summary } }));
      const { news, unwanted } = this.newsFor(target.key, kept);
      await this.mark(target.key, unwanted);
      for (const some of inBatches(news, target.type === "slack" ? Math.max(1, news.length) : MOST_FINDINGS)) {
        await this.send(target, findingsBody(target, this.origin, some));
        await this.mark(target.key, some);
      }
    });
  }

  private newsFor(key: string, kept: readonly Kept[]): { news: News[]; unwanted: News[] } {
    const all = kept.flatMap(({ finding, told }): News[] => {
      if (finding.state === "open") return [{ finding, event: told.includes(key) ? "open" : "new" }];
      return told.includes(key) ? [{ finding, event: "resolved" }] : [];
    });
    const { on } = this.notify;
    const isWanted = ({ event }: News) => on.includes(event) || (event === "new" && on.includes("open"));
    return { news: all.filter(isWanted), unwanted: all.filter((one) => !isWanted(one)) };
  }

  private async mark(key: string, news: readonly News[]): Promise<void> {
    const changed = news.filter(({ event }) => event !== "open").map(({ finding }) => finding);
    if (changed.length > 0) await this.context.store.markTold(key, changed);
  }

  private async ask(policy: Policy, news: readonly News[], state: JsonObject): Promise<void> {
    const { data: query } = await fetchInput(policy, await readOutline(this.context.graph), this.context);
    const input = { ...this.origin, ...state, ...byEvent(news), query };
    const notifications = await runPolicy(policy, "notifications", notificationShape, input, this.context);
    const addressed = notifications.flatMap(({ target: name, message }) => {
      const targets = this.notify.targets.filter((one) => name === undefined || one.name === name);
      if (targets.length > 0) return targets.map((target) => ({ target, text: scrubText(message) }));
      const remedy = "Give notify a webhook or slack, or a parameter of type notification_target or slack_channel.";
      throw policyError(policy.code, `the job has no target${name ? ` named ${name}` : ""}.`, undefined, remedy);
    });
    await eachOf(this.notify.targets, async (target) => {
      for (const { text } of addressed.filter((one) => one.target === target))
        await this.send(target, textBody(target, this.origin, text));
    });
  }

  private async send(target: Target, body: JsonObject): Promise<void> {
    await send(target, body, this.notify, this.context.signal);
    this.sent++;
  }
}

/** One target that is down does not keep the news from the others. */
async function eachOf(targets: readonly Target[], tell: (target: Target) => Promise<void>): Promise<void> {
  const failures: SextantError[] = [];
  for (const target of targets) {
    await tell(target).catch((error: unknown) => {
      if (!(error instanceof SextantError)) throw error;
      failures.push(error);
    });
  }
  if (failures[0])
    throw new SextantError("failure", failures.map(({ message }) => message).join(" "), failures[0].remedy);
}
