import { codeOf, SextantError } from "../errors.js";
import type { Column, Format, Rows } from "../output/format.js";
import { type FormatName, loadFormat } from "../output/formats.js";
import { paintFor } from "../output/paint.js";
import { visible } from "../output/visible.js";

/** Whoever read standard output has stopped, as `head` does. It is no fault. */
export class ClosedPipe extends Error {}

// Each write reports its own failure; without a listener the stream would also throw it.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

const CLEAR_LINE = "\r\u001b[K";
let hasProgress = false;

/** Resolves when the text has been taken, so that a slow reader slows the query and memory stays flat. */
function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error) resolve();
      else if (codeOf(error) === "EPIPE") reject(new ClosedPipe());
      else reject(new SextantError("failure", `Cannot write the output: ${error.message}.`, "Check where it goes."));
    });
  });
}

/** Prints to standard output. */
export function print(text = ""): Promise<void> {
  return write(`${visible(text, "\n")}\n`);
}

/** Prints to standard error. */
export function tell(text: string): void {
  const paint = paintFor(process.stderr, process.env);
  const shown = visible(text, "\n").replace(/^(error|warning):/, (word) =>
    paint(word === "error:" ? "red" : "yellow", word),
  );
  process.stderr.write(`${hasProgress ? CLEAR_LINE : ""}${shown}\n`);
  hasProgress = false;
}

/** A line that the next message replaces. Logs and pipes do not get it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(CLEAR_LINE + text);
  hasProgress = text !== "";
}

/** Gives the number of rows. */
export async function printRows(rows: Rows, columns: readonly Column[], name: FormatName): Promise<number> {
  const count = await printFormatted(await loadFormat(name), rows, columns);
  if (count === 0 && name === "table") tell("No results.");
  return count;
}

export async function printFormatted(format: Format, rows: Rows, columns: readonly Column[]): Promise<number> {
  let count = 0;
  async function* counted() {
    for await (const row of rows) {
      count++;
      yield row;
    }
  }
  const width = process.stdout.isTTY ? process.stdout.columns || undefined : undefined;
  const paint = paintFor(process.stdout, process.env);
  for await (const text of format(counted(), { columns, width, paint })) await write(text);
  return count;
}

/** Returns only if the user agrees to what `warning` describes. */
export async function confirm(warning: string): Promise<void> {
  if (!process.stdin.isTTY) throw new SextantError("usage", warning, "Add --yes to go ahead without being asked.");
  const { createInterface } = await import("node:readline/promises");
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => prompt.once("close", () => resolve("")));
  const answer = await Promise.race([prompt.question(`${visible(warning)} Go ahead? [y/N] `).catch(() => ""), closed]);
  prompt.close();
  if (!/^y(es)?$/i.test(answer.trim()))
    throw new SextantError("failure", "Nothing was changed.", "Answer y to go ahead.");
}
