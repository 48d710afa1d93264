// Lets `npm run demo` and `npm test` work on a fresh clone: installs the locked dependencies unless they are in place.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const packagesOf = (file) => JSON.parse(readFileSync(new URL(file, root), "utf8")).packages;

function isInstalled() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(new URL(record, root))) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
  );
}

if (!isInstalled()) {
  console.error("Installing dependencies…");
  // Its own `prepare` would build a second time.
  const install = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --loglevel=error", {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = install.status ?? 1;
}
