/** A colour a category, light enough for black text. `place` is for clouds, accounts, regions and zones. */
const COLOURS = new Map([
  ["compute", "#ffc48a"],
  ["storage", "#a8dfa0"],
  ["database", "#9cc7ff"],
  ["network", "#d2b8f5"],
  ["iam", "#ffa8a8"],
  ["serverless", "#ffe57f"],
  ["messaging", "#f9b8dd"],
  ["k8s", "#92e2dc"],
  ["place", "#d9c8ae"],
]);

export function colourOf(category: string): string {
  return COLOURS.get(category.replace(/\/.*/s, "")) ?? "#d8dee4";
}

/** For the types of edges: dark enough for text, and distinct for most who are colour-blind. */
export const LINE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#b5489b", "#b8860b", "#3a9fd6", "#5e3c99", "#a50f15"];
export const PLAIN_LINE = "#8c959f";
