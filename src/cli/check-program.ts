import { type Command, InvalidArgumentError, Option } from "commander";
import { SEVERITIES, type Severity } from "../limits.js";
import { examples, formatOption, timeoutOption } from "./options.js";

/** The commands for standing questions. */
export function addCheckCommands(program: Command): void {
  program
    .command("check")
    .description("run the built-in checks, or your own; exits with 4 on findings")
    .argument("[file...]", "files or folders of your own checks")
    .addOption(formatOption(["table", "json", "ndjson", "csv", "sarif", "html"]))
    .addOption(new Option("--severity <level>", "only this and above").choices(SEVERITIES).argParser(lowest))
    .option("--account <id>", "only this account, by id or name; may be repeated", several)
    .option("--id <id>", "only this check, where * is any text; may be repeated", several)
    .option("--exceptions <file>", "findings to pass over, each with a reason and an expiry")
    .option("--list", "name the checks and run none; needs no database")
    .option("--no-record", "leave the kept findings as they are")
    .addOption(new Option("--strict", "as always for checks: an unknown field is an error").hideHelp())
    .addOption(timeoutOption())
    .addHelpText(
      "after",
      examples(
        "sextant check",
        "sextant check --severity high --account 123456789012",
        "sextant check --id 'gcp-*' --format html > report.html",
        "sextant check my-checks.yaml --exceptions accepted.yaml --format sarif",
      ),
    )
    .action(async (paths, flags) => (await import("./check.js")).check(paths, flags));
}

function several(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((one) => one.trim())];
}

function lowest(text: string, earlier?: Severity): Severity {
  const names = several(text.toLowerCase(), earlier && [earlier]);
  const found = SEVERITIES.findLast((one) => names.includes(one));
  if (found && names.every((name) => SEVERITIES.some((one) => one === name))) return found;
  throw new InvalidArgumentError(`Give one of ${SEVERITIES.join(", ")}.`);
}
