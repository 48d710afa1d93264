import { isDeepStrictEqual } from "node:util";
import type { Kind } from "../../catalog/kind.js";
import { DOCUMENTS, type DocumentName } from "../../catalog/properties.js";
import type { Run } from "../../graph/graph.js";
import { isObject, type Json, toJsonText } from "../../json.js";
import type { Located } from "../map/locate.js";
import type { Entry } from "../write/compare.js";
import { type Difference, differences } from "./diff.js";
import { steady } from "./steady.js";

// History is the versions that changes have replaced: a copy of the node, made in the transaction that changes it.
// Creation needs none, as `firstseen` tells it.

export interface Update {
  readonly uid: string;
  readonly diff: readonly Difference[];
}

/** `firstseen` is that of the run. What it has created itself it may complete. */
export async function keepReplaced(run: Run, updates: readonly Update[], firstseen: bigint): Promise<void> {
  const asText = (diff: Update["diff"]) =>
    toJsonText(diff.map(({ steps, before, after }) => [[...steps], before, after]));
  const rows = updates.filter(({ diff }) => diff.length > 0).map(({ uid, diff }) => ({ uid, diff: asText(diff) }));
  if (rows.length > 0) await run("history/keep", { rows, firstseen });
}

export async function keepDeleted(run: Run, uids: readonly string[]): Promise<void> {
  await run("history/keep", { rows: uids.map((uid) => ({ uid })), firstseen: null });
}

export function steadyDifferences(before: Json, after: Json, { volatile }: Pick<Kind, "volatile">): Difference[] {
  return differences(steady(before, volatile), steady(after, volatile));
}

export function updatesOf(entries: readonly Entry[]): Update[] {
  return entries.flatMap(({ located, before }) => {
    if (typeof before === "string" || before.known === undefined || before.implied || located.kind.part) return [];
    return { uid: located.known.uid, diff: changesBetween(located.locate(before.known), located) };
  });
}

function changesBetween(before: Located, after: Located): Difference[] {
  const rank = ({ known }: Located, name: DocumentName) => known.weights[name]?.[0] ?? -1;
  /** What only a fuller record has, or lacks, is no change in the cloud. */
  const isFuller = (name: DocumentName) =>
    (name === "config" || name === "service_data") && rank(after, name) > rank(before, name);
  const real = (name: DocumentName, found: Difference[]) =>
    isFuller(name) ? found.filter((one) => one.before !== null && one.after !== null) : found;

  // Where there is a document, that has the name.
  const described = ({ description: { name, tags } }: Located) => ({
    name: after.known.facts.config === undefined ? name : null,
    tags: { ...tags },
  });
  const inDescription = real("config", differences(described(before), described(after)));
  const inDocuments = DOCUMENTS.flatMap((name) => {
    const document = ({ known }: Located) => ({ [name]: known.facts[name] ?? {} });
    return real(name, steadyDifferences(document(before), document(after), after.kind));
  });
  return [...inDescription, ...inDocuments.filter((one) => !inDescription.some((tag) => repeats(one, tag)))];
}

/** Whether a difference in the document says no more than that of a tag. */
function repeats({ steps, before, after }: Difference, tag: Difference): boolean {
  if (!steps.some((step) => typeof step === "string" && /(tags|labels)$/i.test(step))) return false;
  const [, key = ""] = tag.steps;
  const says = (value: Json, wanted: Json) =>
    value === wanted ||
    (isObject(value) &&
      [{ Key: key, Value: wanted }, { key, value: wanted }, { [key]: wanted }].some((one) =>
        isDeepStrictEqual(value, one),
      ));
  return says(before, tag.before) && says(after, tag.after);
}
