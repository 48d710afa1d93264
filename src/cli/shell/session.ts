import { didYouMean } from "../../catalog/nearest.js";
import { SextantError } from "../../errors.js";
import type { Graph } from "../../graph/graph.js";
import { type Outline, readOutline } from "../../graph/outline.js";
import { parseSearch } from "../../language/parse.js";
import { FORMAT_NAMES, type FormatName } from "../../output/formats.js";
import { vocabularyOf } from "../../search/search.js";
import { type Completions, complete } from "../../shell/complete.js";
import { samplesOf } from "../../shell/samples.js";
import { openSearch } from "../browser.js";
import { printCypher } from "../cypher.js";
import { printStatement } from "../explain.js";
import { printHistory } from "../history.js";
import { printKinds } from "../kinds.js";
import { reportError } from "../report.js";
import { printSearchResults } from "../search.js";
import { print } from "../terminal.js";

export interface ShellFlags {
  readonly format: FormatName;
  readonly strict?: boolean;
  readonly timeout: number;
}

const HELP = `SEARCH             run it, such as: is(volume) and volume_size >= 100
explain [SEARCH]   print its Cypher
history [SEARCH]   show how its resources have changed
browser [SEARCH]   draw it in Neo4j Browser
format NAME        print as ${FORMAT_NAMES.join(", ")}
kinds [KIND]       list the kinds, or the fields of one
cypher STATEMENT   run Cypher that only reads
exit               or Ctrl-D

Without a SEARCH, the last one is meant. Tab completes, twice lists. Ctrl-C ends a query.
A line goes on after an open bracket, and, or, a comma, a | or a \\.`;

const COMMANDS = ["explain", "history", "browser", "format", "kinds", "cypher", "help", "exit", "quit"] as const;

/** What a shell remembers, and what it does with each statement. */
export class Session {
  hasEnded = false;
  private format: FormatName;
  private last: string | undefined;
  /** For completion. Each statement reads its own, as a sync may have run meanwhile. */
  private outline: Outline | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly flags: ShellFlags,
  ) {
    this.format = flags.format;
  }

  /** Gives the exit code that the statement would have as a command. */
  async run(statement: string, signal: AbortSignal): Promise<number> {
    const [, word, rest = ""] = /^[:.\\]?([a-z]+)(?:\s+(.*))?$/s.exec(statement) ?? [];
    // A field may have a command's name.
    const command = isSearch(statement) ? undefined : COMMANDS.find((name) => name === word);
    const text = command ? rest || this.last : statement;
    this.outline = undefined;
    try {
      await this.carryOut(command, rest, text, signal);
      return 0;
    } catch (error) {
      return signal.aborted ? 0 : reportError(error, text);
    }
  }

  async complete(text: string): Promise<Completions> {
    const [, command, rest = text] = new RegExp(`^\\s*(${COMMANDS.join("|")})\\s+(.*)$`, "s").exec(text) ?? [];
    if (command === "format") return [FORMAT_NAMES.filter((name) => name.startsWith(rest)), rest];
    if (command === "cypher") return [[], ""];
    this.outline ??= await readOutline(this.graph);
    const search = command === "kinds" ? `is(${rest}` : rest;
    const [found, word] = await complete(search, vocabularyOf(this.outline), samplesOf(this.graph));
    if (!/^[a-z]*$/.test(text)) return [found, word];
    // Before a kind is named, the fields of all would bury the commands.
    const starts = [...COMMANDS.map((name) => `${name} `), "is(", "aggregate("].filter((name) => name.startsWith(text));
    return [starts.length > 0 ? starts : found, word];
  }

  private async carryOut(
    command: (typeof COMMANDS)[number] | undefined,
    rest: string,
    text: string | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const { graph, format } = this;
    const flags = { ...this.flags, format, signal };
    const search = () => {
      if (text === undefined) throw new SextantError("usage", "There is no search yet.", `Write one after ${command}.`);
      parseSearch(text);
      this.last = text;
      return text;
    };
    switch (command) {
      case undefined:
        return printSearchResults(graph, search(), flags);
      case "explain":
        return printStatement(await readOutline(graph), search(), flags);
      case "history": {
        const asRows = format === "json" || format === "ndjson" || format === "yaml";
        return printHistory(graph, text && search(), { ...flags, format: asRows ? format : "text" });
      }
      case "browser":
        return openSearch(graph, search(), flags);
      case "format":
        return rest === "" ? print(format) : this.choose(rest);
      case "kinds":
        return printKinds((await readOutline(graph)).catalog, graph, rest || undefined, format);
      case "cypher":
        return printCypher(graph, rest, flags);
      case "help":
        return print(HELP);
      case "exit":
      case "quit":
        this.hasEnded = true;
    }
  }

  private choose(name: string): void {
    const format = FORMAT_NAMES.find((one) => one === name);
    const remedy = `${didYouMean(name, FORMAT_NAMES)}It has ${FORMAT_NAMES.join(", ")}; for pictures, use \`browser\`.`;
    if (format === undefined) throw new SextantError("usage", `The shell has no format ${name}.`, remedy);
    this.format = format;
  }
}

function isSearch(text: string): boolean {
  try {
    parseSearch(text);
    return true;
  } catch {
    return false;
  }
}
