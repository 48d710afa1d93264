import { backTick, quote } from "./quoting.js";
import type { Literal, Path, Term } from "./tree.js";

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_-]*(?<!-)$/u;
// At the start of a path these could be read as keywords, depending on what stands around them.
const KEYWORDS = new Set([
  "not",
  "in",
  "all",
  "any",
  "none",
  "search",
  "sort",
  "limit",
  "with",
  "with_usage",
  "reversed",
]);

export function printName(name: string): string {
  return PLAIN_NAME.test(name) ? name : backTick(name);
}

export function printPath({ absolute, steps }: Pick<Path, "absolute" | "steps">): string {
  const printed = steps.map((step, place) => {
    if (step.kind === "each") return "[*]";
    if (step.kind === "index") return `[${step.index}]`;
    if (place > 0) return `.${printName(step.name)}`;
    return !absolute && KEYWORDS.has(step.name) ? backTick(step.name) : printName(step.name);
  });
  return `${absolute ? "/" : ""}${printed.join("")}`;
}

function printLiteral(literal: Literal): string {
  switch (literal.kind) {
    case "null":
      return "null";
    case "boolean":
      return String(literal.value);
    case "number":
      return literal.text;
    case "text":
      return quote(literal.value);
    case "list":
      return `[${literal.items.map(printLiteral).join(", ")}]`;
    case "object":
      return `{${literal.entries.map(([key, value]) => `${quote(key)}: ${printLiteral(value)}`).join(", ")}}`;
  }
}

export function printTerm(term: Term): string {
  switch (term.kind) {
    case "all":
      return "all";
    case "is":
      return `is(${term.kinds.map(({ text }) => (PLAIN_NAME.test(text) ? text : quote(text))).join(", ")})`;
    case "id":
      return `id(${term.ids.map(quote).join(", ")})`;
    case "text":
      return quote(term.text);
    case "predicate": {
      const operator = term.quantifier ? `${term.quantifier} ${term.operator}` : term.operator;
      return `${printPath(term.path)} ${operator} ${printLiteral(term.value)}`;
    }
    case "context":
      return `${printPath(term.path)}.{${printTerm(term.term)}}`;
    case "has_key":
      return `has_key(${printPath(term.path)}, [${term.keys.map(quote).join(", ")}])`;
    case "in_subnet":
      return `in_subnet(${printPath(term.path)}, ${quote(term.cidr.text)})`;
    case "has_desired_change":
      return `has_desired_change(${printPath(term.path)})`;
    case "not":
      return `not ${printTerm(term.term)}`;
    case "and":
    case "or":
      return `(${term.terms.map(printTerm).join(` ${term.kind} `)})`;
  }
}
