import type { IncomingMessage } from "node:http";
import pLimit from "p-limit";
import { z } from "zod";
import type { Graph } from "../graph/graph.js";
import { readOutline, warningsAbout } from "../graph/outline.js";
import { runQuery } from "../graphql/execute.js";
import { QueryError, readQuery } from "../graphql/query.js";
import { schemaOf } from "../graphql/schema.js";
import { type Json, parseJson } from "../json.js";
import { bodyOf, jsonReply, Refusal, type Reply } from "./http.js";

/** Each answer is built in memory. */
const AT_ONCE = 2;
const MOST_WAITING = 100;

const requestShape = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.custom<Json>()).nullish(),
  operationName: z.string().nullish(),
});

export function graphqlRoute(graph: Graph) {
  const limit = pLimit(AT_ONCE);
  /** `signal` is aborted when the caller has gone. */
  return async (request: IncomingMessage, signal: AbortSignal): Promise<Reply> => {
    const { data } = requestShape.safeParse(parseJson((await bodyOf(request, 1)).toString("utf8")));
    if (data === undefined)
      throw new Refusal(400, 'The body must be JSON such as {"query": "{ aws { accounts { id } } }"}.');
    if (limit.pendingCount >= MOST_WAITING)
      throw new Refusal(503, "Too many queries are waiting.", { "retry-after": "5" });
    return limit(async () => {
      const outline = await readOutline(graph);
      try {
        const options = { variables: data.variables ?? undefined, operation: data.operationName ?? undefined, signal };
        const answer = await runQuery(graph, outline, readQuery(data.query, schemaOf(outline.catalog)), options);
        const warnings = [...warningsAbout(outline), ...answer.warnings];
        return jsonReply(200, { data: answer.data, ...(warnings.length > 0 && { extensions: { warnings } }) });
      } catch (error) {
        if (error instanceof QueryError) return jsonReply(400, { errors: error.errors });
        throw error;
      }
    });
  };
}
