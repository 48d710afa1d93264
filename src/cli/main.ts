import { CommanderError } from "commander";
import { buildProgram } from "./program.js";
import { EXIT, endProcess, reportError } from "./report.js";

/** A search may start with an arrow or a negation, which would be taken for a flag. A space before it means nothing. */
function withArrowsAsText(args: readonly string[]): string[] {
  if (!["search", "explain", "history", "update"].includes(args[0] ?? "")) return [...args];
  return args.map((arg) => (/^-(?!-\w).*->|^-->|^-[^-\d]./s.test(arg) ? ` ${arg}` : arg));
}

let search = "";
try {
  await buildProgram((text) => {
    search = text;
  }).parseAsync(withArrowsAsText(process.argv.slice(2)), { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  else process.exitCode = (await reportError(error, search)) || process.exitCode;
  endProcess();
}
