import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./files.js";
import { server } from "./server.js";

export const GUARD = new URL("loopback-guard.js", import.meta.url).href;
/** The arguments with which Node runs the built command. */
export const COMMAND = ["--import", GUARD, fileURLToPath(new URL("../../bin/sextant.js", import.meta.url))];

export const serverEnv = {
  NEO4J_URI: server.uri,
  NEO4J_USERNAME: server.username,
  NEO4J_PASSWORD: server.password,
  NEO4J_DATABASE: "",
};

/** Starts the built command on the throw-away Neo4j, with a home of its own. */
export function startSextant(args, env = {}) {
  return spawn(process.execPath, [...COMMAND, ...args], {
    env: { ...process.env, ...serverEnv, SEXTANT_HOME: scratchFolder(), ...env },
  });
}

export async function finished(child) {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const [code, signal] = await once(child, "close");
  return { ...output, code, signal };
}

export function sextant(args, { input = "", env = {} } = {}) {
  const child = startSextant(args, env);
  child.stdin.on("error", () => {}).end(input);
  return finished(child);
}
