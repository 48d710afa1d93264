// Syntax trees that no one typed in Fix's language. Values go in as they are, so nothing needs quoting.
import type { Literal, Operator, Part, Path, Search, Span, Term } from "./tree.js";

export const NOWHERE: Span = { start: 0, end: 0 };

export function pathOf(keys: readonly string[], absolute = false, span = NOWHERE): Path {
  return { absolute, steps: keys.map((name) => ({ kind: "key", name })), span };
}

/** `path` is compared with a text, a list of texts, or null. */
export function compared(path: Path, operator: Operator, value: string | readonly string[] | null): Term {
  const { span } = path;
  const literal = (one: typeof value): Literal => {
    if (one === null) return { kind: "null", span };
    return typeof one === "string"
      ? { kind: "text", value: one, span }
      : { kind: "list", items: one.map(literal), span };
  };
  return { kind: "predicate", path, operator, value: literal(value), span };
}

export function ofKinds(names: readonly string[], span = NOWHERE): Term {
  return { kind: "is", kinds: names.map((text) => ({ text, span })), span };
}

export function withIds(ids: readonly string[]): Term {
  return { kind: "id", ids, span: NOWHERE };
}

export function negated(term: Term): Term {
  return term.kind === "not" ? term.term : { kind: "not", term, span: term.span };
}

export function joined(kind: "and" | "or", given: readonly Term[]): Term {
  const terms = given.flatMap((term) => (term.kind === kind ? term.terms : [term]));
  const [first, second] = terms;
  const all: Term = { kind: "all", span: NOWHERE };
  if (first === undefined) return kind === "and" ? all : negated(all);
  const span = { start: first.span.start, end: (terms.at(-1) ?? first).span.end };
  return second === undefined ? first : { kind, terms, span };
}

export function partOf(term: Term, more: Partial<Part> = {}): Part {
  return { term, merges: [], sort: [], reversed: false, span: term.span, ...more };
}

export function searchOf(...parts: Part[]): Search {
  return { parts, commands: [], span: NOWHERE };
}

/** The search with only the results that meet `term`; or as it is, where fewer results would change the others. */
export function narrowed(search: Search, term: Term): Search {
  const { parts, commands, aggregate } = search;
  const last = parts.at(-1);
  const needsAll =
    aggregate !== undefined ||
    parts.some(({ tag }) => tag !== undefined) ||
    commands.some(({ kind }) => !["list", "dump", "sort"].includes(kind));
  if (last === undefined || last.limit || needsAll) return search;
  return { ...search, parts: parts.with(-1, { ...last, term: joined("and", [last.term, term]) }) };
}
