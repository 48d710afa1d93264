import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

const FOLDER = new URL("../../../../schema/", import.meta.url);
const read = (path) => parse(readFileSync(new URL(path, FOLDER), "utf8"));
const bases = read("base.yaml");

function kindOf([name, { is = [], labels = [], fields = {} }]) {
  const own = Object.entries(fields).map(([field, { type = "string" }]) => [field, type]);
  const types = Object.assign(Object.fromEntries(own), bases.resource, ...is.map((base) => bases[base]));
  return { name, names: [name, ...is, ...labels, "resource"], labels, types };
}

const KINDS = [
  ...Object.entries(bases).map(([name, types]) => ({
    name,
    names: [name, "resource"],
    labels: [],
    types: { ...bases.resource, ...types },
  })),
  ...readdirSync(FOLDER, { recursive: true })
    .filter((path) => /\/[^_][^/]*\.yaml$/.test(path))
    .flatMap((path) => Object.entries(read(path)).map(kindOf)),
];

export const isDeclaredKind = (name) => KINDS.some(({ names }) => names.includes(name));

export function isOfKind(node, name) {
  const labelled = KINDS.filter(({ labels }) => labels.includes(name));
  return node.kinds.includes(name) || labelled.some((kind) => node.kinds.includes(kind.name));
}

/** The type that the named kinds give a field. No names stand for every kind. */
export function declaredType(field, kindNames = ["resource"]) {
  const kinds = KINDS.filter(({ names }) => kindNames.some((name) => names.includes(name)));
  const types = new Set(kinds.flatMap(({ types }) => (Object.hasOwn(types, field) ? [types[field]] : [])));
  if (types.size === 0) return Object.hasOwn(bases.resource, field) ? bases.resource[field] : undefined;
  return types.size === 1 ? [...types][0] : undefined;
}
