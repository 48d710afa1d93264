import type { Format } from "./format.js";

export const FORMAT_NAMES = ["table", "json", "ndjson", "csv", "yaml", "markdown"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** These show a search's resources and the edges among them. */
export const GRAPH_FORMAT_NAMES = ["dot", "graphml", "svg"] as const;
export type GraphFormatName = (typeof GRAPH_FORMAT_NAMES)[number];

export const SEARCH_FORMAT_NAMES = [...FORMAT_NAMES, ...GRAPH_FORMAT_NAMES] as const;

export function isGraphFormat(name: string): name is GraphFormatName {
  return GRAPH_FORMAT_NAMES.some((one) => one === name);
}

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
    case "yaml":
      return (await import("./yaml.js")).yaml;
    case "markdown":
      return (await import("./markdown.js")).markdown;
  }
}
