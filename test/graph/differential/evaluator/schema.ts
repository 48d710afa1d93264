import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { millisOf } from "./time.js";
import { Refusal } from "./values.js";

const FOLDER = new URL("../../../../schema/", import.meta.url);
const read = (path) => parse(readFileSync(new URL(path, FOLDER), "utf8"));
const BASES = read("base.yaml");
const baseTypes = (names) => Object.assign({}, BASES.resource, ...names.map((name) => BASES[name]));

const ENTRIES = readdirSync(FOLDER, { recursive: true })
  .filter((path) => /\/[^_][^/]*\.yaml$/.test(path))
  .flatMap((path) => Object.entries(read(path)));

const DECLARED = ENTRIES.map(([name, { is = [], labels = [], fields = {} }]) => ({
  name,
  names: [name, ...is, ...labels, "resource"],
  types: {
    ...Object.fromEntries(Object.entries(fields).map(([field, { type = "string" }]) => [field, type])),
    ...baseTypes(is),
  },
}));

export const EDGE_TYPES = [
  ...["default", "delete", "iam"],
  ...ENTRIES.flatMap(([, { links = [] }]) => links.flatMap(({ edge }) => edge ?? [])),
];

const declarationOf = (node) => DECLARED.find(({ name }) => name === node.reported.kind);

/** Every name by which `is` finds the node. */
export const namesOf = (node) => [...node.kinds, ...(declarationOf(node)?.names ?? ["resource"])];

export const typesOf = (node) => ({ ...declarationOf(node)?.types, ...baseTypes(node.kinds) });

/** The kinds of the schema, and as `held` those of the graph's nodes. A field that nothing declares is `any`. */
export function kindsIn(graph) {
  const held = new Map();
  for (const node of graph.nodes) {
    const key = `${graph.fromFix.has(node.id)} ${node.reported.kind}`;
    const own = Object.keys(node.reported).filter((field) => field !== "age" || typeof node.reported.age === "number");
    const undeclared = Object.fromEntries(own.map((field) => [field, graph.fromFix.has(node.id) ? "any" : "string"]));
    held.set(key, {
      held: true,
      names: namesOf(node),
      types: { ...held.get(key)?.types, ...undeclared, ...typesOf(node) },
    });
  }
  const bases = Object.keys(BASES).map((name) => ({ names: [name], types: baseTypes([name]) }));
  return [...bases, ...DECLARED, ...held.values()];
}

export function kindsNamed(name, { kinds }) {
  const named = kinds.filter(({ names }) => names.includes(name));
  if (named.length === 0) throw new Refusal(`there is no kind ${name}`);
  return named;
}

/** The kinds in scope for what meets a term. */
export function narrowed(scope, term, world) {
  if (term.kind === "and") return term.terms.reduce((left, each) => narrowed(left, each, world), scope);
  if (term.kind === "or") return [...new Set(term.terms.flatMap((each) => narrowed(scope, each, world)))];
  if (term.kind !== "is") return scope;
  const named = term.kinds.flatMap(({ text }) => kindsNamed(text, world));
  const both = scope.filter((kind) => named.includes(kind));
  return both.length > 0 ? both : [...scope, ...named];
}

function fits(value, type) {
  if (type === "datetime") return millisOf(value) !== undefined;
  if (Array.isArray(value))
    return [undefined, "string[]"].includes(type) && value.every((item) => typeof item === "string");
  return typeof value !== "object" && (type === undefined || typeof value === type.replace("integer", "number"));
}

/** What a field may be in a scope. Where a node from Fix breaks the declaration, it may be anything too. */
export function fieldTypes(field, scope, { graph, kinds }) {
  const having = (some) => some.filter(({ types }) => Object.hasOwn(types, field));
  const deciding = [scope.filter(({ held }) => held), scope, kinds].map(having).find(({ length }) => length > 0);
  const broken = graph.nodes.some((node) => {
    const value = node.reported[field] ?? null;
    return graph.fromFix.has(node.id) && value !== null && !fits(value, typesOf(node)[field]);
  });
  return { types: [...new Set(deciding?.map(({ types }) => types[field]) ?? ["any"])], broken };
}
