import type { Format } from "./format.js";

export const FORMAT_NAMES = ["table", "json", "ndjson", "csv"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export async function loadFormat(name: FormatName): Promise<Format> {
  switch (name) {
    case "table":
      return (await import("./table.js")).table;
    case "json":
      return (await import("./json.js")).json;
    case "ndjson":
      return (await import("./json.js")).ndjson;
    case "csv":
      return (await import("./csv.js")).csv;
  }
}
