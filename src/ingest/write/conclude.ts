import { analyse } from "../../analysis/run.js";
import { deriveRelationships } from "./derive.js";
import { tidy, untilNone } from "./settle.js";
import type { Writer } from "./writer.js";

/** The end of every run: all that follows from the records together. */
export async function conclude(writer: Writer, accountUids: Iterable<string> = []): Promise<void> {
  await deriveRelationships(writer);
  await tidy(writer, accountUids);
  await analyse(writer, writer.catalog);
  // A deleted principal stays a placeholder until its grants have gone.
  await untilNone(writer.graph, "settle/delete-orphans", {});
  await writer.graph.write("history/advance");
  await untilNone(writer.graph, "history/prune", {});
}
