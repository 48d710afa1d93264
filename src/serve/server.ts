import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Workflow } from "../workflow/manifest/workflow.js";
import { githubRoute } from "./github-route.js";
import { graphqlRoute } from "./graphql-route.js";
import { isSameSecret, jsonReply, Refusal, type Reply } from "./http.js";
import { metrics } from "./metrics.js";
import type { Scheduler } from "./scheduler.js";

const HEALTH_MILLIS = 3000;
const REQUEST_MILLIS = 30_000;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** Without it, the routes that give data refuse everyone. */
  readonly token?: string;
  readonly githubSecret?: string;
  onError(error: unknown): void;
}

interface Route {
  readonly method: "GET" | "POST";
  /** Needs no token. */
  readonly isOpen?: boolean;
  answer(request: IncomingMessage, signal: AbortSignal): Promise<Reply>;
}

export async function listen(
  graph: Graph,
  workflows: readonly Workflow[],
  scheduler: Scheduler,
  options: ServerOptions,
): Promise<Server> {
  const { host, port, token, githubSecret, onError } = options;
  const routes = new Map<string, Route>([
    ["/healthz", { method: "GET", isOpen: true, answer: () => health(graph) }],
    ["/webhooks/github", { method: "POST", isOpen: true, answer: githubRoute(workflows, scheduler, githubSecret) }],
    ["/graphql", { method: "POST", answer: graphqlRoute(graph) }],
    ["/metrics", { method: "GET", answer: () => metrics(graph, workflows) }],
  ]);

  async function answer(request: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    const route = routes.get(request.url?.split("?")[0] ?? "");
    if (route === undefined) throw new Refusal(404, `The routes are ${[...routes.keys()].join(", ")}.`);
    const [, given] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? "") ?? [];
    if (!route.isOpen && !(token && given && isSameSecret(given, token))) {
      throw new Refusal(401, "Send the server's SEXTANT_TOKEN as a bearer token.", { "www-authenticate": "Bearer" });
    }
    const method = request.method === "HEAD" ? "GET" : request.method;
    if (method !== route.method) throw new Refusal(405, `Use ${route.method}.`, { allow: route.method });
    return route.answer(request, signal);
  }

  const server = createServer(
    { requestTimeout: REQUEST_MILLIS, headersTimeout: REQUEST_MILLIS },
    async (request, response) => {
      const gone = new AbortController();
      response.on("close", () => gone.abort());
      const { status, type, body, headers } = await answer(request, gone.signal).catch((error: unknown) => {
        if (error instanceof Refusal) return error.reply;
        if (!gone.signal.aborted) onError(error);
        const isKnown = error instanceof SextantError;
        return new Refusal(isKnown ? 503 : 500, isKnown ? error.message : "Sextant failed. Its log has the cause.")
          .reply;
      });
      response.writeHead(status, {
        "content-type": type,
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
        ...headers,
      });
      response.end(body);
    },
  );
  try {
    await once(server.listen(port, host), "listening");
    return server;
  } catch (error) {
    const cause = codeOf(error) === "EADDRINUSE" ? "the port is taken" : codeOf(error);
    throw new SextantError("failure", `Cannot listen on ${host}:${port}: ${cause}.`, "Give another --port or --host.");
  }
}

/** Anyone may ask, so it tells nothing more. */
async function health(graph: Graph): Promise<Reply> {
  const asked = graph.stream({ cypher: "RETURN 1", parameters: {} });
  const answers = asked
    .next()
    .then(() => asked.return(undefined).then(() => true))
    .catch(() => false);
  const isUp = await Promise.race([answers, sleep(HEALTH_MILLIS, false, { ref: false })]);
  return jsonReply(isUp ? 200 : 503, { status: isUp ? "ok" : "Neo4j does not answer" });
}
