import { SextantError } from "../errors.js";
import { type Subject, subjectOf } from "../findings/finding.js";
import type { Graph } from "../graph/graph.js";
import { text } from "../graph/rows.js";
import { fromStored } from "../ingest/stored.js";
import { isObject, memberAt } from "../json.js";
import type { Facts } from "../providers/record.js";
import type { PreparedSearch } from "../search/search.js";

/** A resource to patch. Its stored document is not here, as that is scrubbed and may be old. */
export interface Target {
  readonly subject: Subject;
  readonly facts: Facts & { readonly type: string };
  readonly account: string;
  readonly tags: Readonly<Record<string, unknown>>;
}

/** `others` counts the results that are of another cloud, or no resource of Cloud Control's. */
export async function targetsOf(graph: Graph, search: PreparedSearch): Promise<{ targets: Target[]; others: number }> {
  if (search.translation.shape.kind !== "resource") {
    throw new SextantError("usage", "The search must give resources.", "Take the count, list or aggregate out of it.");
  }
  const found = new Map<string, Pick<Target, "subject" | "tags">>();
  for await (const result of search.run(graph)) {
    const [subject, tags] = [subjectOf(result), memberAt(result, ["reported", "tags"])];
    found.set(subject.resource, { subject, tags: isObject(tags) ? tags : {} });
  }
  const rows = await graph.read("read/records", { uids: [...found.keys()] });
  const records = new Map(rows.map((row) => [text(row, "uid"), text(row, "record")]));
  const targets = [...found].flatMap(([uid, one]) => {
    const { cloud, facts } = records.has(uid)
      ? fromStored(uid, [records.get(uid) ?? null])
      : { cloud: undefined, facts: undefined };
    const [type = "", account] = [facts?.type, facts?.account?.id];
    const isPatchable = cloud === "aws" && /^\w+::\w+::\w+$/.test(type) && facts.holder === undefined;
    return isPatchable && account !== undefined ? [{ ...one, facts: { ...facts, type }, account }] : [];
  });
  return { targets, others: found.size - targets.length };
}
