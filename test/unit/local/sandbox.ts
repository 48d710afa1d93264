import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { type Layout, layoutOf } from "../../../src/local/layout.js";
import { LOOPBACK } from "../../../src/local/ports.js";

export const quiet = (): void => {};

export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), "sextant local "));
}

export interface Sandbox {
  root: string;
  layout: Layout;
  /** Puts a program on the PATH. Its source is CommonJS, with `args` and `fs` in scope. */
  install(name: string, source: string): void;
}

/** For the rest of the test, a machine with an empty home, an empty cache and no program on its PATH. */
export function bareMachine(): Sandbox {
  const root = temporaryFolder();
  const bin = join(root, "bin");
  mkdirSync(bin);
  vi.stubEnv("PATH", bin);
  vi.stubEnv("JAVA_HOME", undefined);
  vi.stubEnv("XDG_CACHE_HOME", join(root, "cache"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });
  const install = (name: string, source: string) => {
    const script = join(root, `${name}.cjs`);
    writeFileSync(script, `const args = process.argv.slice(2), fs = require("node:fs");\n${source}`);
    writeFileSync(join(bin, name), `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`, { mode: 0o755 });
  };
  return { root, layout: layoutOf(join(root, "home")), install };
}

/** A loopback port that is taken for the rest of the test. */
export async function takenPort(): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  await new Promise<void>((resolve) => server.listen(0, LOOPBACK, resolve));
  onTestFinished(() => void server.close());
  const address = server.address();
  if (typeof address !== "object" || address === null) throw new Error("The server has no port");
  return address.port;
}
