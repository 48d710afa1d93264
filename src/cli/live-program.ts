import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import { LIVE_CLOUDS } from "../catalog/kind.js";
import { dialectOption, examples, updateTagOption, upTo } from "./options.js";

/** The commands that call the clouds, or tell how that went. `onSearch` is told a search before it runs. */
export function addLiveCommands(program: Command, onSearch: (text: string) => void): void {
  const clouds = () => new Argument("[cloud...]", "only these; each works without a file").choices(LIVE_CLOUDS);
  const config = () => new Option("--config <file>", "the sources (default: sextant.yaml, if it is there)");
  const timeout = () =>
    new Option("--timeout <seconds>", "how long to wait for each call to a cloud").argParser(seconds);

  program
    .command("sync")
    .description("list AWS, Google Cloud and Azure into the graph, and delete what is gone")
    .addArgument(clouds())
    .addOption(config())
    .option("--region <name>", "only this region, or global; may be repeated", regions)
    .addOption(
      new Option("--save <file>", "write the scrubbed records for `import`, and use no database").conflicts([
        "updateTag",
        "allowMassDelete",
      ]),
    )
    .option("--allow-mass-delete", "delete even more than half of an account")
    .addOption(updateTagOption())
    .addOption(timeout())
    .option("--json", "print the summary as JSON")
    .addHelpText(
      "after",
      examples(
        "sextant sync aws",
        "sextant sync aws --region eu-west-1 --region global",
        "sextant sync --config /etc/sextant.yaml --json",
        "sextant sync gcp --save gcp.ndjson.gz",
      ),
    )
    .action(async (names, flags) => (await import("./sync.js")).syncCommand(names, flags));

  program
    .command("status")
    .description("show how fresh each account is, and which scopes are stale")
    .option("--json", "print it as JSON")
    .addHelpText(
      "after",
      examples("sextant status", "sextant status --json | jq '.accounts[] | select(.state != \"ok\")'"),
    )
    .action(async (flags) => (await import("./status.js")).status(flags));

  program
    .command("doctor")
    .description("check Neo4j, APOC, the credentials and each permission; exits with 1 if something fails")
    .addArgument(clouds())
    .addOption(config())
    .addOption(timeout())
    .option("--json", "print the checks as JSON")
    .addHelpText("after", examples("sextant doctor", "sextant doctor aws"))
    .action(async (names, flags) => (await import("./doctor.js")).doctor(names, flags));

  program
    .command("update")
    .description("show what a JSON patch would do to the AWS resources that a search finds; with --apply, do it")
    .argument("<search...>", "the search, in single quotes")
    .requiredOption("--patch <file>", "the patch, as in RFC 6902")
    .option("--apply", "change the resources in AWS, after asking")
    .option("--yes", "do not ask")
    .option("--max <n>", "the most resources that --apply takes", upTo(100_000, 1), 25)
    .option("--wait <seconds>", "how long to follow each update", seconds, 3600)
    .addOption(dialectOption())
    .addOption(config())
    .option("--json", "print the outcome as JSON")
    .addHelpText(
      "after",
      examples(
        "sextant update 'is(aws_logs_log_group) and config.RetentionInDays == null' --patch retention.json",
        "AWS_PROFILE=admin sextant update 'id == sg-0a1b2c3d' --patch close-ssh.json --apply",
      ),
    )
    .action(async (words, flags) => {
      const text = words.join(" ");
      onSearch(text);
      await (await import("./update.js")).update(text, flags);
    });

  program
    .command("forget")
    .description("remove an account that is no longer synced from the graph; no cloud is touched")
    .argument("<account>", "its id, or the name of a failed source, as `sextant status` shows it")
    .option("--yes", "do not ask")
    .addHelpText("after", examples("sextant forget 123456789012", "sextant forget 'aws profile old'"))
    .action(async (name, flags) => (await import("./forget.js")).forget(name, flags));
}

function regions(text: string, earlier: string[] = []): string[] {
  const names = text
    .toLowerCase()
    .split(",")
    .map((name) => name.trim());
  if (names.every((name) => /^[a-z][a-z0-9-]*$/.test(name))) return [...earlier, ...names];
  throw new InvalidArgumentError("Give a region's name, such as eu-west-1, europe-west1 or westeurope.");
}

function seconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give seconds, more than 0 and at most 86400.");
}
