import { cellText } from "./cells.js";
import type { Layout, Rows } from "./format.js";
import { visible } from "./visible.js";

/** What could start markup or a link. An underscore inside a word cannot. */
const MARKUP = /[\\`*[\]<>&|~$@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;

export async function* markdown(rows: Rows, { columns }: Layout): AsyncGenerator<string> {
  const line = (cells: readonly string[]) => `| ${cells.join(" | ")} |\n`;
  const escaped = (text: string) => visible(text).replace(MARKUP, "\\$&");
  let header = line(columns.map(({ name }) => escaped(name))) + line(columns.map(() => "---"));
  for await (const row of rows) {
    yield header + line(columns.map((column) => escaped(cellText(column.of(row)))));
    header = "";
  }
  yield header;
}
