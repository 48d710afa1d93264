import type { SearchOptions } from "../api.js";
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
  const { PreparedSearch } = await import("../search/search.js");
  const { withOutline } = await import("./with-graph.js");
  const prepared = await withOutline(async (outline) => new PreparedSearch(text, outline, { ...flags, inline: true }));
  await reportWarnings(text, prepared.warnings);
  await print(prepared.translation.cypher);
}
