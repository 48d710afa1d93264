import { EMPTY, extended, follow, plain, sortKeyOf, valuesAlong } from "./forms.js";
import { key } from "./subjects.js";
import { Age } from "./time.js";
import { equal, looseNumberIn, numberIn, Refusal, sortedBy, typeOf } from "./values.js";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const mean = (numbers) => sum(numbers) / numbers.length;
const variance = (numbers) => mean(numbers.map((number) => (number - mean(numbers)) ** 2));
const OF_NUMBERS = {
  avg: mean,
  variance,
  stddev: (numbers) => Math.sqrt(variance(numbers)),
  min: (numbers) => Math.min(...numbers),
  max: (numbers) => Math.max(...numbers),
};
const HAS_EXTREMES = { string: "string", datetime: "time", boolean: "boolean" };

const calculate = (a, { operator, operand: b }) =>
  ({ "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b })[operator];

/** The form of a function's result, and how to `compute` it from the values of its argument. */
function functionOf({ function: name, arithmetic }, form) {
  if (arithmetic.some(({ operator, operand }) => operand === 0 && "/%".includes(operator))) {
    throw new Refusal("this divides by zero");
  }
  const type = arithmetic.length === 0 && form.declared.length === 1 ? form.declared[0] : undefined;
  if (name === "count" && arithmetic.length === 0) {
    return { form: plain(["number"]), compute: (values) => values.filter((value) => form.json(value) !== null).length };
  }
  if ((name === "min" || name === "max") && type in HAS_EXTREMES) {
    const ofType = (values) => values.filter((value) => typeOf(value) === HAS_EXTREMES[type]);
    const compute = (values) => sortedBy(ofType(values), (value) => [value], [name === "max"])[0] ?? null;
    return { form: plain([type]), compute };
  }
  const isAge = type === "duration" && name !== "variance";
  const takesText = (name === "min" || name === "max") && arithmetic.length === 0 && form.declared.includes("any");
  const compute = (values) => {
    const found = values.map(form.loose ? looseNumberIn : numberIn).filter((number) => number !== null);
    const numbers = found.map((number) => arithmetic.reduce(calculate, number));
    if (name === "count") return numbers.length;
    if (takesText && numbers.length === 0) {
      const texts = values.filter((value) => typeof value === "string");
      return sortedBy(texts, (value) => [value], [name === "max"])[0] ?? null;
    }
    if (name !== "sum" && numbers.length === 0) return null;
    const result = (OF_NUMBERS[name] ?? sum)(numbers);
    return isAge ? new Age(result) : result;
  };
  return { form: plain([takesText ? "any" : isAge ? "duration" : "number"]), compute };
}

const arrayName = (hop) => JSON.stringify(hop.steps);

/** An unfolded row is `{ row, elements }`, with one element of each array that a group passes through. */
function unfold(unfolded, { hops }) {
  return hops.slice(0, -1).reduce(
    (some, hop, place) =>
      some.flatMap(({ row, elements }) => {
        if (arrayName(hop) in elements) return [{ row, elements }];
        const holder = place === 0 ? row : elements[arrayName(hops[place - 1])];
        return hop.get(holder).map((element) => ({ row, elements: { ...elements, [arrayName(hop)]: element } }));
      }),
    unfolded,
  );
}

function valuesIn({ row, elements }, { hops }) {
  const last = hops.findLastIndex((hop, place) => place < hops.length - 1 && arrayName(hop) in elements);
  return valuesAlong(hops.slice(last + 1), last < 0 ? row : elements[arrayName(hops[last])]);
}

function inTemplate(value) {
  if (["null", "list", "object"].includes(typeOf(value))) return "";
  return numberIn(value) ?? value.toJSON?.() ?? value;
}

function groupOf(group, subject) {
  if (group.kind === "path") {
    const path = subject.locate(group.path);
    const { data, json } = path.form;
    const get = (unfolded) => valuesIn(unfolded, path)[0];
    return { paths: [path], form: data ?? path.form, get: data ? (unfolded) => json(get(unfolded)) : get };
  }
  const pieces = group.pieces.map((piece) => (typeof piece === "string" ? piece : subject.locate(piece)));
  const get = (unfolded) =>
    pieces.map((piece) => (piece.form ? inTemplate(piece.form.json(valuesIn(unfolded, piece)[0])) : piece)).join("");
  return { paths: pieces.filter((piece) => piece.form), form: plain(["string"]), get };
}

/** The steps within an aggregate's row that a path means, by an output's name or by the path that was grouped. */
export function outputSteps({ groups, functions }, path) {
  const [first, second] = path.steps;
  const samePath = groups.find(
    (group) => group.path?.absolute === path.absolute && equal(group.path.steps, path.steps),
  );
  if (samePath) return [key("group"), key(samePath.name)];
  if (groups.some(({ name }) => name === first.name)) return [key("group"), ...path.steps];
  const isGroup = first.name === "group" && groups.some(({ name }) => name === second?.name);
  return isGroup || functions.some(({ name }) => name === first.name) ? path.steps : undefined;
}

export function aggregated(table, definition) {
  const groups = definition.groups.map((group) => groupOf(group, table.subject));
  const functions = definition.functions.map((each) => {
    const { argument } = each;
    const constant = { form: plain(["number"]), hops: [{ get: () => argument }] };
    const path = typeof argument === "number" ? constant : table.subject.locate(argument);
    return { path, ...functionOf(each, path.form) };
  });
  const [identities, sortKeys] = [groups.map(({ form }) => form.identity()), groups.map(({ form }) => sortKeyOf(form))];
  const form = extended(EMPTY, [
    ...definition.groups.map(({ name }, at) => ({
      name: ["group", name],
      form: groups[at].form,
      get: (row) => row.groups[at],
    })),
    ...definition.functions.map(({ name }, at) => ({
      name: [name],
      form: functions[at].form,
      get: (row) => row.results[at],
    })),
  ]);

  const rows = (origin) => {
    const buckets = groups.length === 0 ? [{ groups: [], identity: [], members: [] }] : [];
    const start = table.rows(origin).map((row) => ({ row, elements: {} }));
    for (const unfolded of groups.flatMap(({ paths }) => paths).reduce(unfold, start)) {
      const values = groups.map(({ get }) => get(unfolded));
      const identity = values.map((value, at) => identities[at](value));
      const bucket = buckets.find((each) => equal(each.identity, identity));
      if (bucket) bucket.members.push(unfolded);
      else buckets.push({ groups: values, identity, members: [unfolded] });
    }
    const keysOf = (bucket) => bucket.groups.flatMap((value, at) => [sortKeys[at](value), bucket.identity[at]]);
    return sortedBy(buckets, keysOf).map(({ groups: values, members }) => ({
      groups: values,
      results: functions.map(({ path, compute }) => compute(members.flatMap((member) => valuesIn(member, path)))),
    }));
  };
  const subject = { locate: (path) => follow(form, outputSteps(definition, path) ?? path.steps) };
  return { subject, form: () => form, rows };
}
