import { aimed, descend, written } from "./paths.js";

// After an aggregate or a `list`, a place has `outputs`: the targets that later commands can name.

const FUNCTIONS = ["sum", "count", "min", "max", "avg", "stddev", "variance"];
const OFTEN_NUMBERS = ["config.items[*].x", "config.items[*].x", "config.x", "volume_size", "age"];

function named(place, wanted) {
  const { dice, outputs, isAggregated } = place;
  if (!outputs || dice.chance(isAggregated ? 0.02 : 0.3)) return aimed(place, wanted);
  const output = dice.pick(outputs);
  const { steps, value } = dice.chance(0.4) ? descend(dice, output) : output;
  return { path: written(steps[0] === "group" && dice.chance(0.5) ? steps.slice(1) : steps), steps, value };
}

export function sortKeys(place) {
  const { dice } = place;
  return `sort ${dice.some(1, 2, () => named(place).path + dice.pick(["", " asc", " desc", " desc"])).join(", ")}`;
}

export const limit = ({ dice }) =>
  `limit ${dice.chance(0.45) ? `${dice.pick([0, 1, 1, 1, 2])}, ` : ""}${dice.pick([0, 1, 1, 2, 2, 3, 3, 5])}`;

function group(place, name) {
  const { dice } = place;
  const { path, value } = named(place);
  if (dice.chance(0.8)) return { text: `${path} as ${name}`, steps: ["group", name], value };
  const second = dice.chance(0.4) ? `/{${named(place).path}}` : "";
  return { text: `"in {${path}}${second}" as ${name}`, steps: ["group", name], value: "in web" };
}

function aggregateFunction(place, name) {
  const { dice } = place;
  const isNumber = (value) => typeof value === "number";
  const argument = dice.oneOf(
    [2, () => dice.pick([1, 1, 2.5])],
    [3, () => named(place).path],
    [3, () => named(place, isNumber).path],
    [place.isAggregated ? 0 : 4, () => `/reported.${dice.pick(OFTEN_NUMBERS)}`],
  );
  const operand = () => (dice.chance(0.02) ? 0 : dice.pick([2, 4, 0.5, -2, 1024]));
  const arithmetic = dice.chance(0.3) ? dice.some(1, 2, () => ` ${dice.pick([..."+-*/%"])} ${operand()}`).join("") : "";
  return {
    text: `${dice.pick(FUNCTIONS)}(${argument}${arithmetic}) as ${name}`,
    steps: [name],
    value: dice.pick([1, 2, 10]),
  };
}

/** What stands in the brackets of `aggregate(…)`, and its outputs. */
export function aggregate(place) {
  const { dice } = place;
  const groups = dice.some(0, dice.pick([1, 2]), (at) => group(place, `g${at}`));
  const functions = dice.some(1, 2, (at) => aggregateFunction(place, `f${at}`));
  const list = (some) => some.map(({ text }) => text).join(", ");
  return {
    text: `${groups.length > 0 ? `${list(groups)}: ` : ""}${list(functions)}`,
    outputs: [...groups, ...functions],
  };
}

function list(place) {
  const { dice } = place;
  const columns = dice.some(0, 3, (at) => {
    const { path, value } = named(place, dice.chance(0.25) ? (seen) => typeof seen === "number" : undefined);
    return { text: `${path} as c${at}`, steps: [`c${at}`], value: path.includes("[*]") ? [value] : value };
  });
  if (columns.length === 0) return { text: "list" };
  return { text: `list ${columns.map(({ text }) => text).join(", ")}`, outputs: columns };
}

function command(place) {
  const { dice } = place;
  const counted = [{ steps: ["count"], value: 1 }];
  const aggregated = () => {
    const { text, outputs } = aggregate(place);
    return { text: `aggregate ${text}`, outputs, isAggregated: true };
  };
  return dice.oneOf(
    [1, () => ({ text: "count", outputs: counted, isAggregated: true })],
    [3, () => ({ text: `count ${named(place).path}`, outputs: counted, isAggregated: true })],
    [4, aggregated],
    [5, () => list(place)],
    [1, () => ({ text: "dump" })],
    [3, () => ({ text: `${dice.pick(["head", "tail"])} ${dice.pick([0, 1, 2, 2, 3, 3, ""])}` })],
    [4, () => ({ text: sortKeys(place) })],
    [1, () => ({ text: limit(place) })],
  );
}

export function commands(start) {
  let place = start;
  return place.dice.some(1, 3, () => {
    const { text, ...changed } = command(place);
    place = { ...place, ...changed };
    return ` | ${text}`;
  });
}
