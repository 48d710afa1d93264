import type { Inventory, OpenOptions, TranslateOptions, Warned } from "./api.js";
import { requireServer } from "./connect.js";
import { SextantError } from "./errors.js";
import { Graph } from "./graph/graph.js";
import { declaredOutline, doubtsAbout, type Outline, readOutline } from "./graph/outline.js";
import type { Parsed } from "./language/tree.js";
import { DIALECTS } from "./limits.js";
import { parseIn, readIn } from "./search/dialects.js";
import { PreparedSearch } from "./search/search.js";

const emitWarning = (message: string) => process.emitWarning(message, "SextantWarning");

/** Connects to the given Neo4j, or to the one that the command line would use. */
export async function open(server?: OpenOptions): Promise<Inventory> {
  const graph = await Graph.open(server ?? (await requireServer(process.env)));
  const read = async (text: string, outline: Outline, options: TranslateOptions) => {
    const dialect = dialectOf(options);
    return dialect ? readIn(dialect, text, outline, graph, options.now) : text;
  };
  return {
    async *search(text, { onWarning = emitWarning, ...options } = {}) {
      const outline = await readOutline(graph);
      if (outline.empty) onWarning("The graph is empty.");
      for (const doubt of doubtsAbout(outline)) onWarning(doubt);
      const prepared = new PreparedSearch(await read(text, outline, options), outline, options);
      for (const { message } of prepared.warnings) onWarning(message);
      yield* prepared.run(graph);
    },

    async translate(text, options = {}) {
      const outline = await readOutline(graph);
      return cypherOf(await read(text, outline, options), outline, options);
    },

    async import(paths, { onWarning = emitWarning, config, ...options } = {}) {
      checkTag(options);
      const [{ findInputs }, { checkInputs }, { importFiles }] = await Promise.all([
        import("./providers/inputs.js"),
        import("./ingest/loading.js"),
        import("./ingest/import.js"),
      ]);
      const settings = config ? await (await import("./config/choose.js")).chooseSettings(config, process.env) : {};
      const inputs = await findInputs(paths, () => process.stdin);
      await checkInputs(inputs, options);
      const reporter = { warning: onWarning, problem() {}, note() {}, progress() {} };
      return importFiles(graph, inputs, { ...options, ...settings }, reporter);
    },

    async sync({ onWarning = emitWarning, config: file, clouds = [], regions, ...options } = {}) {
      checkTag(options);
      const [{ configOf }, { syncGraph }, { sourcesToSync }] = await Promise.all([
        import("./config/choose.js"),
        import("./sync/graph-target.js"),
        import("./sync/sources.js"),
      ]);
      const config = sourcesToSync(await configOf(clouds, file, process.env), file, regions);
      const observer = { warning: onWarning, progress() {}, note() {}, account() {} };
      return syncGraph(graph, config, { ...options, regions }, observer);
    },

    close: () => graph.close(),
  };
}

/** A search as one Cypher statement that holds its values. It needs no database, and knows only the declared kinds. */
export function translate(search: string, options: TranslateOptions & Warned = {}): string {
  const [outline, dialect] = [declaredOutline(), dialectOf(options)];
  return cypherOf(dialect ? parseIn(dialect, search, outline, options.now) : search, outline, options);
}

function dialectOf({ dialect = "fix" }: TranslateOptions) {
  if (DIALECTS.includes(dialect)) return dialect === "fix" ? undefined : dialect;
  throw new SextantError("usage", `There is no dialect ${dialect}.`, `Give one of ${DIALECTS.join(", ")}.`);
}

function cypherOf(
  text: string | Parsed,
  outline: Outline,
  { onWarning = emitWarning, ...options }: TranslateOptions & Warned,
) {
  const prepared = new PreparedSearch(text, outline, { ...options, inline: true });
  for (const { message } of prepared.warnings) onWarning(message);
  return prepared.translation.cypher;
}

function checkTag({ updateTag = 0 }: { updateTag?: number }): void {
  if (Number.isInteger(updateTag) && updateTag >= 0 && updateTag < 1e12) return;
  throw new SextantError("usage", `updateTag ${updateTag} is no time in epoch seconds.`, "Give whole seconds.");
}
