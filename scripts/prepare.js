// npm runs this before it packs the package, and also where no build is wanted.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_command: command, _PACOTE_NO_PREPARE_: gitSource } = process.env;
const isNpxInBuiltClone = command === "exec" && existsSync(new URL("../dist/machines.json", import.meta.url));
// An install from git runs it with the dependencies, and then again to pack.
const isBeforePacking = gitSource !== undefined;

if (!isNpxInBuiltClone && !isBeforePacking) {
  process.exitCode = spawnSync("npm run --silent build", { shell: true, stdio: "inherit" }).status ?? 1;
}
