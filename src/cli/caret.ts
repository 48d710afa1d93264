import type { Span } from "../language/tree.js";
import { visible } from "../output/visible.js";

const CONTEXT = 60;

/** The line of the search in which the span starts, with carets under the span. */
export async function caret(search: string, { start, end }: Span): Promise<string> {
  const { default: stringWidth } = await import("string-width");
  const lines = search.slice(0, start).split(/\r\n?|\n/);
  const before = lines.at(-1) ?? "";
  const [rest = ""] = search.slice(start).split(/[\r\n]/, 1);
  const shown = (text: string) => visible(text.replaceAll("\t", " "));

  const lead = shown(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before);
  const tail = shown(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest);
  const marks = "^".repeat(Math.max(1, stringWidth(shown(rest.slice(0, Math.min(end - start, CONTEXT))))));
  const place = lines.length > 1 || before.length > CONTEXT ? ` line ${lines.length}, column ${before.length + 1}` : "";
  return `  ${lead}${tail}\n  ${" ".repeat(stringWidth(lead))}${marks}${place}`;
}
