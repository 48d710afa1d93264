import type { Json, JsonObject } from "../json.js";

export interface Column {
  readonly name: string;
  of(row: JsonObject): Json;
}

export interface Layout {
  /** For the formats that are flat. The others show each row whole. */
  readonly columns: readonly Column[];
  /** The terminal's width, if the output goes to one. */
  readonly width?: number;
}

export type Rows = AsyncIterable<JsonObject> | Iterable<JsonObject>;

/** Turns rows into text as they come. It gives nothing before the first row or the end, so a failed query prints nothing. */
export type Format = (rows: Rows, layout: Layout) => AsyncGenerator<string>;
