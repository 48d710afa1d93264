import type { Subgraph } from "./subgraph.js";
import { xmlEscaped } from "./visible.js";

/** Gephi shows `label`. */
const KEYS = ["label", "uid", "kind", "id", "name", "category", "account", "region"] as const;

/** Every relationship among the resources. Each tag is an attribute `tags.<key>`. */
export function graphml({ nodes, edges }: Subgraph): string {
  const ids = new Map(nodes.map(({ uid }, index) => [uid, `n${index}`]));
  const tagKeys = [...new Set(nodes.flatMap(({ tags }) => Object.keys(tags)))].sort();
  const tagIds = new Map(tagKeys.map((name, index) => [name, `tag${index}`]));
  const key = (id: string | undefined, on: string, name: string) =>
    `  <key id="${id}" for="${on}" attr.name="${xmlEscaped(name)}" attr.type="string"/>`;
  const data = (id: string | undefined, value: string | undefined) =>
    value === undefined ? [] : `      <data key="${id}">${xmlEscaped(value)}</data>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...KEYS.map((name) => key(name, "node", name)),
    ...tagKeys.map((name) => key(tagIds.get(name), "node", `tags.${name}`)),
    key("type", "edge", "type"),
    '  <graph id="sextant" edgedefault="directed">',
    ...nodes.flatMap((node) => [
      `    <node id="${ids.get(node.uid)}">`,
      ...KEYS.flatMap((name) => data(name, node[name === "label" ? "name" : name])),
      ...Object.entries(node.tags).flatMap(([name, value]) => data(tagIds.get(name), value)),
      "    </node>",
    ]),
    ...edges.map(
      ({ from, to, type }) =>
        `    <edge source="${ids.get(from)}" target="${ids.get(to)}"><data key="type">${xmlEscaped(type)}</data></edge>`,
    ),
    "  </graph>",
    "</graphml>",
  ].join("\n");
}
