import type { SearchOptions } from "../api.js";
import { PAST_PREFIX } from "../catalog/properties.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { damaged, number, optionalText, text } from "../graph/rows.js";
import { statement } from "../graph/statements.js";
import { type GraphMap, GraphNode } from "../graph/values.js";
import { type Json, type JsonObject, parseJson } from "../json.js";
import { parseSearch } from "../language/parse.js";
import { printPath } from "../language/print-term.js";
import type { Step, Warning } from "../language/tree.js";
import { CHANGES, type ChangeName, DEFAULT_TIMEOUT_SECONDS } from "../limits.js";
import { translateForHistory } from "../translate/history.js";
import { resourceJson } from "./resource.js";
import { blame, translationContext } from "./search.js";

export interface HistoryOptions extends SearchOptions {
  readonly since?: Date;
  readonly until?: Date;
  readonly change?: readonly ChangeName[];
}

export type Change = {
  readonly change: string;
  readonly at: string;
  /** As it was after the change, or before its deletion. */
  readonly resource: JsonObject;
  readonly diff: { path: string; before: Json; after: Json }[];
};

export interface History {
  /** Nothing is known of the time before. Absent if the graph has no history. */
  readonly from?: Date;
  readonly warnings: readonly Warning[];
  /** Oldest first. */
  readonly changes: AsyncIterable<Change>;
}

/** The changes before or after which a resource met the search; without one, all. */
export async function readHistory(
  graph: Graph,
  outline: Outline,
  searchText: string | undefined,
  options: HistoryOptions,
): Promise<History> {
  const parsed = searchText === undefined ? undefined : parseSearch(searchText);
  const versions = parsed && translateForHistory(parsed.search, ...translationContext(parsed.search, outline, options));
  const [state] = await graph.read("history/from");
  const from = typeof state?.from === "number" ? new Date(state.from) : undefined;
  const query = {
    cypher: `${versions?.cypher ?? statement("history/recent")}\n${statement("history/changes")}`,
    parameters: {
      ...versions?.parameters,
      since: BigInt(Math.max(Number(options.since ?? 0), Number(from ?? Date.now()))),
      until: BigInt(Number(options.until ?? Number.MAX_SAFE_INTEGER)),
      changes: options.change ?? CHANGES,
    },
    timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
    signal: options.signal,
  };

  async function* changes(): AsyncGenerator<Change> {
    try {
      for await (const row of graph.stream(query)) {
        if (!(row.resource instanceof GraphNode)) throw damaged("a version of a resource");
        yield {
          change: text(row, "change"),
          at: new Date(number(row, "at")).toISOString(),
          resource: resourceJson(propertiesOf(row.resource), outline.catalog),
          diff: diffOf(optionalText(row, "diff") ?? "[]"),
        };
      }
    } catch (error) {
      throw blame(error);
    }
  }
  return { from, warnings: [...(parsed?.warnings ?? []), ...(versions?.warnings ?? [])], changes: changes() };
}

function propertiesOf({ labels, properties }: GraphNode): GraphMap {
  if (labels.includes("Asset")) return properties;
  const past = Object.entries(properties).filter(([name]) => name.startsWith(PAST_PREFIX));
  return Object.fromEntries(past.map(([name, value]) => [name.slice(PAST_PREFIX.length), value]));
}

/** It is stored as a list of `[steps, before, after]`. */
function diffOf(stored: string): Change["diff"] {
  const listOf = (value: Json | undefined) => {
    if (Array.isArray(value)) return value;
    throw damaged("a _diff on a SextantHistory node");
  };
  const stepOf = (step: Json): Step =>
    typeof step === "number" ? { kind: "index", index: step } : { kind: "key", name: String(step) };
  return listOf(parseJson(stored)).map((entry) => {
    const [steps, before = null, after = null] = listOf(entry);
    return { path: printPath({ absolute: false, steps: listOf(steps).map(stepOf) }), before, after };
  });
}
