import { isObject, looseNumberIn, memberOf, Refusal } from "./values.js";

// A form is what is known of a value before any row is looked at:
//   types          what a literal may be coerced to
//   member(name)   the form of a member, and how to `get` it
//   element()      the form of its elements
//   hasKey(name)   a test of the value
//   json(value)    the value as it is compared and shown
//   identity()     what it is sorted and grouped by

export const same = (value) => value;

export function refuseWhole() {
  throw new Refusal("a whole section or row cannot be compared, sorted or grouped");
}

export function plain(types, { loose = false, broken = false } = {}) {
  const all = broken ? [...types, "any"] : types;
  const inner = all.includes("any") ? ["any"] : [];
  return {
    types: all,
    declared: types,
    loose,
    member: (name) => ({ form: plain(inner, { loose }), get: (value) => memberOf(value, name) }),
    element: () =>
      types.includes("string[]") ? plain(["string"], { broken: inner.length > 0 }) : plain(inner, { loose }),
    hasKey: (name) => (value) => isObject(value) && Object.hasOwn(value, name),
    json: same,
    identity: () => same,
  };
}

export function listOf(form) {
  const mapped = (convert) => (list) => list?.map(convert) ?? null;
  return {
    ...plain([]),
    isList: true,
    element: () => form,
    json: mapped(form.json),
    identity: () => mapped(form.identity()),
  };
}

export function sortKeyOf(form) {
  const identity = form.identity();
  return form.loose ? (value) => looseNumberIn(value) ?? value : identity;
}

function placed(target, [name, ...rest], value) {
  return { ...target, [name]: rest.length === 0 ? value : placed(memberOf(target, name), rest, value) };
}

/** An object that holds nothing but what is put into it. */
export const EMPTY = {
  ...plain([]),
  opaque: true,
  member(name) {
    throw new Refusal(`there is no ${name} here`);
  },
  hasKey: () => () => false,
  json: (row) => (row === null ? null : {}),
  identity: refuseWhole,
};

/** A form with more members, each `{ name: [keys], form, get, optional }`. An optional one is left out when null. */
export function extended(base, members) {
  if (members.length === 0) return base;
  const below = (key) =>
    members.filter(({ name }) => name[0] === key).map((each) => ({ ...each, name: each.name.slice(1) }));
  const isThere = ({ optional, get }, row) => row !== null && !(optional && get(row) === null);
  return {
    ...base,
    member(key) {
      const inside = below(key);
      if (inside.length === 0) return base.member(key);
      const whole = inside.filter(({ name }) => name.length === 0);
      if (whole.filter(({ implied }) => !implied).length > 1) throw new Refusal(`several parts merge ${key}`);
      const found = whole.at(-1);
      if (found) return { form: found.form, get: (row) => (row === null ? null : found.get(row)) };
      return { form: extended(base.sections?.includes(key) ? base.member(key).form : EMPTY, inside), get: same };
    },
    hasKey(key) {
      const inside = below(key);
      const own = inside.length === 0 || inside.every(({ optional }) => optional) ? base.hasKey(key) : () => false;
      return (row) => own(row) || inside.some((member) => isThere(member, row));
    },
    json: (row) =>
      members
        .filter((member) => isThere(member, row))
        .reduce((json, { name, form, get }) => placed(json, name, form.json(get(row))), base.json(row)),
  };
}

/** Follows steps from a form. Each of the `hops` ends at an array to unfold, and the last at the value. */
export function follow(start, steps) {
  let form = start;
  const hops = [{ steps: [], get: same }];
  for (const [place, step] of steps.entries()) {
    const hop = hops.at(-1);
    const before = hop.get;
    if (step.kind === "key") {
      const member = form.member(step.name);
      [form, hop.get] = [member.form, (value) => member.get(before(value))];
      continue;
    }
    form = form.element();
    const elements = (value) => (Array.isArray(before(value)) ? before(value) : []);
    if (step.kind === "index") hop.get = (value) => elements(value)[step.index] ?? null;
    else hops.splice(-1, 1, { steps: steps.slice(0, place), get: elements }, { get: same });
  }
  return { form, hops };
}

export function valuesAlong(hops, value) {
  return hops
    .slice(0, -1)
    .reduce((values, { get }) => values.flatMap(get), [value])
    .map(hops.at(-1).get);
}

/** One value: the list of all that is reached, if the path unfolds. */
export function single({ form, hops }) {
  return hops.length === 1 ? { form, get: hops[0].get } : { form: listOf(form), get: (row) => valuesAlong(hops, row) };
}
