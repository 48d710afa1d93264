import { createInterface, type Interface } from "node:readline/promises";
import { findOrStartServer } from "../../connect.js";
import { sextantHome } from "../../local/managed.js";
import { paintFor } from "../../output/paint.js";
import type { Completions } from "../../shell/complete.js";
import { isUnfinished, joined } from "../../shell/statement.js";
import { tell } from "../terminal.js";
import { withGraph } from "../with-graph.js";
import { MOST_RECALLED, Recall } from "./recall.js";
import { Session, type ShellFlags } from "./session.js";

export async function shell(flags: ShellFlags): Promise<void> {
  await withGraph(await findOrStartServer(process.env, tell), async (graph) => {
    const prompt = new Prompt(new Session(graph, flags));
    process.exitCode = await prompt.run();
  });
}

/** Reads statements from a terminal, or without prompts from a pipe. */
class Prompt {
  private readonly isTerminal = process.stdin.isTTY === true;
  /** The results may be going to a file. */
  private readonly screen = process.stdout.isTTY ? process.stdout : process.stderr;
  private readonly recall = this.isTerminal ? new Recall(sextantHome(process.env)) : undefined;
  /** Newest first. */
  private readonly statements = this.recall?.read() ?? [];
  /** Readline's own list, to which it would add each line. */
  private readonly history = [...this.statements];
  private readonly reader: Interface;
  private lines: string[] = [];
  private running: AbortController | undefined;
  private isClosed = false;

  constructor(private readonly session: Session) {
    this.reader = createInterface({
      input: process.stdin,
      output: this.isTerminal ? this.screen : undefined,
      terminal: this.isTerminal,
      history: this.history,
      historySize: MOST_RECALLED,
      completer: (line) => session.complete([...this.lines, line].join("\n")).catch((): Completions => [[], line]),
    });
    this.reader.on("SIGINT", () => this.interrupt());
    this.reader.on("close", () => {
      this.isClosed = true;
    });
  }

  /** From a pipe, it gives the exit code of the last statement that failed. */
  async run(): Promise<number> {
    let failure = 0;
    if (this.isTerminal) tell("Write a search, or help. Tab completes, and Ctrl-D leaves.");
    this.ask();
    for await (const line of this.reader) {
      this.lines.push(line);
      // A blank line ends what would otherwise go on for ever.
      if (line.trim() === "" || !isUnfinished(joined(this.lines))) failure = (await this.finish()) || failure;
      if (this.session.hasEnded) break;
      this.ask();
    }
    if (!this.isTerminal) failure = (await this.finish()) || failure;
    else if (!this.session.hasEnded) this.screen.write("\n");
    this.reader.close();
    return this.isTerminal ? 0 : failure;
  }

  private async finish(): Promise<number> {
    const statement = joined(["", ...this.lines.splice(0)]).replace(/\s*;$/, "");
    if (statement === "") return 0;
    if (statement !== this.statements[0]) {
      this.statements.unshift(statement.replaceAll("\n", " "));
      this.recall?.add(statement);
    }
    this.history.splice(0, this.history.length, ...this.statements.slice(0, MOST_RECALLED));
    this.running = new AbortController();
    try {
      return await this.session.run(statement, this.running.signal);
    } finally {
      if (this.running.signal.aborted) tell("\nStopped.");
      this.running = undefined;
    }
  }

  private interrupt(): void {
    if (this.running) {
      this.running.abort();
      return;
    }
    this.lines = [];
    this.reader.write("", { ctrl: true, name: "e" });
    this.screen.write("^C\n");
    // Readline would otherwise go back up over the rows that the line took.
    Object.assign(this.reader, { line: "", cursor: 0, prevRows: 0 });
    this.ask();
  }

  private ask(): void {
    if (!this.isTerminal || this.isClosed) return;
    this.reader.setPrompt(
      `${paintFor(this.screen, process.env)("cyan", this.lines.length > 0 ? "     ..." : "sextant>")} `,
    );
    this.reader.prompt(true);
  }
}
