import { messageOf, SextantError } from "../errors.js";
import { SearchError } from "../language/search-error.js";
import type { Warning } from "../language/tree.js";
import { caret } from "./caret.js";
import { ClosedPipe, tell } from "./terminal.js";

export const EXIT = { done: 0, failed: 1, wrongCall: 2, partlyDone: 3, found: 4 } as const;

/** The one place where an error becomes text and an exit code. `search` is the text that a caret may point into. */
export async function reportError(
  error: unknown,
  search = "",
  say = (text: string) => tell(`error: ${text}`),
): Promise<number> {
  if (error instanceof ClosedPipe) return EXIT.done;
  if (error instanceof SextantError) {
    const place = error instanceof SearchError ? `${await caret(search, error.span)}\n` : "";
    say(`${error.message}\n${place}${error.remedy}`);
    return error.fault === "usage" ? EXIT.wrongCall : EXIT.failed;
  }
  // Nobody chose what this message quotes.
  const { scrubText } = await import("../ingest/scrub/scrub.js");
  const detail = scrubText((error instanceof Error && error.stack) || messageOf(error));
  say(`Sextant failed in a way that it did not foresee. Please report this:\n${detail}`);
  return EXIT.failed;
}

/** A server that does not answer leaves a socket open, which would keep the process alive. */
export function endProcess(): void {
  process.stderr.write("", () => process.stdout.write("", () => process.exit()));
}

export async function reportWarnings(search: string, warnings: readonly Warning[]): Promise<void> {
  for (const { message, span } of warnings) tell(`warning: ${message}\n${await caret(search, span)}`);
}
