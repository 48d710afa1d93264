import { once } from "node:events";
import { browserAddress } from "../browser/address.js";
import { savedQueries } from "../browser/saved.js";
import { styleCommand } from "../browser/style.js";
import { didYouMean } from "../catalog/nearest.js";
import { findOrStartServer } from "../connect.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { statement } from "../graph/statements.js";
import { excerpt } from "../language/excerpt.js";
import { findManaged, sextantHome } from "../local/managed.js";
import { columnsNamed } from "../output/format.js";
import { PreparedSearch } from "../search/search.js";
import { readSearch } from "./dialect.js";
import { reportWarnings } from "./report.js";
import type { SearchFlags } from "./search.js";
import { print, printRows, tell } from "./terminal.js";
import { outlineWithWarnings, withGraph } from "./with-graph.js";

export async function openSearch(graph: Graph, text: string, flags: SearchFlags): Promise<void> {
  const outline = await outlineWithWarnings(graph);
  const prepared = new PreparedSearch(await readSearch(text, flags.dialect, outline, graph), outline, {
    ...flags,
    inline: true,
    drawn: true,
  });
  await reportWarnings(text, prepared.warnings);
  const { cypher, shape } = prepared.translation;
  await openBrowser(graph, shape.kind === "resource" ? `${cypher}\n${statement("read/draw").trim()}` : cypher);
}

export async function openSaved(name = "accounts", flags: { list?: boolean; style?: boolean } = {}): Promise<void> {
  const queries = savedQueries();
  if (flags.list) {
    const rows = queries.map(({ name, title }) => ({ name, shows: title }));
    await printRows(rows, columnsNamed("name", "shows"), "table");
    return;
  }
  const query = queries.find((one) => one.name === name);
  if (query === undefined) {
    const remedy = `${didYouMean(
      name,
      queries.map((one) => one.name),
    )}--list names them, and \`sextant search --browser\` opens a search.`;
    throw new SextantError("usage", `There is no saved query ${excerpt(name)}.`, remedy);
  }
  await withGraph(await findOrStartServer(process.env, tell), async (graph) => {
    const { catalog } = await outlineWithWarnings(graph);
    await openBrowser(graph, flags.style ? `:${styleCommand(catalog.kinds)}` : query.cypher);
  });
}

async function openBrowser(graph: Graph, command: string): Promise<void> {
  const { env } = process;
  const address = await browserAddress(graph, command, env);
  const managed = graph.settings.managed ? await findManaged(sextantHome(env)) : undefined;
  // An opener may fail without a word, so the address is always printed.
  await print(address);
  const isOpening = hasDisplay(env) && (await launch(address, env.BROWSER));
  tell(
    `${isOpening ? "Opening that address. Sign" : "Open that address, sign"} in as ${graph.settings.username}, and press the blue arrow.` +
      (managed ? `\nThe password is in ${managed.passwordFile}` : ""),
  );
}

function hasDisplay(env: NodeJS.ProcessEnv): boolean {
  if (env.BROWSER || env.DISPLAY || env.WAYLAND_DISPLAY) return true;
  return !env.SSH_CONNECTION && (process.platform === "darwin" || process.platform === "win32");
}

async function launch(address: string, name: string | undefined): Promise<boolean> {
  const { default: open } = await import("open");
  try {
    await once(await open(address, name ? { app: { name } } : {}), "spawn", { signal: AbortSignal.timeout(2000) });
    return true;
  } catch {
    return false;
  }
}
