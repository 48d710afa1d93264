import { AGES, FIX } from "../../catalog/properties.js";
import type { Run } from "../../graph/graph.js";
import { text } from "../../graph/rows.js";
import { isObject, type Json, parseJson } from "../../json.js";
import { steadyDifferences, type Update } from "../history/record.js";
import type { MappedNode } from "./map.js";

const volatile = [...AGES.keys(), "atime"];

/** How the `reported` of each node differs from the stored one. */
export async function fixUpdates(run: Run, nodes: readonly MappedNode[]): Promise<Update[]> {
  if (nodes.length === 0) return [];
  const rows = await run("fix/documents", { uids: nodes.map(({ uid }) => uid) });
  const stored = new Map(rows.map((row) => [text(row, "uid"), reportedOf(row.reported, row.config)]));
  return nodes.map(({ uid, properties }) => {
    const after = reportedOf(properties[FIX.reported], properties.config);
    return { uid, diff: steadyDifferences(stored.get(uid) ?? {}, after, { volatile }) };
  });
}

function reportedOf(...texts: [reported: unknown, config: unknown]): Json {
  const [reported, config = null] = texts.map((one) => (typeof one === "string" ? parseJson(one) : undefined));
  return { config, ...(isObject(reported) && reported) };
}
