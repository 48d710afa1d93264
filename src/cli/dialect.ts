import type { Dialect } from "../api.js";
import type { Graph } from "../graph/graph.js";
import { declaredOutline, type Outline } from "../graph/outline.js";
import { parseSearch } from "../language/parse.js";
import { SearchError } from "../language/search-error.js";
import type { Parsed } from "../language/tree.js";
import type { PreparedSearch } from "../search/search.js";
import { reportWarnings } from "./report.js";
import { tell } from "./terminal.js";

// The dialects are loaded only for a search that needs them.
const dialects = () => import("../search/dialects.js");

export async function readSearch(
  text: string,
  dialect: Dialect = "fix",
  outline?: Outline,
  graph?: Graph,
): Promise<Parsed> {
  if (dialect === "fix") return parseSearch(text);
  const { parseIn, readIn } = await dialects();
  return outline && graph
    ? readIn(dialect, text, outline, graph)
    : parseIn(dialect, text, outline ?? declaredOutline());
}

/** If a search fails as Fix and reads well in a dialect, its error says so. */
export async function withHint<T>(text: string, dialect: Dialect | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const hint = error instanceof SearchError && (await hintFor(text, dialect));
    throw hint ? new SearchError(error.span, error.message, `${error.remedy}\n${hint}`) : error;
  }
}

/** `labels.env=prod` is a search in Fix's language too, of a field that nothing has. */
export async function reportWithHint(
  text: string,
  dialect: Dialect | undefined,
  { warnings }: PreparedSearch,
): Promise<void> {
  await reportWarnings(text, warnings);
  const hint = warnings.some(({ isOfData }) => !isOfData) && (await hintFor(text, dialect));
  if (hint) tell(hint);
}

async function hintFor(text: string, dialect: Dialect = "fix"): Promise<string | undefined> {
  if (dialect !== "fix") return undefined;
  const flags = (await dialects()).likelyDialects(text, declaredOutline()).map((name) => `--dialect ${name}`);
  return flags.length > 0 ? `If this is a provider's own syntax, add ${flags.join(" or ")}.` : undefined;
}
