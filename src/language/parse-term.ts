import type { Cursor } from "./cursor.js";
import { excerpt } from "./excerpt.js";
import { limitError } from "./limit-error.js";
import { SEARCH_LIMITS } from "./limits.js";
import { takeCall } from "./parse-call.js";
import { BACK_TICK_REMEDY, parsePath, startsPath } from "./parse-path.js";
import { atKeyword, parsePredicate } from "./parse-predicate.js";
import { printTerm } from "./print-term.js";
import { isQuote, readQuoted } from "./quoting.js";
import type { Literal, Term } from "./tree.js";

export const JOIN_REMEDY = "Join terms with `and` or `or`, and quote a value that holds spaces.";
const TERM_REMEDY = 'Write a term such as `is(instance)`, `name == web` or `"some text"`; `all` selects everything.';

function parseSimple(cursor: Cursor): Term {
  const start = cursor.at;
  if (cursor.next === "(") return cursor.nested(() => cursor.bracketed("(", JOIN_REMEDY, () => parseChain(cursor)));
  if (atKeyword(cursor, "not")) {
    const term = cursor.nested(() => {
      cursor.take("not");
      return parseSimple(cursor);
    });
    return { kind: "not", term, span: cursor.spanFrom(start) };
  }
  const term = parseLeafOrContext(cursor);
  if (term.kind !== "context") cursor.spend("terms", term.span);
  if (term.kind === "text") cursor.spend("texts", term.span);
  return term;
}

function parseLeafOrContext(cursor: Cursor): Term {
  const start = cursor.at;
  if (isQuote(cursor.next)) {
    const text = readQuoted(cursor);
    if (cursor.peek(/[=~]|![=~]/y)) cursor.expected("`and` or `or` after quoted text", BACK_TICK_REMEDY);
    return { kind: "text", text, span: cursor.spanFrom(start) };
  }
  if (atKeyword(cursor, "all") && cursor.take("all")) return { kind: "all", span: cursor.spanFrom(start) };
  const call = takeCall(cursor);
  if (call) return call;
  if (!startsPath(cursor)) cursor.expected("a term", TERM_REMEDY);
  const path = parsePath(cursor);
  if (!cursor.take(".")) return parsePredicate(cursor, path);
  const term = cursor.nested(() => cursor.bracketed("{", JOIN_REMEDY, () => parseChain(cursor)));
  return { kind: "context", path, term, span: cursor.spanFrom(start) };
}

function parseChain(cursor: Cursor): Term {
  const start = cursor.at;
  let term = parseSimple(cursor);
  let runs = 0;
  for (let kind = cursor.takeWord("and", "or"); kind; kind = cursor.takeWord("and", "or")) {
    const terms = [term, parseSimple(cursor)];
    while (cursor.takeWord(kind)) terms.push(parseSimple(cursor));
    term = { kind, terms, span: cursor.spanFrom(start) };
    if (++runs > SEARCH_LIMITS.depth) throw limitError("depth", term.span);
  }
  if (runs > 1) {
    const reading = excerpt(printTerm(term), 400);
    const message = `\`and\` and \`or\` bind equally, from left to right, so this reads as ${reading}. Add brackets to say what you mean.`;
    cursor.warnings.push({ span: term.span, message });
  }
  return term;
}

function childrenOf(node: Term | Literal): readonly (Term | Literal)[] | undefined {
  if ("terms" in node) return node.terms;
  if ("term" in node) return [node.term];
  if ("items" in node) return node.items;
  return "entries" in node ? node.entries.map(([, value]) => value) : undefined;
}

/** Folding to the left deepens what was read earlier, so the depth of a tree is known only once it is whole. */
function checkDepth(node: Term | Literal, depth: number): void {
  const children = childrenOf(node.kind === "predicate" ? node.value : node);
  if (!children) return;
  if (depth >= SEARCH_LIMITS.depth) throw limitError("depth", node.span);
  for (const child of children) checkDepth(child, depth + 1);
}

export function parseTerm(cursor: Cursor): Term {
  const term = parseChain(cursor);
  checkDepth(term, cursor.depth);
  return term;
}

export function startsTerm(cursor: Cursor): boolean {
  if (cursor.next === "(" || isQuote(cursor.next)) return true;
  return startsPath(cursor) && !atKeyword(cursor, "with", "with_usage", "sort", "limit", "reversed");
}

export function parseTermOrAll(cursor: Cursor): Term {
  if (startsTerm(cursor)) return parseTerm(cursor);
  // Counted like a written `all`, so that the printed search stays within the limit too.
  cursor.spend("terms");
  return { kind: "all", span: cursor.spanFrom(cursor.at) };
}
