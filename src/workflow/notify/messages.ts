import { type Finding, nameOf } from "../../findings/finding.js";
import type { JsonObject } from "../../json.js";
import { SEVERITIES } from "../../limits.js";
import { cut } from "../../output/cells.js";
import { visible } from "../../output/visible.js";
import type { Target } from "../manifest/workflow.js";

const MOST_LINES = 20;
const LONGEST_LINE = 300;

export type Origin = { readonly workflow: string; readonly job: string; readonly run: string };

export type Event = "new" | "resolved" | "open";

export interface News {
  readonly event: Event;
  readonly finding: Finding;
}

/** The findings, in a list for each event. */
export function byEvent(news: readonly News[]): Record<Event, JsonObject[]> {
  const of = (wanted: Event) => news.filter(({ event }) => event === wanted).map(({ finding }) => findingJson(finding));
  return { new: of("new"), resolved: of("resolved"), open: of("open") };
}

export function findingJson({ state, new: _, exception, ...own }: Finding): JsonObject {
  return own;
}

export function findingsBody(target: Target, origin: Origin, news: readonly News[]): JsonObject {
  const lists = Object.entries(byEvent(news)).filter(([, findings]) => findings.length > 0);
  const counts = lists.map(([event, { length }]) => `${length} ${event}`).join(", ");
  const rank = ({ finding }: News) => SEVERITIES.indexOf(finding.severity);
  const lines = news
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MOST_LINES)
    .map(({ event, finding }) => {
      const place = [finding.kind, finding.account, finding.region].filter(Boolean).join(", ");
      return visible(`${event}, ${finding.severity}: ${finding.title}: ${nameOf(finding)}${place && ` (${place})`}`);
    });
  const rest = news.length > MOST_LINES ? [`and ${news.length - MOST_LINES} more`] : [];
  const text = [
    `${origin.workflow}/${origin.job}: ${counts}`,
    ...lines.map((line) => cut(line, LONGEST_LINE)),
    ...rest,
  ].join("\n");
  return textBody(target, origin, text, Object.fromEntries(lists));
}

/** A resource's name is anyone's text. In Slack it must not format, link, or call a channel. */
export function textBody({ type }: Target, origin: Origin, text: string, more: JsonObject = {}): JsonObject {
  if (type === "webhook") return { ...origin, text, ...more };
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return { text: escaped, mrkdwn: false, unfurl_links: false, unfurl_media: false };
}
