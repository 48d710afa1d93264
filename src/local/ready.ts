import { setTimeout as sleep } from "node:timers/promises";
import { SextantError } from "../errors.js";
import { isObject, parseJson } from "../json.js";
import { writePrivately } from "./files.js";
import type { Layout } from "./layout.js";
import { causeIn, rootCauseIn } from "./log-cause.js";
import { passwordError, USERNAME } from "./password.js";
import { LOOPBACK, type Ports } from "./ports.js";
import type { Way } from "./way.js";

/** Long enough for a large store to recover from a crash. A server that dies is noticed at once. */
const PATIENCE_MINUTES = 5;

type Answer = "ready" | "refused" | "silent" | { readonly error: string };

/** Returns once the database has answered a query. */
export async function untilReady(way: Way, layout: Layout, ports: Ports, password: string): Promise<void> {
  const failure = (cause: string) =>
    new SextantError(
      "failure",
      `Neo4j did not start: ${cause}`,
      `See ${way.logPlace}. Settings are changed in ${layout.overrides}; \`sextant db reset\` erases a damaged graph.`,
    );
  const deadline = Date.now() + PATIENCE_MINUTES * 60_000;
  while (Date.now() < deadline) {
    if (!(await way.isRunning())) throw failure(causeIn(await way.log()));
    const answer = way.ownsPorts() ? await ask(ports.http, password) : "silent";
    if (answer === "ready") return writePrivately(layout.ready, "");
    if (answer === "refused") throw passwordError(layout, "holds a password that the database refuses");
    // Neo4j opens its ports after its databases, so one that is unavailable now has failed for good.
    if (answer !== "silent") throw failure(rootCauseIn(await way.log()) ?? answer.error);
    await sleep(200);
  }
  throw failure(`it answered no query in ${PATIENCE_MINUTES} minutes`);
}

async function ask(port: number, password: string): Promise<Answer> {
  let status: number;
  let body: string;
  try {
    const response = await fetch(`http://${LOOPBACK}:${port}/db/neo4j/tx/commit`, {
      method: "POST",
      headers: {
        authorization: `Basic ${Buffer.from(`${USERNAME}:${password}`).toString("base64")}`,
        "content-type": "application/json",
        connection: "close",
      },
      body: JSON.stringify({ statements: [{ statement: "RETURN 1" }] }),
      signal: AbortSignal.timeout(60_000),
    });
    status = response.status;
    body = await response.text();
  } catch {
    return "silent";
  }
  if (status === 401 || status === 429) return "refused";
  const reply = parseJson(body);
  if (!isObject(reply) || !Array.isArray(reply.errors)) return "silent";
  const [error] = reply.errors;
  return error === undefined ? "ready" : { error: String(isObject(error) ? error.message : error) };
}
