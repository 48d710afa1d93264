import { cellText, cut, isWide, loadWidths, measure, pad } from "./cells.js";
import type { Layout, Rows } from "./format.js";
import { type Paint, unpainted } from "./paint.js";
import { visible } from "./visible.js";

/** The widths are taken from this many rows; the rest are printed as they come. */
const MEASURED_ROWS = 1000;
const GAP = "  ";
const NARROWEST = 10;
/** One huge cell must not pad every row to its length. */
const WIDEST_PADDING = 160;

type Cells = readonly string[];

interface Plan {
  readonly head: string;
  row(cells: Cells): string;
}

/** Cells are cut only to fit a terminal. Into a pipe or file they go whole. */
export async function* table(rows: Rows, layout: Layout): AsyncGenerator<string> {
  const held: Cells[] = [];
  let plan: Plan | undefined;
  const begin = (isWhole: boolean) => {
    plan = planFor(held, isWhole, layout);
    return plan.head + held.map(plan.row).join("");
  };
  if (layout.columns.some(({ name }) => isWide(name))) await loadWidths();
  for await (const row of rows) {
    const cells = layout.columns.map((column) => visible(cellText(column.of(row))));
    if (cells.some(isWide)) await loadWidths();
    if (plan) yield plan.row(cells);
    else if (held.push(cells) >= MEASURED_ROWS) yield begin(false);
  }
  if (plan === undefined && held.length > 0) yield begin(true);
}

/** A table that is too wide gives up the columns in which all rows agree, then the minor ones, and says so above it. */
function planFor(rows: readonly Cells[], isWhole: boolean, { columns, width, paint = unpainted }: Layout): Plan {
  const names = columns.map(({ name }) => visible(name));
  const [first = []] = rows;
  const facts: string[] = [];
  let shown = [...names.keys()];
  const pick = (cells: Cells) => shown.map((index) => cells[index] ?? "");
  const isTooWide = () => width !== undefined && total(naturalWidths([names, ...rows].map(pick))) > width;
  const giveUp = (indexes: readonly number[], fact: (index: number) => string) => {
    facts.push(...indexes.map(fact));
    shown = shown.filter((index) => !indexes.includes(index));
  };

  if (isWhole && isTooWide()) {
    const same = shown.filter((index) => rows.every((cells) => cells[index] === first[index]));
    giveUp(same, (index) => `${names[index]}: ${first[index] || "none"}`);
  }
  // Without them, the rows must still be told apart.
  const major = (cells: Cells) => JSON.stringify(cells.filter((_, index) => !columns[index]?.isMinor));
  if (isTooWide() && new Set(rows.map(major)).size === rows.length) {
    const minor = shown.filter((index) => columns[index]?.isMinor);
    giveUp(minor, (index) => `(no room for ${names[index]})`);
  }
  const rest = shown.length > 0 ? grid(pick(names), rows.map(pick), width, paint) : undefined;
  if (rest === undefined) return blocks(names, width, paint);
  const caption = wrapped(facts, width ?? 0).map((line) => `${paint("cyan", line)}\n`);
  return { head: caption.join("") + rest.head, row: (cells) => rest.row(pick(cells)) };
}

function wrapped(facts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const fact of facts) {
    const joined = `${lines.at(-1)}${GAP} ${fact}`;
    if (lines.length > 0 && measure(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(cut(fact, width));
  }
  return lines;
}

/** Undefined if the columns would be too narrow to read. */
function grid(names: Cells, rows: readonly Cells[], width: number | undefined, paint: Paint): Plan | undefined {
  const natural = naturalWidths([names, ...rows]);
  const capped = (cap: number) => natural.map((size) => Math.min(size, cap));
  let cap = width ?? WIDEST_PADDING;
  while (width !== undefined && total(capped(cap)) > width) if (--cap < NARROWEST) return undefined;
  const widths = capped(cap);
  const line = (cells: Cells) =>
    widths
      .map((size, index) => pad(cut(cells[index] ?? "", width && size), size))
      .join(GAP)
      .trimEnd();
  return { head: `${paint("bold", line(names))}\n`, row: (cells) => `${line(cells)}\n` };
}

/** A line for each cell, and a blank one after each row. */
function blocks(names: Cells, width: number | undefined, paint: Paint): Plan {
  const left = Math.min(Math.max(...names.map(measure)), Math.floor((width ?? WIDEST_PADDING) / 2));
  const line = (name: string, cell = "") =>
    `${paint("bold", pad(cut(name, left), left))}${GAP}${cut(cell, width && Math.max(1, width - left - GAP.length))}`;
  const row = (cells: Cells) => `${names.map((name, index) => line(name, cells[index]).trimEnd()).join("\n")}\n\n`;
  return { head: "", row };
}

function naturalWidths(rows: readonly Cells[]): number[] {
  return (rows[0] ?? []).map((_, index) => Math.max(...rows.map((cells) => measure(cells[index] ?? ""))));
}

function total(widths: readonly number[]): number {
  return widths.reduce((sum, size) => sum + size + GAP.length, -GAP.length);
}
