import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cachedJars, ensureJars } from "../../../src/local/java/jars.js";
import { javaTools } from "../../../src/local/java/tools.js";
import { bareMachine, quiet } from "./sandbox.js";

const MAVEN = `
  fs.appendFileSync(__dirname + "/fetches", "x");
  fs.mkdirSync("jars");
  for (const name of ["a.jar", "b.jar"]) fs.writeFileSync("jars/" + name, "");`;

// Only on Linux does an environment variable move the cache.
describe.runIf(process.platform === "linux")("the cache of jars", () => {
  it("is filled once by concurrent fetches, after which Maven is not needed", async () => {
    const { root, install } = bareMachine();
    install("mvn", MAVEN);
    const [first, second] = await Promise.all([ensureJars(process.env, quiet), ensureJars(process.env, quiet)]);
    expect(second).toBe(first);
    expect(readFileSync(join(root, "fetches"), "utf8")).toBe("x");

    rmSync(join(root, "bin", "mvn"));
    install("java", `console.error('openjdk version "17.0.1"')`);
    expect(await javaTools()).toMatchObject({ program: "java" });
  });

  it("keeps nothing of a fetch that fails half-way, and gives Maven's reason", async () => {
    const { root, install } = bareMachine();
    install("mvn", `${MAVEN}\nconsole.log("[ERROR] Connection reset\\n[ERROR] See the manual"); process.exit(1);`);
    await expect(ensureJars(process.env, quiet)).rejects.toThrow(/^Maven could not fetch Neo4j: Connection reset$/);
    expect(readdirSync(join(root, "cache", "sextant"))).toEqual([]);
  });

  it("is filled again when a jar has gone", async () => {
    bareMachine().install("mvn", MAVEN);
    rmSync(join(await ensureJars(process.env, quiet), "a.jar"));
    expect(cachedJars()).toBeUndefined();
    expect(readdirSync(await ensureJars(process.env, quiet))).toContain("a.jar");
  });
});
