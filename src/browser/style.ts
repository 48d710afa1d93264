import { type Kind, levelOf } from "../catalog/kind.js";
import { DEFAULT_EDGE, DELETE_EDGE } from "../catalog/properties.js";
import { colourOf } from "../output/palette.js";

type Sheet = Record<string, Record<string, string>>;

/** Of the rules that fit a node, Browser lets the last win. */
function styleOf(kinds: readonly Kind[]): Sheet {
  const node = {
    "border-color": "#57606a",
    "border-width": "1px",
    "text-color-internal": "#1f2328",
    "font-size": "9px",
  };
  const edge = { "shaft-width": "1px", "font-size": "8px", padding: "3px", caption: "<type>" };
  const faint = { color: "#c4cad1" };
  const ofKind = (kind: Kind) => [
    `node.${kind.labels[0]}`,
    { color: colourOf(levelOf(kind) ? "place" : kind.category) },
  ];
  return {
    node: { ...node, diameter: "50px", color: colourOf("other") },
    relationship: { ...edge, color: "#8c959f", "text-color-external": "#1f2328", "text-color-internal": "#ffffff" },
    "node.Asset": { color: colourOf("other"), caption: "{name}" },
    "node.Resource": { diameter: "95px" },
    "node.Placeholder": { color: "#ffffff", caption: "{uid}" },
    [`relationship.${DEFAULT_EDGE}`]: faint,
    [`relationship.${DELETE_EDGE}`]: faint,
    ...Object.fromEntries(kinds.map(ofKind)),
  };
}

/** As a file that can be dropped on Browser. */
export function grassOf(kinds: readonly Kind[]): string {
  const rule = ([name, value]: [string, string]) => `${name}: ${name === "caption" ? `'${value}'` : value};`;
  return Object.entries(styleOf(kinds))
    .map(([selector, rules]) => `${selector} { ${Object.entries(rules).map(rule).join(" ")} }\n`)
    .join("");
}

/** A command for Browser, without its colon. In JSON it has no semicolon, which would end it. */
export function styleCommand(kinds: readonly Kind[]): string {
  return `style ${JSON.stringify(styleOf(kinds))}`;
}
