import type { SearchOptions } from "../api.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { printSearch } from "../language/print.js";
import { visible } from "../output/visible.js";
import { readSearch, reportWithHint, withHint } from "./dialect.js";
import { reportWarnings } from "./report.js";
import { print, tell } from "./terminal.js";

export function explain(text: string, flags: SearchOptions & { readonly parse?: boolean }): Promise<void> {
  const { dialect = "fix", parse } = flags;
  return withHint(text, dialect, async () => {
    // A slip is named even when there is no server. In a dialect, only the graph can tell some of them.
    const parsed = parse || dialect === "fix" ? await readSearch(text, dialect) : undefined;
    if (parse && parsed) {
      await reportWarnings(text, parsed.warnings);
      return print(printSearch(parsed.search));
    }
    const { withOutline } = await import("./with-graph.js");
    await withOutline((outline, graph) => printStatement(outline, text, flags, graph));
  });
}

export async function printStatement(
  outline: Outline,
  text: string,
  options: SearchOptions,
  graph?: Graph,
): Promise<void> {
  const { PreparedSearch } = await import("../search/search.js");
  const { dialect = "fix" } = options;
  const parsed = await readSearch(text, dialect, outline, graph);
  const prepared = new PreparedSearch(parsed, outline, { ...options, inline: true });
  await reportWithHint(text, dialect, prepared);
  if (dialect !== "fix") {
    const line = `// In Fix's language: ${visible(printSearch(parsed.search))}`;
    // Cypher reads \u000a as the end of a comment.
    await (/\\u/i.test(line) ? tell(line) : print(line));
  }
  await print(prepared.translation.cypher);
}
