import type { Pipeline } from "../pipeline.js";
import type { Placed } from "../values/overlay.js";
import { moved, plain } from "../values/value.js";
import type { Resources } from "./resources.js";

/** The rows of a tagged part, or of the last part, as a list of `[node, depth, merged values…]`. */
export interface Kept {
  readonly list: string;
  readonly tag?: string;
  readonly members: readonly Placed[];
  readonly hasDepth: boolean;
}

type Open = (pipeline: Pipeline, node: string, depth?: string) => Resources;

export function keep({ pipeline, node, depth, merges }: Resources, tag: string | undefined): Kept {
  const list = pipeline.statement.variable("kept");
  const values = [node, depth ?? "0", ...merges.map(({ value }) => value.cypher())];
  pipeline.add(`RETURN collect([${values.join(", ")}]) AS ${list}`);
  return { list, tag, members: merges, hasDepth: depth !== undefined };
}

export function resume(pipeline: Pipeline, { list, hasDepth }: Kept, open: Open): Resources {
  const [row = "", node = "", depth] = ["row", "n", "depth"].map((prefix) => pipeline.statement.variable(prefix));
  pipeline.add(`UNWIND ${list} AS ${row}\nWITH ${row}[0] AS ${node}, ${row}[1] AS ${depth}`);
  return open(pipeline, node, hasDepth ? depth : undefined);
}

/** One row a node, with the tag of the first tagged part that has it and the merges of all that do. */
export function unite(pipeline: Pipeline, kept: readonly Kept[], open: Open): Resources {
  const { statement } = pipeline;
  const [row, node = "", depth, element] = ["row", "n", "depth", "e"].map((prefix) => statement.variable(prefix));
  const sources = kept.map((one) => ({ ...one, found: statement.variable("found") }));
  const numbered = sources.map(({ list }, index) => `[${element} IN ${list} | [${index}, ${element}]]`);
  const found = sources.map(
    (one, index) => `head(collect(CASE ${row}[0] WHEN ${index} THEN ${row}[1] END)) AS ${one.found}`,
  );
  pipeline.add(`UNWIND ${numbered.join(" + ")} AS ${row}`);
  pipeline.add(`WITH ${row}[1][0] AS ${node}, min(${row}[1][1]) AS ${depth}, ${found.join(", ")}`);

  const rows = open(pipeline, node, kept[0]?.hasDepth ? depth : undefined);
  for (const source of sources) {
    for (const [index, slot] of source.members.entries()) {
      rows.merges.push({ ...slot, value: moved(slot.value, `${source.found}[${index + 2}]`), optional: true });
    }
  }
  const tags = sources.flatMap(({ tag, found: one }) =>
    tag === undefined ? [] : `WHEN ${one} IS NOT NULL THEN ${statement.bind(tag)}`,
  );
  rows.merges.push({
    path: ["metadata", "query_tag"],
    value: plain(`CASE ${tags.join(" ")} END`, "string"),
    optional: true,
  });
  return rows;
}
