import { spawn } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  findManaged,
  hasManagedData,
  resetManaged,
  sextantHome,
  startManaged,
  stopManaged,
} from "../../../src/local/managed.js";
import { isAlive } from "../../../src/local/pid.js";
import { ANY_PORTS, freePorts } from "../../../src/local/ports.js";
import { writeState } from "../../../src/local/state.js";
import { bareMachine, quiet, takenPort } from "./sandbox.js";

describe("a home", () => {
  it("is SEXTANT_HOME, else the platform's data folder", () => {
    expect(sextantHome({ SEXTANT_HOME: "my home" })).toBe(resolve("my home"));
    expect(sextantHome({ SEXTANT_HOME: "" })).toBe(sextantHome({}));
    expect(isAbsolute(sextantHome({}))).toBe(true);
  });

  it("is not created by looking, stopping or resetting", async () => {
    const { home } = bareMachine().layout;
    expect(await findManaged(home)).toBeUndefined();
    expect(await stopManaged(home)).toBe(false);
    await resetManaged(home, quiet);
    expect(hasManagedData(home)).toBe(false);
    expect(existsSync(home)).toBe(false);
  });

  it("that is a file is refused", async () => {
    const { home } = bareMachine().layout;
    writeFileSync(home, "");
    await expect(startManaged(home, quiet)).rejects.toMatchObject({ remedy: expect.stringContaining("SEXTANT_HOME") });
  });

  it("with a damaged record names the file", async () => {
    const { layout } = bareMachine();
    mkdirSync(layout.folder, { recursive: true });
    writeFileSync(layout.state, '{"way": "java", "ports": {"bolt": "x"}}');
    await expect(findManaged(layout.home)).rejects.toThrow(`${layout.state} is damaged`);
  });

  it.runIf(process.platform === "linux")("does not take another process with its pid for its server", async () => {
    const { layout } = bareMachine();
    const other = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { stdio: "ignore" });
    onTestFinished(() => void other.kill());
    mkdirSync(layout.folder, { recursive: true });
    writeState(layout, { way: "java", ports: { bolt: await takenPort(), http: await takenPort() } });
    writeFileSync(layout.pid, String(other.pid));
    expect(await findManaged(layout.home)).toBeUndefined();
    expect(await stopManaged(layout.home)).toBe(false);
    expect(isAlive(other.pid ?? 0)).toBe(true);
  });

  it.each(["", "0", "-1", "1.5", "junk", "99999999999"])("reads %j as no process", (text) => {
    expect(isAlive(Number(text))).toBe(false);
  });
});

describe("ports", () => {
  it("are the preferred ones where those are free", async () => {
    const preferred = { bolt: await takenPort(), http: (await freePorts(ANY_PORTS)).http };
    const ports = await freePorts(preferred);
    expect(ports.http).toBe(preferred.http);
    expect([0, preferred.bolt, preferred.http]).not.toContain(ports.bolt);
  });
});

// Only on Linux does an environment variable move the cache of jars.
describe.runIf(process.platform === "linux")("a machine that cannot run Neo4j", () => {
  it("is told the three ways", async () => {
    const { home } = bareMachine().layout;
    await expect(startManaged(home, quiet)).rejects.toMatchObject({
      name: "SextantError",
      message: "Sextant cannot run Neo4j here: Java is not installed, and Docker is not installed.",
      remedy: expect.stringMatching(/Java 17 or 21 with Maven.*Docker.*NEO4J_URI/),
    });
    expect(hasManagedData(home)).toBe(false);
  });

  it.each([
    ["1.8.0_402", "Java is version 8, not 17 or 21"],
    ["25", "Java is version 25, not 17 or 21"],
    ["21.0.4", "Maven is not installed"],
  ])("with Java %s is told that %s", async (version, obstacle) => {
    const { layout, install } = bareMachine();
    install("java", `console.error('openjdk version "${version}"')`);
    await expect(startManaged(layout.home, quiet)).rejects.toThrow(obstacle);
  });

  it("finds Java through JAVA_HOME", async () => {
    const { root, layout, install } = bareMachine();
    install("java", `console.error('openjdk version "17.0.1"')`);
    Object.assign(process.env, { JAVA_HOME: root, PATH: join(root, "nowhere") });
    await expect(startManaged(layout.home, quiet)).rejects.toThrow("Maven is not installed");
  });
});
