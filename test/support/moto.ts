// moto is an emulator of AWS that others wrote, so it does not share the simulator's readings of the API.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, describe, test } from "vitest";
import { findProgram } from "./programs.js";

const MISSING = "there is no moto_server on the PATH";

/** `body` gets `{url}`, which is filled in before its tests run, of a moto of its own. In CI there must be one. */
export function describeWithMoto(name, body) {
  const program = findProgram("moto_server");
  if (!program && !process.env.CI) {
    console.warn(`Skipping "${name}": ${MISSING}`);
    return test.skip(`${name}: ${MISSING}`, () => {});
  }

  describe(name, () => {
    const moto = { url: "" };
    let server: ReturnType<typeof spawn> | undefined;
    beforeAll(async () => {
      if (!program) throw new Error(MISSING);
      server = spawn(program, ["--host", "127.0.0.1", "--port", "0"], { stdio: ["ignore", "ignore", "pipe"] });
      moto.url = await addressOf(server);
    }, 120_000);
    afterAll(async () => {
      if (server?.kill()) await once(server, "exit");
    });
    body(moto);
  });
}

/** The server picks its own port, so that nothing can take it in between. Its log is read on, or it would block. */
function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-4000);
      const address = /Running on (http:\/\/127\.0\.0\.1:\d+)\s/.exec(log)?.[1];
      if (address) resolve(address);
    });
    server.once("error", reject);
    server.once("exit", () => reject(new Error(`moto_server ended before it listened:\n${log}`)));
  });
}
