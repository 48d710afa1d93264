import { parseSearch } from "../../../src/language/parse.js";
import { printSearch } from "../../../src/language/print.js";
import { SearchError } from "../../../src/language/search-error.js";
import { differenceOf } from "./judge.js";
import { load } from "./load.js";

const OPTIONAL = ["aggregate", "afterMerges", "with", "tag", "limit", "filter", "quantifier"];
const SIMPLEST = { term: { kind: "all" }, reversed: false };
const NEVER_EMPTY = ["terms", "functions", "keys", "kinds", "ids", "pieces"];
const WHOLE = ["span", "path", "name", "entries", "inbound", "outbound"];

const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([other]) => other !== key));

/** The trees that are one step simpler, the boldest first. */
function* simpler(node, name) {
  if (typeof node !== "object" || WHOLE.includes(name)) return;
  if (Array.isArray(node)) {
    const least = NEVER_EMPTY.includes(name) || name === "parts" ? 1 : 0;
    if (name === "parts" && node.length > 1) yield [...node.slice(0, -2), without(node.at(-2), "traversal")];
    const removable = name === "parts" ? node.slice(0, -1) : node;
    if (node.length > least) for (const place of removable.keys()) yield node.toSpliced(place, 1);
    for (const [place, item] of node.entries()) for (const one of simpler(item)) yield node.with(place, one);
    return;
  }
  yield* node.terms ?? (node.kind === "not" ? [node.term] : []);
  for (const key of OPTIONAL) if (key in node && node.kind !== key) yield without(node, key);
  for (const [key, value] of Object.entries(SIMPLEST)) if (node[key]) yield { ...node, [key]: value };
  for (const [key, value] of Object.entries(node)) for (const one of simpler(value, key)) yield { ...node, [key]: one };
}

function* simplerSearches({ text, section }) {
  const { search } = parseSearch(text);
  const { length } = printSearch(search);
  for (const tree of simpler(search)) {
    const candidate = printSearch(tree);
    try {
      parseSearch(candidate);
    } catch (error) {
      if (error instanceof SearchError) continue;
      throw error;
    }
    if (candidate.length < length) yield { text: candidate, section };
  }
}

/** Drops runs of items, halving their length, for as long as what is left still `fails`. */
async function fewest(items, fails) {
  let kept = items;
  for (let run = kept.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let start = 0; start < kept.length; ) {
      const rest = kept.toSpliced(start, run);
      if (await fails(rest)) kept = rest;
      else start += run;
    }
  }
  return kept;
}

export async function shrinkSearch(search, graph, sort) {
  for (const candidate of simplerSearches(search)) {
    if ((await differenceOf(candidate, graph))?.sort === sort) return shrinkSearch(candidate, graph, sort);
  }
  return search;
}

/** Drops the members of a line that the search does not name. */
function trimmed(line, text) {
  const named = (object) =>
    Object.fromEntries(Object.entries(object).filter(([key]) => key === "kind" || text.includes(key)));
  if (!line.type) return line;
  const sections = ["desired", "metadata", "ancestors"].filter((section) => !text.includes(section));
  return { ...sections.reduce(without, line), reported: named(line.reported ?? {}) };
}

/** The smallest search and lines that still differ in the same way. It leaves another graph loaded. */
export async function shrink(found, lines, sort) {
  const search = await shrinkSearch(found, await load(lines), sort);
  const fails = async (some) => some.length > 0 && (await differenceOf(search, await load(some)))?.sort === sort;
  const few = await fewest(lines, fails);
  const small = few.map((line) => trimmed(line, search.text));
  const smallest = (await fails(small)) ? small : few;
  return { search, lines: smallest, difference: await differenceOf(search, await load(smallest)) };
}
