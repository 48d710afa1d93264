import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { engineObstacle } from "../../src/local/docker/engine.js";
import { readIfPresent } from "../../src/local/files.js";
import { layoutOf } from "../../src/local/layout.js";
import { start, stop } from "../../src/local/lifecycle.js";
import { readPassword, USERNAME } from "../../src/local/password.js";
import { isAlive, signal } from "../../src/local/pid.js";
import { ANY_PORTS, LOOPBACK } from "../../src/local/ports.js";

export interface TestNeo4j {
  uri: string;
  username: string;
  password: string;
}

declare module "vitest" {
  export interface ProvidedContext {
    servers: TestNeo4j[];
  }
}

/** Each test empties the graph, and Neo4j would plan every statement anew for the changed statistics. */
const REPLAN_INTERVAL = "60m";

interface Started {
  neo4j: TestNeo4j;
  remove(): Promise<void>;
}

/** Gives each worker a Neo4j that it may empty. NEO4J_URI and SEXTANT_HOME are the user's, and are never read. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const one = async () => scratchServer() ?? ((await engineObstacle()) ? onJava() : inContainer());
  const started = await Promise.all(Array.from({ length: project.vitest.config.maxWorkers }, one));
  project.provide(
    "servers",
    started.map(({ neo4j }) => neo4j),
  );
  return async () => void (await Promise.all(started.map(({ remove }) => remove())));
}

function scratchServer(): Started | undefined {
  const { TEST_NEO4J_URI: uri, TEST_NEO4J_PASSWORD: password } = process.env;
  return uri && password ? { neo4j: { uri, username: USERNAME, password }, remove: async () => {} } : undefined;
}

async function inContainer(): Promise<Started> {
  const { GenericContainer, Wait } = await import("testcontainers");
  const password = randomBytes(24).toString("hex");
  const container = await new GenericContainer("neo4j:5.26-community")
    .withEnvironment({
      NEO4J_AUTH: `${USERNAME}/${password}`,
      NEO4J_PLUGINS: '["apoc"]',
      NEO4J_dbms_cypher_min__replan__interval: REPLAN_INTERVAL,
      NEO4J_dbms_usage__report_enabled: "false",
      NEO4J_server_memory_heap_max__size: "2g",
    })
    .withExposedPorts(7687)
    .withWaitStrategy(Wait.forLogMessage(" Started."))
    .withStartupTimeout(180_000)
    .start();
  return {
    neo4j: { uri: `bolt://${container.getHost()}:${container.getMappedPort(7687)}`, username: USERNAME, password },
    remove: async () => void (await container.stop()),
  };
}

async function onJava(): Promise<Started> {
  const layout = layoutOf(mkdtempSync(join(tmpdir(), "sextant-test-")));
  // Java's optimising compiler speeds up planning, but at its usual effort takes much of that gain itself.
  const options = ["MaxInlineLevel=5", "FreqInlineSize=100", "InlineSmallCode=1000", "LoopOptsCount=5"].map(
    (one) => `server.jvm.additional=-XX:${one}`,
  );
  writeFileSync(layout.overrides, [`dbms.cypher.min_replan_interval=${REPLAN_INTERVAL}`, ...options].join("\n"));
  const removeHome = () => rmSync(layout.home, { recursive: true, force: true, maxRetries: 5 });
  // The server is detached, and Vitest skips the teardown when it is interrupted.
  const abandon = () => {
    const pid = Number(readIfPresent(layout.pid));
    if (isAlive(pid)) signal(pid, "SIGKILL");
    removeHome();
  };
  process.once("exit", abandon);
  const { ports } = await start(layout, (message) => console.error(message), ANY_PORTS);
  return {
    neo4j: { uri: `bolt://${LOOPBACK}:${ports.bolt}`, username: USERNAME, password: readPassword(layout) },
    remove: async () => {
      await stop(layout);
      process.off("exit", abandon);
      removeHome();
    },
  };
}
