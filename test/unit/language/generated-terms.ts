import fc from "fast-check";
import type { Literal, Path, Step, Term } from "../../../src/language/tree.js";

export const span = { start: 0, end: 0 };

export const KEYWORDS =
  "all and or not in any none is id sort asc desc limit with with_usage reversed search aggregate as count sum has_key true null default P1D edge_type".split(
    " ",
  );
export const HOSTILE = [..."\"'`\\$/.,:|#{}[]()-<> \n\t\0a1é😀", "\\u0060", "//", "/*", "-->", "-default", "\\\\"];

export const text = fc.oneof(
  fc.constantFrom(...KEYWORDS),
  fc.string({ unit: fc.constantFrom(...HOSTILE, ...KEYWORDS.slice(0, 4)), maxLength: 5 }),
);

export function some<T>(item: fc.Arbitrary<T>, minLength = 1): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength, maxLength: minLength + 2 });
}

export function maybe<T>(item: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> {
  return fc.option(item, { nil: undefined, freq: 2 });
}

export function placed<T>(fields: { [Key in keyof T]: fc.Arbitrary<T[Key]> }) {
  return fc.record<T>(fields).map((node) => ({ ...node, span }));
}

export function node<const Kind extends string, T>(kind: Kind, fields: { [Key in keyof T]: fc.Arbitrary<T[Key]> }) {
  return placed<T>(fields).map((rest) => ({ ...rest, kind }));
}

export const name = placed({ text });

const key = text.map((name): Step => ({ kind: "key", name }));
const step = fc.oneof(
  key,
  fc.constant<Step>({ kind: "each" }),
  fc.nat().map((index): Step => ({ kind: "index", index })),
);
export const path: fc.Arbitrary<Path> = placed({
  absolute: fc.boolean(),
  steps: fc.tuple(key, some(step, 0)).map(([first, rest]) => [first, ...rest]),
});

function literal(depth: number): fc.Arbitrary<Literal> {
  const scalar = fc.oneof(
    node("null", {}),
    node("boolean", { value: fc.boolean() }),
    node("number", { text: fc.constantFrom("0", "-5", "1.50", "1e+400", "123456789012345678901") }),
    node("text", { value: text }),
  );
  if (depth === 0) return scalar;
  const inner = literal(depth - 1);
  const entries = fc.uniqueArray(fc.tuple(text, inner), { selector: ([name]) => name, maxLength: 2 });
  return fc.oneof(scalar, node("list", { items: some(inner, 0) }), node("object", { entries }));
}

export const comparison = fc.constantFrom("==", "!=", "<", "<=", ">", ">=");
const subject = { path, quantifier: maybe(fc.constantFrom("any", "all", "none")) };
const pattern = text.map((value) => `\\Q${value}\\E\\d+`);

const leaf: fc.Arbitrary<Term> = fc.oneof(
  node("all", {}),
  node("is", { kinds: some(name) }),
  node("id", { ids: some(text) }),
  node("text", { text }),
  node("has_key", { path, keys: some(text, 0) }),
  node("in_subnet", { path, cidr: placed({ text: fc.constantFrom("10.0.0.0/8", "::1/128") }) }),
  node("has_desired_change", { path }),
  node("predicate", { ...subject, operator: comparison, value: literal(2) }),
  node("predicate", { ...subject, operator: fc.constantFrom("=~", "!~"), value: node("text", { value: pattern }) }),
  node("predicate", {
    ...subject,
    operator: fc.constantFrom("in", "not in"),
    value: node("list", { items: some(literal(1), 0) }),
  }),
);

export function term(depth: number): fc.Arbitrary<Term> {
  if (depth === 0) return leaf;
  const inner = term(depth - 1);
  return fc.oneof(
    { weight: 4, arbitrary: leaf },
    node("not", { term: inner }),
    node("context", { path, term: inner }),
    node("and", { terms: some(inner, 2) }),
    node("or", { terms: some(inner, 2) }),
  );
}
