import type { Catalog } from "../catalog/catalog.js";
import type { Graph } from "../graph/graph.js";
import { columnsNamed } from "../output/format.js";
import type { FormatName } from "../output/formats.js";
import { describeKinds, type KindDescription } from "../search/kinds.js";
import { print, printRows } from "./terminal.js";
import { withOutline } from "./with-graph.js";

export async function kinds(name: string | undefined, { format }: { format: FormatName }): Promise<void> {
  await withOutline(({ catalog }, graph) => printKinds(catalog, graph, name, format));
}

export async function printKinds(
  catalog: Catalog,
  graph: Graph | undefined,
  name: string | undefined,
  format: FormatName,
): Promise<void> {
  const found = await describeKinds(catalog, graph, name);
  const [only] = found;
  if (format === "table" && name !== undefined) {
    if (catalog.baseFields(name)) await printBase(catalog, name);
    else if (only && found.length === 1) return printKind(only);
  }
  await printRows(found, columnsNamed("kind", "count", "is", "category", "type", "labels"), format);
}

async function printBase(catalog: Catalog, name: string): Promise<void> {
  const fields = Object.entries({ ...catalog.baseFields("resource"), ...catalog.baseFields(name) });
  await print(`${name} is a base kind. Its kinds share these fields:\n`);
  await printRows(
    fields.map(([field, type]) => ({ field, type })),
    columnsNamed("field", "type"),
    "table",
  );
  await print();
}

async function printKind({ kind, fields, uncollected, links, ...facts }: KindDescription): Promise<void> {
  await print(kind);
  for (const [name, value] of Object.entries(facts)) {
    if (value !== null) await print(`  ${name.padEnd(10)}${[value].flat().join(", ")}`);
  }
  await print();
  const rows = Object.entries(fields).map(([field, type]) => ({
    field,
    type: uncollected.includes(field) ? `${type} (not in the provider's records)` : type,
  }));
  await printRows(rows, columnsNamed("field", "type"), "table");
  await print("\nTags are at tags.<key>, and the provider's whole document is at config.");
  if (links.length === 0) return;
  const arrow = (direction: string | null) => direction && (direction === "in" ? "<--" : "-->");
  await print();
  await printRows(
    links.map((link) => ({ ...link, "links to": link.kind, default: arrow(link.default), delete: arrow(link.delete) })),
    columnsNamed("links to", "default", "delete", "relationship"),
    "table",
  );
}
