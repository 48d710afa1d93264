import { visible, xmlEscaped, xmlText } from "./visible.js";

/** Each text is given as its lines. */
export interface Picture {
  /** Runs from left to right, which suits many nodes, and not downwards. */
  readonly isWide?: boolean;
  readonly nodes: readonly {
    readonly id: string;
    readonly lines: readonly string[];
    readonly fill: string;
    readonly tooltip?: string;
  }[];
  readonly edges: readonly {
    readonly from: string;
    readonly to: string;
    readonly lines: readonly string[];
    readonly dashed: boolean;
    /** Its end is placed before its start. */
    readonly isBackward?: boolean;
    /** Stands in place of its lines, as the legend says. */
    readonly colour?: string;
  }[];
  readonly legend?: readonly { readonly name: string; readonly colour: string }[];
}

/** Where it is missing a wider font stands in, and the padding leaves room for that. */
const FONT = 'fontname="Helvetica"';
const INCHES_A_LETTER = 0.1;
const TALL = 'pad="0.8,0.2", ranksep=0.35';
const WIDE = "pad=0.3, rankdir=LR, nodesep=0.12";
/** Puts what is not connected side by side. Graphviz then loses the labels of edges. */
const PACKED = 'pack=8, packmode="array_il"';

export function dot({ nodes, edges, isWide, legend = [] }: Picture): string {
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const list = (...attributes: unknown[]) => `[${attributes.filter(Boolean).join(", ")}]`;
  const isPacked = isWide && edges.every(({ lines, colour }) => colour !== undefined || lines.length === 0);
  return [
    "digraph sextant {",
    `  graph ${list('bgcolor="white"', isWide ? WIDE : TALL, isPacked && PACKED, legend.length > 0 && legendOf(legend))}`,
    `  node [shape=box, style="rounded,filled", color="#57606a", ${FONT}, fontsize=12, margin="0.2,0.08"]`,
    `  edge [color="#57606a", ${FONT}, fontsize=10]`,
    ...nodes.map(({ id, lines, fill, tooltip }) => {
      const inches = INCHES_A_LETTER * Math.max(...lines.map(({ length }) => length)) + 0.2;
      const attributes = list(
        `label="${label(lines, "\\n")}"`,
        `fillcolor="${fill}"`,
        isWide && `width=${inches.toFixed(1)}`,
        tooltip && `tooltip="${tooltipOf(tooltip)}"`,
      );
      return `  ${names.get(id)} ${attributes}`;
    }),
    ...edges.map(({ from, to, lines, dashed, isBackward, colour }) => {
      const text = label(
        lines.map((line) => `  ${line}`),
        "\\l",
      );
      const attributes = list(
        text && (colour ? `tooltip="${tooltipOf(lines.join(", "))}"` : `label="${text}\\l"`),
        colour && `color="${colour}", penwidth=1.4`,
        dashed && "style=dashed",
        isBackward && "dir=back",
      );
      return `  ${(isBackward ? [to, from] : [from, to]).map((id) => names.get(id)).join(" -> ")} ${attributes}`;
    }),
    "}",
  ].join("\n");
}

function legendOf(legend: NonNullable<Picture["legend"]>): string {
  const lines = legend.map(
    ({ name, colour }) => `<font color="${colour}">${xmlEscaped(name)}</font><br align="left"/>`,
  );
  return `${FONT}, fontsize=14, labelloc=t, labeljust=l, ranksep=0.9, label=<${lines.join("")}>`;
}

/** Graphviz reads a tooltip's backslashes twice. */
function tooltipOf(text: string): string {
  return label([visible(text).replaceAll("\\", "\\\\")], "");
}

/** Graphviz reads entities and backslashes even in a quoted label. */
function label(lines: readonly string[], separator: string): string {
  return lines.map((line) => xmlText(line).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;")).join(separator);
}

export async function svg(picture: Picture): Promise<string> {
  const { instance } = await import("@viz-js/viz");
  return (await instance()).renderString(dot(picture), { format: "svg" }).trimEnd();
}
