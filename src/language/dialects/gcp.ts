// The queries of Google's Cloud Asset Inventory.
import { joined, negated, partOf, searchOf } from "../build.js";
import { Cursor } from "../cursor.js";
import { readQuoted } from "../quoting.js";
import { SearchError } from "../search-error.js";
import type { Span, Term } from "../tree.js";
import type { DialectContext, Reading } from "./context.js";
import { GcpFields, type GcpOperator } from "./gcp-fields.js";
import type { Phrase } from "./gcp-text.js";
import { listedByProvider } from "./terms.js";

const PHRASE = /[\w+.@/&*-]+/y;
const FIELD = /[A-Za-z_]\w*(?:\.(?:[\p{L}\p{N}_/-]+|"(?:[^"\\]|\\.)*"))*(?=\s*[:=<>])/uy;
const OPERATOR = /[<>]=?|[:=]/y;
const QUOTE_REMEDY = "Put a phrase with spaces or special characters in double quotes.";

const keyword = (word: string) => new RegExp(`${word}(?=[\\s("]|$)`, "y");
const [AND, OR, NOT] = [keyword("AND"), keyword("OR"), keyword("NOT")];

export function parseGcp(text: string, context: DialectContext): Reading {
  const cursor = new Cursor(text);
  const fields = new GcpFields(context);
  let isTypical = false;

  /** One level of brackets. `leaf` reads what is neither a bracket nor a negation. */
  function combination(leaf: () => Term): Term {
    const terms = [operand(leaf)];
    let kind: "and" | "or" | undefined;
    while (cursor.next !== "" && cursor.next !== ")") {
      const span = cursor.token;
      const next = cursor.match(OR) ? "or" : "and";
      if (next === "and") cursor.match(AND);
      if ((kind ?? next) !== next)
        throw new SearchError(
          span,
          "AND and OR cannot be mixed inside one pair of brackets.",
          "Write (a b) OR c, or a (b OR c).",
        );
      kind = next;
      terms.push(operand(leaf));
    }
    return joined(kind ?? "and", terms);
  }

  function operand(leaf: () => Term): Term {
    if (cursor.match(NOT)) return negated(cursor.nested(() => operand(leaf)));
    if (cursor.next === "(") return cursor.nested(() => cursor.bracketed("(", QUOTE_REMEDY, () => combination(leaf)));
    return leaf();
  }

  function phrase(): Phrase {
    const start = cursor.at;
    const isQuoted = cursor.next === '"';
    const bare = isQuoted || cursor.peek(AND) || cursor.peek(OR) ? undefined : cursor.match(PHRASE);
    const own = isQuoted ? readQuoted(cursor) : (bare ?? cursor.expected("a word or a phrase", QUOTE_REMEDY));
    if (cursor.glued && /[^()]/.test(cursor.next))
      cursor.expected("a space", cursor.next === "!" ? "Write NOT field=value." : QUOTE_REMEDY);
    const span = cursor.spanFrom(start);
    if (/^(and|or|not)$/.test(bare ?? ""))
      cursor.warnings.push({ span, message: `This is searched for as a word. The operator is ${own.toUpperCase()}.` });
    return { text: own, span };
  }

  function comparison(): Term {
    const start = cursor.at;
    if (cursor.peek(/-[A-Za-z("]/y))
      throw new SearchError({ start, end: start + 1 }, "A - does not negate here.", "Write NOT.");
    const name = cursor.match(FIELD);
    if (name === undefined) return fields.freeText(phrase());
    isTypical = true;
    const span: Span = cursor.spanFrom(start);
    const operator = cursor.match(OPERATOR) as GcpOperator;
    const compare = fields.comparer(
      name.replace(/"((?:[^"\\]|\\.)*)"/g, (_, key: string) => key.replace(/\\(.)/g, "$1")),
      operator,
      span,
    );
    return operand(() => compare(phrase()));
  }

  const given = cursor.next === "" ? [] : [combination(comparison)];
  if (cursor.next !== "")
    cursor.expected("the end of the search", "Remove this bracket, or add the one that opens it.");
  const { merges } = fields;
  const listed = listedByProvider(context);
  const part =
    merges.length > 0
      ? partOf(listed, { merges, afterMerges: joined("and", given) })
      : partOf(joined("and", [listed, ...given]));
  return { search: searchOf(part), warnings: cursor.warnings, isTypical };
}
