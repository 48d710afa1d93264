import { type Command, InvalidArgumentError, Option } from "commander";
import { isObject, type JsonObject, parseJson } from "../json.js";
import { SEVERITIES, type Severity } from "../limits.js";
import { examples, formatOption, timeoutOption, upTo } from "./options.js";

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

  program
    .command("graphql")
    .description("run a GraphQL query, and print its answer as JSON")
    .argument("[file]", "the query; - for standard input")
    .option("--variables <json>", "its variables, as a JSON object", jsonObject)
    .option("--operation <name>", "which query, if the file has several")
    .option("--schema", "print the schema; needs no database")
    .addOption(timeoutOption())
    .addHelpText(
      "after",
      examples(
        "sextant graphql instances.graphql",
        "echo '{ aws { accounts { id ec2 { instances { id instanceType } } } } }' | sextant graphql -",
        "sextant graphql --schema > sextant.graphql",
      ),
    )
    .action(async (file, flags) => (await import("./graphql.js")).graphql(file, flags));

  addWorkflowCommands(program.command("workflow").description("validate or run a workflow, or list its runs"));

  program
    .command("serve")
    .description("run workflows on their triggers, and serve /graphql, /metrics and /healthz")
    .argument("[file...]", "manifests, or folders of them")
    .option("--host <address>", "where to listen", "127.0.0.1")
    .option("--port <n>", "0 for any that is free", upTo(65_535), 8377)
    .option("--grace <seconds>", "how long a job may go on after SIGTERM", upTo(86_400), 25)
    .addOption(configOption())
    .addHelpText(
      "after",
      `\nEnvironment:
  SEXTANT_TOKEN          the bearer token for /graphql and /metrics
  SEXTANT_GITHUB_SECRET  the secret of the webhook at /webhooks/github
${examples("sextant serve workflows/", "SEXTANT_TOKEN=$(cat token) sextant serve nightly.yaml --port 9000")}`,
    )
    .action(async (paths, flags) => (await import("./serve.js")).serve(paths, flags));
}

function addWorkflowCommands(workflow: Command): void {
  const commands = () => import("./workflow.js");
  workflow.addHelpText(
    "after",
    examples("sextant workflow validate nightly.yaml", "sextant workflow run nightly.yaml"),
  );
  workflow
    .command("validate")
    .description("check manifests with their searches, queries and policies, and run nothing")
    .argument("<file...>", "manifests, or folders of them")
    .addHelpText("after", examples("sextant workflow validate workflows/"))
    .action(async (paths) => (await commands()).validate(paths));
  workflow
    .command("run")
    .description("run a workflow now; exits with 1 if a job fails, and else with 4 on findings")
    .argument("<file>", "its manifest")
    .option("--job <id>", "only this job; may be repeated", several)
    .option("--resource <id...>", "only these resources; all other decisions stay as they are")
    .addOption(configOption())
    .option("--json", "print the run and its findings as JSON")
    .addHelpText(
      "after",
      examples(
        "sextant workflow run nightly.yaml",
        "sextant workflow run nightly.yaml --job ssh --resource sg-0a1b2c3d sg-4e5f6a7b",
      ),
    )
    .action(async (file, flags) => (await commands()).run(file, flags));
  workflow
    .command("runs")
    .description("list the latest runs")
    .argument("[workflow]", "only those of the workflow with this id")
    .option("--limit <n>", "the most to print", upTo(100_000, 1), 20)
    .option("--json", "print them as JSON, with their jobs")
    .addHelpText("after", examples("sextant workflow runs", "sextant workflow runs nightly --limit 1 --json"))
    .action(async (id, flags) => (await commands()).runs(id, flags));
}

function configOption(): Option {
  return new Option("--config <file>", "the sources of a sync that names none (default: sextant.yaml, if it is there)");
}

function jsonObject(text: string): JsonObject {
  const value = parseJson(text);
  if (isObject(value)) return value;
  throw new InvalidArgumentError('Give a JSON object, such as {"region": "eu-west-1"}.');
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
