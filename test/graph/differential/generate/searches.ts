import { aggregate, commands, limit, sortKeys } from "./outputs.js";
import { term } from "./terms.js";

const MERGE_NAMES = [["m"], ["m"], ["k"], ["near", "one"], ["near", "other"], ["ancestors", "account"]];
const RANGES = ["", "", "", "[0:1]", "[0:]", "[1:]", "[1:]", "[2:]", "[2]", "[0]", "[1:2]", "[2:3]", "[0..2]", "[3,5]"];

function edgeTypes({ dice, graph }) {
  const one = () =>
    dice.chance(0.03)
      ? dice.pick(["iam", "TRUSTS", "ATTACHED_TO"])
      : (dice.pick([...graph.edges, {}]).edge_type ?? "default");
  return dice.oneOf([10, () => ""], [4, one], [2, () => `${one()},${one()}`], [2, () => `${one()}|${one()}`]);
}

function traversal(start) {
  const { dice, graph, section } = start;
  const samples = graph.edges.map(({ reported = {} }) => reported);
  const filter = dice.chance(0.18) ? `{${term({ dice, graph, section, samples, isEdge: true }, 1)}}` : "";
  const [types, range] = [edgeTypes(start), dice.pick(RANGES)];
  return dice.oneOf(
    [5, () => `-${types}${range}${filter}->`],
    [4, () => `<-${types}${range}${filter}-`],
    [2, () => `<-${types}${range}${filter}->`],
    [1, () => `<-${types}${range || "[1:1]"}${filter}${edgeTypes(start)}->`],
  );
}

function withClause(place, depth) {
  const { dice } = place;
  const count = `count ${dice.pick(["==", "!=", "<", "<=", ">", ">="])} ${dice.below(4)}`;
  const inner = depth > 0 && dice.chance(0.25) ? ` ${withClause(place, depth - 1)}` : "";
  const test = dice.chance(0.75) ? ` ${term(place, 1)}` : "";
  return `with(${dice.pick(["any", "empty", count, count])}, ${traversal(place)}${test}${inner})`;
}

function mergesOf(place, depth) {
  const { dice } = place;
  return [...new Map(dice.some(1, 2, () => dice.pick(MERGE_NAMES)).map((name) => [name.join("."), name])).values()].map(
    (name) => {
      const { text, merges, outputs } = parts(place, depth - 1, `${traversal(place)} `);
      const many = outputs !== undefined || dice.chance(0.5);
      return { name, many, merges, outputs, text: `${name.join(".")}${many ? "[]" : ""}: ${text}` };
    },
  );
}

/** A part up to its tag. The deeper it lies, the less it has, or planning would take most of the time. */
function selection(place, depth) {
  const { dice } = place;
  const merges = dice.chance([0, 0.1, 0.33][depth]) ? mergesOf(place, depth) : [];
  const pieces = [
    dice.chance(merges.length > 0 ? 0.4 : 0.7) ? term(place, Math.max(depth, 1)) : "all",
    merges.length > 0 && `{${merges.map(({ text }) => text).join(", ")}}`,
    merges.length > 0 && dice.chance(0.7) && term({ ...place, merges }, 1),
    dice.chance(0.15) && withClause(place, 1),
    dice.chance(0.1) && `#${dice.pick(["web", "prod"])}`,
  ];
  return { text: pieces.filter(Boolean).join(" "), merges };
}

function ordering(place) {
  const { dice } = place;
  const pieces = [
    dice.chance(0.25) && sortKeys(place),
    dice.chance(0.17) && limit(place),
    dice.chance(0.1) && "reversed",
  ];
  return pieces.map((piece) => (piece ? ` ${piece}` : "")).join("");
}

function parts(place, depth, opening = "") {
  const { dice } = place;
  const selections = Array.from({ length: dice.pick(depth === 2 ? [1, 1, 1, 1, 2, 2, 3] : [1, 1, 1, 1, 2]) }, () =>
    selection(place, depth),
  );
  const merges = selections.flatMap((one, at) =>
    at === selections.length - 1 || one.text.includes("#") ? one.merges : [],
  );
  const summary = dice.chance(0.15) ? aggregate({ ...place, merges }) : undefined;
  const texts = selections.map((one, at) => {
    if (at < selections.length - 1)
      return `${one.text}${ordering({ ...place, merges: one.merges })} ${traversal(place)}`;
    return one.text + ordering({ ...place, merges: one.merges, outputs: summary?.outputs });
  });
  return {
    text: `${summary ? `aggregate(${summary.text}): ` : ""}${opening}${texts.join(" ")}`,
    merges,
    outputs: summary?.outputs,
  };
}

/** A search aimed at a graph's own kinds, paths and values. */
export function searchFor(dice, graph) {
  const section = dice.chance(0.85) ? "reported" : dice.pick(["/", "/", "desired", "metadata"]);
  const place = { dice, graph, section };
  // Few nodes are left after a long search, and a function of one value proves little.
  if (dice.chance(0.05)) return { text: `aggregate(${aggregate(place).text}): ${term(place, 0)}`, section };
  const { text, merges, outputs } = parts(place, 2);
  const after = dice.chance(0.35) ? commands({ ...place, merges, outputs, isAggregated: outputs !== undefined }) : [];
  return { text: text + after.join(""), section };
}
