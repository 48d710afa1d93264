import { matchAt } from "./words.js";

const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/[“”„‘’‚«»]/y, 'Replace the curly quotes, which come from pasting, with straight ones (").'],
  [/[–—−→←]/y, "Replace the dash or arrow, which comes from pasting, with plain characters: `-`, `-->`, `<--`."],
  [/\p{Cf}|\p{Cc}/uy, "Delete the invisible character."],
  [/&/y, "Write `and` for `&&`."],
  [/\|\|/y, "Write `or` for `||`."],
  [/!(?![=~])/y, "Write `not` for `!`."],
  [/->/y, "Write `-->` for one edge outbound, and put a space before an arrow that names an edge type."],
  [/(?:AND|OR|NOT|IN|IS|ALL|SORT|ASC|DESC|LIMIT|WITH|AS|And|Or|Not)(?![\w.-])/y, "Write keywords in lower case."],
];

/** The remedy for a habit from another language or a word processor, which explains a fault better than the grammar. */
export function slipAt(text: string, at: number): string | undefined {
  return SLIPS.find(([slip]) => matchAt(slip, text, at) !== undefined)?.[1];
}
