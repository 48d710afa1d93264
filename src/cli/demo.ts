import { findOrStartServer } from "../connect.js";
import { DEMO_ACCOUNTS, DEMO_PATH, DEMO_SEARCHES, demoInputs } from "../demo/estate.js";
import type { Graph } from "../graph/graph.js";
import { readOutline } from "../graph/outline.js";
import { DEFAULT_CHAINS } from "../limits.js";
import { findManaged, sextantHome } from "../local/managed.js";
import { PreparedSearch } from "../search/search.js";
import { load, printSummary } from "./import.js";
import { printPaths } from "./path.js";
import { printSearchResults } from "./search.js";
import { confirm, print, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

export async function demo({ yes }: { yes?: boolean }): Promise<void> {
  const settings = await findOrStartServer(process.env, tell);
  await withGraph(settings, async (graph) => {
    if (!yes && (await holdsOtherAccounts(graph))) {
      await confirm("The graph holds other accounts, and the demo would mix made-up resources with theirs.");
    }
    await print("Loading a made-up estate in three clouds.\n");
    await printSummary(await load(graph, demoInputs(), { complete: true }));
    for (const { question, search } of DEMO_SEARCHES) {
      await print(`\n# ${question}\n$ sextant search '${search}'`);
      await printSearchResults(graph, search, { format: "table", strict: true });
    }
    await print(`\n# ${DEMO_PATH.question}\n$ sextant path internet '${DEMO_PATH.to}'`);
    await printPaths(graph, "internet", DEMO_PATH.to, { format: "text", limit: DEFAULT_CHAINS, strict: true });
  });

  const managed = settings.managed ? await findManaged(sextantHome(process.env)) : undefined;
  const ways = [
    ["Search it yourself", "npx sextant search 'is(instance) and tags.owner == null'"],
    ["With completion", "npx sextant shell"],
    ["See what is in it", "npx sextant kinds"],
    ["Load your own export", `${managed ? "npx sextant db reset && " : ""}npx sextant import FILE`],
    ["Neo4j Browser", "npx sextant db open exposed"],
    ...(managed
      ? [
          ["Which is at", `${managed.browserUrl} (user ${managed.username})`],
          ["Its password is in", managed.passwordFile],
          ["Stop Neo4j", "npx sextant db stop"],
        ]
      : []),
  ];
  await print(`\nTo go on:\n${ways.map(([what = "", how]) => `  ${what.padEnd(22)}${how}`).join("\n")}`);
}

async function holdsOtherAccounts(graph: Graph): Promise<boolean> {
  const search = `is(account) and id not in ${JSON.stringify(DEMO_ACCOUNTS)} limit 1`;
  const first = new PreparedSearch(search, await readOutline(graph)).run(graph);
  for await (const _ of first) return true;
  return false;
}
