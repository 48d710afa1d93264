import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { optionalText, text } from "../graph/rows.js";

/** Neo4j refuses a request of more than 20 KB. */
const LONGEST_QUERY = 16_000;

/** The address of the server's Browser, with `command` in its editor. It holds no password. */
export async function browserAddress(graph: Graph, command: string, env: NodeJS.ProcessEnv): Promise<string> {
  const { uri, username, database } = graph.settings;
  const { protocol, host } = new URL(uri);
  const address = await pageOf(graph, env);
  address.search = queryOf({ dbms: `${protocol}//${encodeURIComponent(username)}@${host}`, db: database });
  // Browser decodes the address before it splits it, and so would run a query only as far as its first & or #.
  const whole = command.replaceAll("&", "\\u0026").replaceAll("#", "\\u0023");
  const edit = queryOf({ cmd: "edit", arg: whole });
  // It reads the fragment too, which is not sent.
  return `${address.href}${edit.length > LONGEST_QUERY ? "#" : ""}&${edit}`;
}

/** A terminal ends a link at a bracket or quote. */
function queryOf(parameters: Record<string, string | undefined>): string {
  const encoded = (value: string) =>
    encodeURIComponent(value).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encoded(value)}`))
    .join("&");
}

/** On the host of the Bolt address, at the port that the server advertises. */
async function pageOf(graph: Graph, { NEO4J_BROWSER_URL: given }: NodeJS.ProcessEnv): Promise<URL> {
  if (given) {
    const page = URL.canParse(given) ? new URL(given) : undefined;
    if (page && /^https?:$/.test(page.protocol) && !page.password && !page.hash) return page;
    const remedy = "Write it as https://HOST:7473/browser/, without a password.";
    throw new SextantError("usage", "NEO4J_BROWSER_URL is no address of a page.", remedy);
  }
  // An account that may not read the settings gets the usual ports.
  const rows = await graph.read("read/http-settings").catch(() => []);
  const settings = new Map(rows.map((row) => [text(row, "name"), optionalText(row, "value")]));
  const { protocol, hostname } = new URL(graph.settings.uri);
  const isSecure = (settings.get("server.https.enabled") ?? String(protocol.includes("+s"))) === "true";
  const scheme = isSecure ? "https" : "http";
  const port = /:(\d+)$/.exec(settings.get(`server.${scheme}.advertised_address`) ?? "")?.[1];
  return new URL(`${scheme}://${hostname}:${port ?? (isSecure ? 7473 : 7474)}/browser/`);
}
