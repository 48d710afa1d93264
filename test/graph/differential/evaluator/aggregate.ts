import { rooted, valueAt, valuesAt } from "./paths.js";
import { equal, sortedBy } from "./values.js";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const mean = (numbers) => sum(numbers) / numbers.length;
const variance = (numbers) => mean(numbers.map((number) => (number - mean(numbers)) ** 2));

const OF_NUMBERS = { avg: mean, variance, stddev: (numbers) => Math.sqrt(variance(numbers)) };

function calculate(value, { operator, operand }) {
  if (typeof value !== "number") return null;
  const results = { "+": value + operand, "-": value - operand, "*": value * operand };
  const result = { ...results, "/": value / operand, "%": value % operand }[operator];
  return Number.isFinite(result) ? result : null;
}

function apply({ function: name, argument, arithmetic }, rows, world) {
  const values = rows
    .flatMap((row) => (typeof argument === "number" ? [argument] : valuesAt(row, rooted(argument, world), world)))
    .map((value) => arithmetic.reduce(calculate, value))
    .filter((value) => value !== null);
  if (name === "count") return values.length;
  if (name === "min" || name === "max") return sortedBy(values, (value) => [value], [name === "max"])[0] ?? null;
  const numbers = values.filter((value) => typeof value === "number");
  if (name === "sum") return sum(numbers);
  return numbers.length === 0 ? null : OF_NUMBERS[name](numbers);
}

function groupValues(group, row, world) {
  if (group.kind === "path") return valuesAt(row, rooted(group.path, world), world);
  const pieces = group.pieces.map((piece) =>
    typeof piece === "string" ? piece : valueAt(row, rooted(piece, world), world),
  );
  return [pieces.map((piece) => (typeof piece === "object" ? "" : piece)).join("")];
}

export function aggregate({ groups, functions }, rows, world) {
  const results = (members) => Object.fromEntries(functions.map((each) => [each.name, apply(each, members, world)]));
  if (groups.length === 0) return [results(rows)];
  const buckets = [];
  for (const row of rows) {
    let combinations = [[]];
    for (const group of groups) {
      combinations = combinations.flatMap((start) => groupValues(group, row, world).map((value) => [...start, value]));
    }
    for (const values of combinations) {
      const bucket = buckets.find((each) => equal(each.values, values));
      if (bucket) bucket.members.push(row);
      else buckets.push({ values, members: [row] });
    }
  }
  return sortedBy(buckets, ({ values }) => values).map(({ values, members }) => ({
    group: Object.fromEntries(groups.map(({ name }, place) => [name, values[place]])),
    ...results(members),
  }));
}
