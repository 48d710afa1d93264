import { readText } from "../config/text-file.js";
import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import { runQuery } from "../graphql/execute.js";
import { QueryError, readQuery } from "../graphql/query.js";
import { schemaOf } from "../graphql/schema.js";
import type { JsonObject } from "../json.js";
import { jsonText } from "../output/json.js";
import { print, tell } from "./terminal.js";
import { outlineWithWarnings, withGraph, withOutline } from "./with-graph.js";

interface GraphqlFlags {
  readonly schema?: boolean;
  readonly variables?: JsonObject;
  readonly operation?: string;
  readonly timeout: number;
}

export async function graphql(file: string | undefined, flags: GraphqlFlags): Promise<void> {
  if (flags.schema) return withOutline(({ catalog }) => print(schemaOf(catalog).text));
  if (file === undefined)
    throw new SextantError("usage", "No query is named.", "Name its file, or - for standard input.");
  const text = await readText(file, file === "-" ? process.stdin : undefined);
  try {
    const { data, warnings } = await withGraph(await requireServer(process.env), async (graph) => {
      const outline = await outlineWithWarnings(graph);
      return runQuery(graph, outline, readQuery(text, schemaOf(outline.catalog)), flags);
    });
    for (const warning of warnings) tell(`warning: ${warning}`);
    await print(jsonText({ data }, 2));
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const lines = error.errors.map(
      ({ message, locations: [at] = [] }) => `${file}${at ? `:${at.line}:${at.column}` : ""}: ${message}`,
    );
    throw new SextantError("usage", lines.join("\n"), error.remedy);
  }
}
