import { stringify } from "csv-stringify/sync";
import type { Json } from "../json.js";
import type { Layout, Rows } from "./format.js";
import { visible } from "./visible.js";

/** Spreadsheets also take the full-width forms of these signs, and pass over blanks before them. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\n])/;

export async function* csv(rows: Rows, { columns }: Layout): AsyncGenerator<string> {
  let header = line(columns.map(({ name }) => name));
  for await (const row of rows) {
    yield header + line(columns.map((column) => column.of(row)));
    header = "";
  }
  yield header;
}

function line(values: readonly Json[]): string {
  // Where the list separator is `;` or a tab, an unquoted one would start a new cell. A blank line would be no row.
  return stringify([values.map(cell)], { quoted_match: /[;\t]/, quoted_empty: values.length === 1 });
}

function cell(value: Json): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = visible(typeof value === "string" ? value : value === null ? "" : JSON.stringify(value), "\n\t");
  return FORMULA.test(text) ? `'${text}` : text;
}
