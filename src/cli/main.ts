import { CommanderError } from "commander";
import { buildProgram } from "./program.js";
import { EXIT, reportError } from "./report.js";

let search = "";
try {
  await buildProgram((text) => {
    search = text;
  }).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  else process.exitCode = (await reportError(error, search)) || process.exitCode;
  // A server that does not answer leaves a socket open, which would keep the process alive.
  process.stderr.write("", () => process.stdout.write("", () => process.exit()));
}
