import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parse } from "yaml";
import { start } from "../../../src/local/lifecycle.js";
import { findManaged, hasManagedData, resetManaged, startManaged, stopManaged } from "../../../src/local/managed.js";
import { ANY_PORTS, LOOPBACK } from "../../../src/local/ports.js";
import { packageFile } from "../../../src/package-file.js";
import { bareMachine, quiet } from "./sandbox.js";

/** Stands in for the client. The file `container` is the running container, and holds what `up` was given. */
const DOCKER = `
  const file = (name) => __dirname + "/" + name;
  fs.appendFileSync(file("calls"), args.join(" ") + "\\n");
  if (args[0] === "context") console.log(process.env.DOCKER_HOST);
  if (args[0] === "ps" && fs.existsSync(file("container"))) console.log("0123abcd");
  if (args.includes("stop")) fs.rmSync(file("container"));
  if (args.includes("logs")) console.log("2025-01-01 00:00:00.000+0000 ERROR Invalid memory configuration");
  if (args.includes("up") && fs.existsSync(file("refusal"))) {
    console.error(fs.readFileSync(file("refusal"), "utf8"));
    fs.rmSync(file("refusal"));
    process.exit(1);
  }
  if (args.includes("up") && !fs.existsSync(file("crash"))) {
    const { SEXTANT_BOLT_PORT, SEXTANT_HTTP_PORT, SEXTANT_NEO4J_PASSWORD } = process.env;
    fs.writeFileSync(file("draft"), [SEXTANT_BOLT_PORT, SEXTANT_HTTP_PORT, SEXTANT_NEO4J_PASSWORD].join(" "));
    fs.renameSync(file("draft"), file("container"));
  }`;

function dockerMachine() {
  const machine = bareMachine();
  const file = (name: string) => join(machine.root, name);
  machine.install("docker", DOCKER);
  writeFileSync(file("engine"), "");
  vi.stubEnv("DOCKER_HOST", `unix://${file("engine")}`);

  // Publishes the container's ports while it runs, as an engine does.
  const servers = [0, 1].map(() => createServer((_, response) => response.end('{"results": [], "errors": []}')));
  const container = () => (existsSync(file("container")) ? readFileSync(file("container"), "utf8").split(" ") : []);
  const publisher = setInterval(() => {
    for (const [index, server] of servers.entries()) {
      const port = container()[index];
      if (port === undefined) server.close();
      else if (!server.listening) server.listen(Number(port), LOOPBACK);
    }
  }, 5);
  onTestFinished(() => {
    clearInterval(publisher);
    for (const server of servers) server.close();
  });
  const calls = () => readFileSync(file("calls"), "utf8");
  const changes = () =>
    calls()
      .match(/ (up|stop|down)( --.*)?$/gm)
      ?.map((change) => change.trim());
  return { ...machine, file, container, calls, changes };
}

const UP = "up --detach --force-recreate";

describe("the managed Neo4j on Docker, against a stand-in for the client", () => {
  it("starts, is found, resets and stops through Compose", async () => {
    const { layout, container, calls, changes } = dockerMachine();
    const { ports } = await start(layout, quiet, ANY_PORTS);
    const server = await startManaged(layout.home, quiet);
    expect(server).toMatchObject({ way: "docker", uri: `bolt://127.0.0.1:${ports.bolt}` });
    expect(container()).toEqual([String(ports.bolt), String(ports.http), server.password]);

    await resetManaged(layout.home, quiet);
    expect(await findManaged(layout.home)).toEqual(server);
    expect(await stopManaged(layout.home)).toBe(true);
    expect(await stopManaged(layout.home)).toBe(false);
    expect(await findManaged(layout.home)).toBeUndefined();

    expect(changes()).toEqual([UP, "stop", "down --volumes", UP, "stop"]);
    expect(calls()).toContain(`--file ${packageFile("docker-compose.yml")}`);
    expect(calls()).not.toContain(server.password);
  });

  it("passes the user's settings under the image's names", async () => {
    const { layout } = dockerMachine();
    mkdirSync(layout.home);
    writeFileSync(layout.overrides, "server.memory.heap.max_size=3g\nserver.jvm.additional=-Da=$b");
    await start(layout, quiet, ANY_PORTS);
    expect(JSON.parse(readFileSync(layout.composeSettings, "utf8")).services.neo4j.environment).toMatchObject({
      NEO4J_server_memory_heap_max__size: "3g",
      NEO4J_server_jvm_additional: "-Da=$$b",
    });
  });

  it("stays on Docker when Java comes and the engine goes", async () => {
    const { layout, install, file } = dockerMachine();
    await start(layout, quiet, ANY_PORTS);
    await stopManaged(layout.home);
    install("java", `console.error('openjdk version "17.0.1"')`);
    install("mvn", "");
    rmSync(file("engine"));
    await expect(startManaged(layout.home, quiet)).rejects.toThrow("runs on Docker, but no Docker engine answers");
  });

  it("tries other ports when one is taken at the last moment", async () => {
    const { layout, file, changes } = dockerMachine();
    writeFileSync(file("refusal"), "Bind failed: port is already allocated");
    await start(layout, quiet, ANY_PORTS);
    expect(changes()).toEqual([UP, UP]);
  });

  it("gives the cause from the container's log, and does not bind the home to a way that never worked", async () => {
    const { layout, file } = dockerMachine();
    writeFileSync(file("crash"), "");
    await expect(start(layout, quiet, ANY_PORTS)).rejects.toThrow("Neo4j did not start: Invalid memory configuration");
    expect(hasManagedData(layout.home)).toBe(false);
  });

  it("does not use an engine that is reached over the network", async () => {
    const { layout, calls } = dockerMachine();
    vi.stubEnv("DOCKER_HOST", "tcp://127.0.0.1:9");
    await expect(start(layout, quiet, ANY_PORTS)).rejects.toThrow("the Docker engine is not on this machine");
    expect(calls()).not.toContain("info");
  });

  it("publishes its ports on loopback only", () => {
    const { ports } = parse(readFileSync(packageFile("docker-compose.yml"), "utf8")).services.neo4j;
    expect(ports).toEqual([expect.stringMatching(/^127\.0\.0\.1:/), expect.stringMatching(/^127\.0\.0\.1:/)]);
  });
});
