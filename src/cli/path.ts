import { ALL_ANSWERED, doubtsAboutAnswers, type Topic } from "../catalog/answers.js";
import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { textAt } from "../json.js";
import { parseSearch } from "../language/parse.js";
import { dot, svg } from "../output/picture.js";
import { INTERNET, type Stop } from "../path/chain.js";
import { chainPicture, chainText } from "../path/layout.js";
import { type Chains, shortestChains } from "../path/shortest.js";
import { identityIn } from "../search/identity.js";
import { PreparedSearch } from "../search/search.js";
import { reportWarnings } from "./report.js";
import { print, printRows, tell } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

export interface PathFlags {
  readonly format: "text" | "json" | "dot" | "svg";
  readonly limit: number;
  readonly strict?: boolean;
}

/** Is told each search before it is read, so that an error can point into it. */
type OnSearch = (text: string) => void;

export async function path(from: string, to: string, flags: PathFlags, onSearch: OnSearch): Promise<void> {
  if (isInternet(to)) {
    throw new SextantError("usage", "Only FROM can be `internet`.", "Sextant does not work out what can reach out.");
  }
  for (const text of isInternet(from) ? [to] : [from, to]) {
    onSearch(text);
    parseSearch(text);
  }
  await withGraph(await requireServer(process.env), (graph) => printPaths(graph, from, to, flags, onSearch));
}

export async function printPaths(graph: Graph, from: string, to: string, flags: PathFlags, onSearch?: OnSearch) {
  const outline = await outlineWithWarnings(graph);
  const topics: Topic[] = isInternet(from) ? ["exposure", "access", "standing"] : ["access", "standing"];
  for (const doubt of doubtsAboutAnswers(outline.answers, topics)) tell(`warning: ${doubt}`);

  const find = async (name: string, text: string) => {
    onSearch?.(text);
    const stops = await stopsFound(graph, { ...outline, answers: ALL_ANSWERED }, text, flags);
    if (stops.length === 0) tell(`warning: ${name} finds nothing, so there can be no chain.`);
    return stops;
  };
  const sources = isInternet(from) ? [INTERNET] : await find("FROM", from);
  const targets = new Set((await find("TO", to)).map(({ uid }) => uid));
  const inBoth = sources.filter(({ uid }) => targets.delete(uid)).length;
  if (inBoth > 0) tell(`warning: Both searches find ${inBoth} of the resources. Those count as starts only.`);

  const found = await shortestChains(graph, sources, targets, flags.limit);
  const { chains } = found;
  if (flags.format === "json")
    await printRows(
      chains.map((hops) => ({ hops })),
      [],
      "json",
    );
  else if (flags.format === "dot") await print(dot(chainPicture(chains)));
  else if (flags.format === "svg") await print(await svg(chainPicture(chains)));
  else if (chains.length > 0) await print(chains.map(chainText).join("\n\n"));
  tellTheRest(found, flags.limit);
}

function isInternet(text: string): boolean {
  return text.trim().toLowerCase() === INTERNET.uid;
}

async function stopsFound(graph: Graph, outline: Outline, text: string, { strict }: PathFlags): Promise<Stop[]> {
  const search = new PreparedSearch(text, outline, { strict });
  if (search.translation.shape.kind !== "resource") {
    throw new SextantError("usage", "A path runs between resources.", "Take the count or aggregate out of the search.");
  }
  await reportWarnings(text, search.warnings);
  const stops: Stop[] = [];
  for await (const row of search.run(graph)) {
    stops.push({ ...identityIn(row), account: textAt(row, "ancestors.account.reported.id") ?? null });
  }
  return stops;
}

function tellTheRest({ chains, reached, deadEnds }: Chains, limit: number): void {
  if (deadEnds.count > 0) {
    const who =
      deadEnds.count === 1 ? `${deadEnds.example} runs` : `${deadEnds.example} and ${deadEnds.count - 1} more run`;
    tell(`warning: ${who} as an identity that is not loaded, so chains may be missing.`);
  }
  if (chains.length === 0) tell("No chain.");
  else if (chains.length >= limit)
    tell(`note: ${reached} of the targets can be reached. --limit shows more chains than ${limit}.`);
}
