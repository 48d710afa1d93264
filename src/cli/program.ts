import { Argument, Command } from "commander";
import { visible } from "../output/visible.js";
import { packageVersion } from "../package-file.js";
import { addCheckCommands } from "./check-program.js";
import { addLiveCommands } from "./live-program.js";
import { examples, updateTagOption } from "./options.js";
import { addSearchCommands } from "./search-program.js";
import { print } from "./terminal.js";

// Each command's code is loaded only when it runs, so that a search does not pay for the importer.

/** `onSearch` is told the text of a search before it runs, so that an error can point into it. */
export function buildProgram(onSearch: (text: string) => void): Command {
  const program = new Command("sextant")
    .description("A cloud asset inventory on Neo4j: Cartography's graph, searched in Fix's language.")
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError("Add --help for the flags and examples.")
    .configureOutput({ outputError: (text, write) => write(visible(text, "\n")) })
    .addHelpText(
      "after",
      `${examples("sextant demo", "sextant sync aws", "sextant search 'is(instance) and exposed_internet == true'", "sextant shell")}\n\nExit codes: 0 done (no results too), 1 failed, 2 wrong call, search or file, 3 partly done, 4 findings.`,
    );

  program
    .command("demo")
    .description("load a made-up estate, run a few searches, and show the way on")
    .option("--yes", "load it even into a graph that holds other accounts")
    .addHelpText("after", examples("sextant demo", "SEXTANT_HOME=demo sextant demo    # on a Neo4j of its own"))
    .action(async (flags) => (await import("./demo.js")).demo(flags));

  addLiveCommands(program, onSearch);

  program
    .command("import")
    .description(
      "load exports of AWS, Google Cloud, Azure, Kubernetes, OCI or Fix; the format is recognised by content",
    )
    .argument("<file...>", "files or folders; - for standard input")
    .option("--account <id>", "the AWS account of Cloud Control results, or the OCI tenancy of search results")
    .option("--region <name>", "the region of Cloud Control results")
    .option("--cluster <name>", "the cluster of Kubernetes objects")
    .option("--config <file>", "your own kinds, and how long history is kept (default: sextant.yaml, if it is there)")
    .option("--complete", "delete what the files leave out, in the accounts that they name")
    .option("--allow-mass-delete", "let --complete delete most of an account of a saved sync")
    .addOption(updateTagOption())
    .option("--json", "print the summary as JSON")
    .addHelpText(
      "after",
      examples(
        "sextant import assets.json",
        "sextant import vpcs.ndjson --account 123456789012 --region eu-west-1",
        "kubectl get namespaces,pods,services -A -o json | sextant import - --cluster prod",
        "sextant import exports/ --complete",
      ),
    )
    .action(async (paths, flags) => (await import("./import.js")).importCommand(paths, flags));

  program
    .command("export")
    .description("write the whole graph to standard output, in Fix's graph NDJSON")
    .addHelpText("after", examples("sextant export | gzip > graph.ndjson.gz"))
    .action(async () => (await import("./export.js")).exportCommand());

  addSearchCommands(program, onSearch);

  addCheckCommands(program);

  addDbCommands(program.command("db").description("start, stop, open or erase the Neo4j that Sextant runs itself"));

  program
    .command("completion")
    .description("print a script that completes commands and flags")
    .addArgument(new Argument("<shell>").choices(["bash", "zsh"]))
    .addHelpText(
      "after",
      examples(
        "sextant completion bash > ~/.local/share/bash-completion/completions/sextant",
        'eval "$(sextant completion zsh)"    # in ~/.zshrc, after compinit',
      ),
    )
    .action(async (shell) => print((await import("./completion.js")).completionScript(program, shell)));
  return program;
}

function addDbCommands(db: Command): void {
  const commands = () => import("./db.js");
  db.addHelpText("after", examples("sextant db start", "sextant db open", "sextant db stop"));
  db.command("start")
    .description("start it unless it runs")
    .addHelpText("after", examples("sextant db start", "SEXTANT_HOME=/srv/sextant sextant db start"))
    .action(async () => (await commands()).start());
  db.command("stop")
    .description("stop it; the graph stays")
    .addHelpText("after", examples("sextant db stop"))
    .action(async () => (await commands()).stop());
  db.command("status")
    .description("say whether it runs, and where; exits with 1 if it does not")
    .addHelpText("after", examples("sextant db status", "sextant db status || sextant db start"))
    .action(async () => (await commands()).status());
  db.command("open")
    .description("open Neo4j Browser with a saved query ready; without a display, print its address")
    .argument("[query]", "a saved query (default: accounts)")
    .option("--list", "name the saved queries")
    .option("--style", "for a server of your own: have the command ready that colours each category")
    .addHelpText("after", examples("sextant db open", "sextant db open exposed", "sextant db open --list"))
    .action(async (name, flags) => (await import("./browser.js")).openSaved(name, flags));
  db.command("reset")
    .description("erase its graph")
    .option("--yes", "do not ask")
    .addHelpText("after", examples("sextant db reset", "sextant db reset --yes && sextant sync aws"))
    .action(async (flags) => (await commands()).reset(flags));
}
