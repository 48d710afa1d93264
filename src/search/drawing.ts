import { DEFAULT_EDGE, DELETE_EDGE, REFERENCES } from "../catalog/properties.js";
import { cut } from "../output/cells.js";
import { colourOf, LINE_COLOURS, PLAIN_LINE } from "../output/palette.js";
import type { Picture } from "../output/picture.js";
import type { Subgraph, SubgraphEdge } from "../output/subgraph.js";

const LONGEST_NAME = 36;
/** More labels than this hide the arrows. */
const MOST_LABELS = 20;

type Arrow = Picture["edges"][number];

export function drawingOf({ nodes, edges }: Subgraph): Picture {
  const hasAccounts = new Set(nodes.flatMap(({ account }) => account ?? [])).size > 1;
  const arrows = arrowsOf(edges);
  return {
    isWide: true,
    nodes: nodes.map(({ uid, kind, id, name, category, account }) => ({
      id: uid,
      lines: [cut(name, LONGEST_NAME), kind, ...(hasAccounts && account ? [cut(account, LONGEST_NAME)] : [])],
      fill: colourOf(category),
      tooltip: id,
    })),
    ...(arrows.filter(({ lines }) => lines.length > 0).length > MOST_LABELS ? coloured(arrows) : { edges: arrows }),
  };
}

/** One arrow for each pair and direction, named by its relationships. One without a name says only "holds". */
function arrowsOf(edges: readonly SubgraphEdge[]): Arrow[] {
  const pairs = new Map<string, SubgraphEdge[]>();
  for (const edge of edges) {
    const key = JSON.stringify([edge.from, edge.to].sort());
    if (edge.type !== DELETE_EDGE) pairs.set(key, [...(pairs.get(key) ?? []), edge]);
  }
  const isImplied = impliedBy(edges.filter(({ type }) => type === DEFAULT_EDGE));
  return [...pairs.values()].flatMap((all) => {
    const parent = all.find(({ type }) => type === DEFAULT_EDGE);
    const named = all.filter(({ type }) => type !== DEFAULT_EDGE && type !== "RESOURCE");
    const saysLittle = named.every(({ type }) => type === REFERENCES);
    const ways = new Map((named.length > 0 ? named : all).map((edge) => [edge.from, edge]));
    return [...ways.values()].flatMap(({ from, to }) => {
      if (saysLittle && (isImplied(from, to) || isImplied(to, from))) return [];
      const lines = named.filter((edge) => edge.from === from).map(({ type }) => type);
      return { from, to, lines, dashed: false, isBackward: parent?.to === from && from !== to };
    });
  });
}

/** The commonest names get a colour each. */
function coloured(arrows: readonly Arrow[]): Pick<Picture, "edges" | "legend"> {
  const nameOf = ({ lines }: Arrow) => lines.join(", ");
  const counts = new Map<string, number>();
  for (const name of arrows.map(nameOf)) if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
  const colourOfName = (name: string) => LINE_COLOURS[names.indexOf(name)] ?? PLAIN_LINE;
  const legend = names.slice(0, LINE_COLOURS.length).map((name) => ({ name, colour: colourOfName(name) }));
  return {
    edges: arrows.map((arrow) => ({ ...arrow, colour: colourOfName(nameOf(arrow)) })),
    legend: names.length > legend.length ? [...legend, { name: "others", colour: PLAIN_LINE }] : legend,
  };
}

/** Whether a longer way leads from one to the other, as from a region through a network to a subnet. */
function impliedBy(edges: readonly SubgraphEdge[]): (from: string, to: string) => boolean {
  const parents = new Map<string, string[]>();
  for (const { from, to } of edges) parents.set(to, [...(parents.get(to) ?? []), from]);
  const above = (start: string) => {
    const found = new Set(parents.get(start));
    for (const one of found) for (const parent of parents.get(one) ?? []) found.add(parent);
    return found;
  };
  // On a cycle, two edges could each stand in for the other.
  return (from, to) =>
    (parents.get(to) ?? []).some((other) => {
      const ancestors = above(other);
      return other !== from && ancestors.has(from) && !ancestors.has(other);
    });
}
