import type { Topic } from "../../catalog/answers.js";
import { SextantError } from "../../errors.js";
import type { Outline } from "../../graph/outline.js";
import { runQuery } from "../../graphql/execute.js";
import { MOST_RESOURCES, tooLarge } from "../../graphql/fetch.js";
import { QueryError, readQuery } from "../../graphql/query.js";
import { schemaOf } from "../../graphql/schema.js";
import type { JsonObject } from "../../json.js";
import { joined, negated, ofKinds, withIds } from "../../language/build.js";
import type { JobContext } from "../context.js";
import type { Code, Policy } from "../manifest/workflow.js";

export interface Input {
  readonly data: JsonObject;
  readonly resources: number;
  /** The analyses whose answers it has asked for. */
  readonly topics: readonly Topic[];
  readonly needsDocuments: boolean;
}

/** Throws if the query or search is wrong for a graph of this outline. */
export function checkInput({ input }: Policy, outline: Outline): readonly string[] {
  if (input === undefined) return [];
  if ("search" in input) {
    input.search.prepare(outline);
    return input.search.warnings;
  }
  try {
    readQuery(input.query.text, schemaOf(outline.catalog));
    return [];
  } catch (error) {
    throw placed(error, input.query);
  }
}

export async function fetchInput(
  { input }: Policy,
  outline: Outline,
  { graph, signal, log, partial }: JobContext,
): Promise<Input> {
  if (input === undefined) return { data: {}, resources: 0, topics: [], needsDocuments: false };
  if ("query" in input) {
    try {
      const document = readQuery(input.query.text, schemaOf(outline.catalog));
      const { warnings, ...answer } = await runQuery(graph, outline, document, { signal, only: partial?.byKind });
      for (const warning of warnings) log.warning(warning);
      return answer;
    } catch (error) {
      throw placed(error, input.query);
    }
  }
  // As in a query, only the kinds of the chosen resources are narrowed: the policy may decide on what is merged in.
  const only =
    partial &&
    joined("or", [withIds([...partial.byKind.values()].flat()), negated(ofKinds([...partial.byKind.keys()]))]);
  const prepared = input.search.prepare(outline, { signal }, partial?.byKind.size ? only : undefined);
  for (const warning of [...input.search.warnings, ...prepared.warnings.map(({ message }) => message)])
    log.warning(warning);
  const resources: JsonObject[] = [];
  for await (const result of prepared.run(graph)) {
    if (resources.push(result) > MOST_RESOURCES) throw tooLarge(`${MOST_RESOURCES} resources`);
  }
  return {
    data: { resources },
    resources: resources.length,
    topics: [...prepared.translation.topics],
    needsDocuments: true,
  };
}

function placed(error: unknown, query: Code): unknown {
  if (!(error instanceof QueryError)) return error;
  const lines = error.errors.map(({ message, locations }) => `${query.placeOf(locations?.[0]?.line)}: ${message}`);
  return new SextantError("usage", lines.join("\n"), error.remedy);
}
