import type { Json, JsonObject } from "../json.js";
import type { Paint } from "./paint.js";

export interface Column {
  readonly name: string;
  /** A narrow terminal does without it, sooner than cut the others. */
  readonly isMinor?: boolean;
  of(row: JsonObject): Json;
}

export interface Layout {
  /** For the formats that are flat. The others show each row whole. */
  readonly columns: readonly Column[];
  /** The terminal's width, if the output goes to one. */
  readonly width?: number;
  readonly paint?: Paint;
}

export type Rows = AsyncIterable<JsonObject> | Iterable<JsonObject>;

/** Turns rows into text as they come. It gives nothing before the first row or the end, so a failed query prints nothing. */
export type Format = (rows: Rows, layout: Layout) => AsyncGenerator<string>;

/** Columns that show the rows' members of these names. */
export function columnsNamed(...names: string[]): Column[] {
  return names.map((name) => ({ name, of: (row) => row[name] ?? null }));
}
