import type { SearchOptions } from "../api.js";
import type { Outline } from "../graph/outline.js";
import { parseSearch } from "../language/parse.js";
import { printSearch } from "../language/print.js";
import { reportWarnings } from "./report.js";
import { print } from "./terminal.js";

export async function explain(text: string, flags: SearchOptions & { readonly parse?: boolean }): Promise<void> {
  const { search, warnings } = parseSearch(text);
  if (flags.parse) {
    await reportWarnings(text, warnings);
    return print(printSearch(search));
  }
  const { withOutline } = await import("./with-graph.js");
  await withOutline((outline) => printStatement(outline, text, flags));
}

export async function printStatement(outline: Outline, text: string, options: SearchOptions): Promise<void> {
  const { PreparedSearch } = await import("../search/search.js");
  const prepared = new PreparedSearch(text, outline, { ...options, inline: true });
  await reportWarnings(text, prepared.warnings);
  await print(prepared.translation.cypher);
}
