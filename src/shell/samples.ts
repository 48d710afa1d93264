import type { DocumentName } from "../catalog/properties.js";
import { TAG_PREFIX } from "../catalog/properties.js";
import type { Graph } from "../graph/graph.js";
import { text } from "../graph/rows.js";
import { type Json, parseJson } from "../json.js";

/** What only the resources themselves can tell. */
export interface Samples {
  documents(kinds: readonly string[], name: DocumentName): Promise<Json[]>;
  tagKeys(kinds: readonly string[]): Promise<string[]>;
}

/** So many are shared out among the kinds, so that an answer comes at once from any graph. */
const [DOCUMENTS, TAGGED] = [400, 20_000];

export function samplesOf(graph: Graph): Samples {
  const share = (total: number, kinds: readonly string[]) => BigInt(Math.ceil(total / Math.max(1, kinds.length)));
  return {
    async documents(kinds, name) {
      const rows = await graph.read("read/sample-documents", { kinds, name, each: share(DOCUMENTS, kinds) });
      return rows.map((row) => parseJson(text(row, "document")) ?? null);
    },
    async tagKeys(kinds) {
      const rows = await graph.read("read/sample-keys", { kinds, prefix: TAG_PREFIX, each: share(TAGGED, kinds) });
      return rows.map((row) => text(row, "key").slice(TAG_PREFIX.length));
    },
  };
}
