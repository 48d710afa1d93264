// Installs the package outside the checkout, as users do. npm fetches the dependencies, so this is left to CI.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeEach, expect, test } from "vitest";
import { GUARD, serverEnv } from "../../support/cli.js";
import { ndjson, scratchFolder } from "../../support/files.js";
import { emptyGraph } from "../../support/graph.js";
import { got } from "../../support/provider-records.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const TIMEOUT = 600_000;

beforeEach(emptyGraph);

/** Without what `npm test` adds to the environment, which would lend the checkout's tools. */
async function run(cwd, program, ...args) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  );
  const PATH = process.env.PATH.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":");
  const env = { ...Object.fromEntries(own), ...serverEnv, PATH, SEXTANT_HOME: cwd };
  const running = promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 24 });
  return (await running.catch((error) => expect.fail(error.message + error.stdout))).stdout;
}

/** Both tests use it, as most of an install is the dependencies. */
const project = scratchFolder();

async function installAndTry(source) {
  rmSync(join(project, "node_modules/sextant-inventory"), { recursive: true, force: true });
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  expect(await run(project, process.execPath, "--import", GUARD, "node_modules/.bin/sextant", "demo")).toContain(
    "legacy-bastion",
  );
}

test.runIf(process.env.CI)(
  "from `npm pack`'s file, the demo runs, and the manual's program compiles and runs",
  { timeout: TIMEOUT },
  async () => {
    const folder = scratchFolder();
    // Other tests are running this build.
    const [{ filename }] = JSON.parse(
      await run(ROOT, "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", folder),
    );
    await installAndTry(join(folder, filename));

    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/library.md"), "utf8"));
    writeFileSync(join(project, "example.ts"), example);
    writeFileSync(join(project, "disks.ndjson"), ndjson([got("EC2::Volume", "vol-huge", { Size: 4000 })]));
    const tsc = [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
    ];
    await run(project, process.execPath, ...tsc, "--skipDefaultLibCheck", "example.ts");
    expect(await run(project, process.execPath, "--import", GUARD, "example.js")).toMatch(/vol-huge.*MATCH/s);
  },
);

test.runIf(process.env.CI)("from a git URL, the demo runs", { timeout: TIMEOUT }, async () => {
  // Of the files as they are, committed or not.
  const repository = scratchFolder();
  const files = (await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const file of files.filter((one) => one !== "" && existsSync(join(ROOT, one)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args) => run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "All"]]) await git(...args);
  await installAndTry(`git+${pathToFileURL(repository)}`);
});
