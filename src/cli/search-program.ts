import { type Command, InvalidArgumentError, Option } from "commander";
import { parseDuration, parseInstant } from "../language/time.js";
import { CHANGES, type ChangeName } from "../limits.js";
import { SEARCH_FORMAT_NAMES } from "../output/formats.js";
import {
  dialectOption,
  examples,
  formatOption,
  limitOption,
  sectionOption,
  strictOption,
  timeoutOption,
} from "./options.js";

/** The commands that ask the graph. `onSearch` is told a search before it runs, so that an error can point into it. */
export function addSearchCommands(program: Command, onSearch: (text: string) => void): void {
  const searchText = (words: string[]) => {
    const text = words.join(" ");
    onSearch(text);
    return text;
  };

  program
    .command("search")
    .description("search the graph in Fix's language")
    .argument("<search...>", "the search, in single quotes")
    .addOption(formatOption(SEARCH_FORMAT_NAMES))
    .addOption(new Option("--browser", "draw the results in Neo4j Browser").conflicts("format"))
    .addOption(dialectOption())
    .addOption(strictOption())
    .addOption(sectionOption())
    .addOption(timeoutOption())
    .addHelpText(
      "after",
      examples(
        "sextant search 'is(volume) and volume_size >= 100'",
        "sextant search 'is(volume) and volume_encrypted == false <-[0:]- is(account)'",
        "sextant search 'is(instance) {disks[]: --> is(volume)}' --format json",
        "sextant search 'all | count kind'",
        "sextant search --dialect aws 'service:ec2 region:eu-* -tag:none'",
        "sextant search 'is(network) and name == shop-prod -[0:]-> all' --format svg > network.svg",
        "sextant search 'exposed_internet == true -RUNS_AS[0:1]-> all' --browser",
      ),
    )
    .action(async (words, flags) => (await import("./search.js")).search(searchText(words), flags));

  program
    .command("explain")
    .description("print a search as Cypher that can be pasted into Neo4j Browser")
    .argument("<search...>", "the search, in single quotes")
    .option("--parse", "print how the search is read, fully bracketed; needs no database")
    .addOption(dialectOption())
    .addOption(strictOption())
    .addOption(sectionOption())
    .addHelpText(
      "after",
      examples(
        "sextant explain 'is(network) -[1:]-> is(instance)'",
        "sextant explain --parse 'a=1 or b=2 and c=3'",
        "sextant explain --dialect gcp 'labels.env=prod'    # with the equal search in Fix's language",
      ),
    )
    .action(async (words, flags) => (await import("./explain.js")).explain(searchText(words), flags));

  program
    .command("path")
    .description("print the shortest chains of open ports, identities and permissions between two searches")
    .argument("<from>", "a search, or internet")
    .argument("<to>", "a search")
    .addOption(formatOption(["text", "json", "dot", "svg"]))
    .addOption(limitOption())
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples(
        "sextant path internet 'is(bucket) and tags.data == customer'",
        "sextant path 'is(user) and name == alice' 'is_admin == true'",
        "sextant path internet 'is(database)' --format svg > path.svg",
      ),
    )
    .action(async (from, to, flags) => (await import("./path.js")).path(from, to, flags, onSearch));

  program
    .command("cypher")
    .description("run a Cypher statement that only reads")
    .argument("<statement>")
    .addOption(formatOption())
    .addOption(timeoutOption())
    .addHelpText(
      "after",
      examples("sextant cypher 'MATCH (a:AWSAccount)-[:RESOURCE]->(i:EC2Instance) RETURN a.id, i.id'"),
    )
    .action(async (text, flags) => (await import("./cypher.js")).cypher(text, flags));

  program
    .command("kinds")
    .description("list the kinds, or show the fields and links of one")
    .argument("[kind]", "a kind, base kind or label")
    .addOption(formatOption())
    .addHelpText("after", examples("sextant kinds", "sextant kinds volume", "sextant kinds aws_ec2_instance"))
    .action(async (name, flags) => (await import("./kinds.js")).kinds(name, flags));

  program
    .command("history")
    .description("show what syncs and imports have found created, updated and deleted, oldest first")
    .argument("[search...]", "only the resources that met it before or after a change, deleted ones too")
    .option("--since <time>", "a duration such as 7d, or an ISO time (default: all that is kept)", pastTime)
    .option("--until <time>", "likewise (default: now)", pastTime)
    .addOption(new Option("--change <change>", "only these; may be repeated").choices(CHANGES).argParser(changes))
    .addOption(formatOption(["text", "json", "ndjson", "yaml"]))
    .addOption(strictOption())
    .addOption(sectionOption())
    .addOption(timeoutOption())
    .addHelpText(
      "after",
      examples(
        "sextant history --since 1d",
        "sextant history 'is(security_group)' --since 7d --change updated",
        "sextant history 'is(bucket) and tags.env == prod' --change deleted --format json",
      ),
    )
    .action(async (words, flags) =>
      (await import("./history.js")).history(words.length > 0 ? searchText(words) : undefined, flags),
    );

  program
    .command("shell")
    .description("search again and again, with completion of kinds, fields, paths, tags and edges")
    .addOption(formatOption())
    .addOption(strictOption())
    .addOption(timeoutOption())
    .addHelpText("after", examples("sextant shell", "sextant shell --format ndjson < searches.txt"))
    .action(async (flags) => (await import("./shell/shell.js")).shell(flags));
}

function pastTime(text: string): Date {
  const isDuration = parseDuration(text) !== undefined;
  const time = parseInstant(isDuration ? text.trim().replace(/^[+-]?/, "-") : text, new Date());
  if (time) return time;
  throw new InvalidArgumentError(
    "Give a duration such as 90min or 7d, or a time such as 2026-03-01 or 2026-03-01T14:00Z.",
  );
}

function changes(text: string, earlier: ChangeName[] = []): ChangeName[] {
  const names = text.split(",").map((name) => CHANGES.find((one) => one === name.trim()));
  if (names.every((name) => name !== undefined)) return [...earlier, ...names];
  throw new InvalidArgumentError(`Allowed choices are ${CHANGES.join(", ")}.`);
}
