// The `where` clause of OCI's search.
import { compared, joined, negated } from "../build.js";
import type { Cursor } from "../cursor.js";
import { unclosedQuote } from "../quoting.js";
import { SearchError } from "../search-error.js";
import type { Span, Term } from "../tree.js";
import type { OciFields } from "./oci-fields.js";
import { type OciOperator, type OciValue, textTest } from "./oci-values.js";
import { at, someTag } from "./terms.js";

const FIELD = /[A-Za-z_][\w.]*/y;
const OPERATOR = /!==|==|!=|=~|>=|<=|[=<>]|in\b/iy;
/** Oracle's manual prints its single quotes as this sign. */
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|ˈ[^ˈ]*ˈ/sy;
const BARE_TIME =
  /now\b|\d{4}-\d\d-\d\d(?:T[\d:.]+Z| \d\d:\d\d:\d\d(?: (?:[A-Z]{3})?[+-]\d\d(?::?\d\d)?\b| [A-Z]{1,4}\b)?)?/iy;
const INTERVALS = /(?:[+-]\s*\d+\s*[smhdw]\b\s*)+/y;
const NUMBER = /-?\d{1,15}(?:\.\d{1,6})?(?![\w.])/y;
const TAG_FIELD = /^(?:(freeform)tags\.(key|value)|(defined)tags\.(namespace|key|value))$/i;
const FORM = "Write a condition as field = 'text', and join conditions with && or ||.";

/** A condition on one tag, which those beside it may narrow further. */
interface OnTag {
  readonly family: string;
  /** What it says of the tag, with paths that start there. */
  readonly inner: Term;
  readonly attributes: readonly string[];
  readonly span: Span;
}
type Condition = Term | OnTag;

export function takeString(cursor: Cursor): string | undefined {
  const quoted = cursor.match(STRING);
  if (quoted === undefined && /['"]/.test(cursor.next)) throw unclosedQuote(cursor.text, cursor.at);
  return quoted?.slice(1, -1).replace(/\\(['"\\])/g, "$1");
}

export function parseConditions(cursor: Cursor, fields: OciFields): Term {
  return closed(parseGroup(cursor, fields));
}

function parseGroup(cursor: Cursor, fields: OciFields): Condition {
  const one = () =>
    cursor.next === "("
      ? cursor.nested(() => cursor.bracketed("(", FORM, () => parseGroup(cursor, fields)))
      : parseComparison(cursor, fields);
  const first = one();
  const sign = cursor.peek(/&&|\|\|/y);
  const all = [first];
  while (sign && cursor.take(sign)) all.push(one());
  if (cursor.peek(/&&|\|\|/y))
    throw new SearchError(
      cursor.token,
      "&& and || cannot be mixed without brackets.",
      "Write (a && b) || c, or a && (b || c).",
    );
  if (cursor.peek(/(and|or)\b/iy))
    throw new SearchError(cursor.token, "This does not join conditions here.", "Write && or ||.");
  if (sign === undefined) return first;
  return sign === "&&" ? allOf(all) : anyOf(all);
}

function parseComparison(cursor: Cursor, fields: OciFields): Condition {
  const start = cursor.at;
  const name = { text: cursor.match(FIELD) ?? cursor.expected("a field", FORM), span: cursor.spanFrom(start) };
  const written = (
    cursor.match(OPERATOR) ?? cursor.expected("an operator", "Use one of = != == !== =~ < <= > >= IN.")
  ).toLowerCase();
  const values =
    written === "in"
      ? cursor.bracketed(cursor.next === "(" ? "(" : "[", "Write field IN ['a', 'b'].", () =>
          cursor.separated(",", () => parseValue(cursor)),
        )
      : [parseValue(cursor)];
  const operator = (written === "in" ? "=" : written.replace(/^!/, "")) as OciOperator;
  const negatedIfAsked = (term: Term) => (written.startsWith("!") ? negated(term) : term);

  const [family, attribute] =
    TAG_FIELD.exec(name.text)
      ?.slice(1)
      .filter(Boolean)
      .map((word) => word.toLowerCase()) ?? [];
  if (family === undefined || attribute === undefined) return negatedIfAsked(fields.compare(name, operator, values));
  const inner = negatedIfAsked(textTest(operator, values)(at(attribute === "key" ? "name" : attribute, name.span)));
  return { family, inner, attributes: [attribute], span: cursor.spanFrom(start) };
}

function parseValue(cursor: Cursor): OciValue {
  const start = cursor.at;
  const text = takeString(cursor) ?? cursor.match(BARE_TIME);
  const rest =
    text === undefined ? (cursor.match(NUMBER) ?? cursor.match(/(true|false)\b/iy)) : cursor.match(INTERVALS);
  const span = cursor.spanFrom(start);
  if (text !== undefined) return { value: rest === undefined ? text : `${text} ${rest}`, span };
  if (rest === undefined) return cursor.expected("a value", "Put text and times in quotes.");
  return { value: /^[tf]/i.test(rest) ? rest.toLowerCase() === "true" : Number(rest), span };
}

const isOnTag = (condition: Condition): condition is OnTag => "family" in condition;

/** Conditions on a tag's namespace, key and value are about one tag, until one of the three comes again. */
function allOf(conditions: readonly Condition[]): Condition {
  const all: Condition[] = [];
  for (const one of conditions) {
    const index = all.findLastIndex((other) => isOnTag(one) && isOnTag(other) && other.family === one.family);
    const last = all[index];
    if (isOnTag(one) && last && isOnTag(last) && narrows(last, one)) {
      const attributes = [...last.attributes, ...(isDenial(one) ? [] : one.attributes)];
      all[index] = { ...last, inner: joined("and", [last.inner, one.inner]), attributes };
    } else all.push(one);
  }
  const [only, other] = all;
  return only && !other ? only : joined("and", all.map(closed));
}

function narrows(earlier: OnTag, later: OnTag): boolean {
  const depth = (name: string) => ["namespace", "key", "value"].indexOf(name);
  if (isDenial(earlier) || later.attributes.some((name) => earlier.attributes.includes(name))) return false;
  // `key = 'a' && value != 'b'` is about one tag, and `value = 'b' && key != 'a'` about two.
  return (
    !isDenial(later) ||
    later.attributes.every((name) => earlier.attributes.every((other) => depth(other) < depth(name)))
  );
}

function anyOf(conditions: readonly Condition[]): Condition {
  const tags = conditions.filter(isOnTag);
  const [first] = tags;
  const areAlike =
    first && tags.length === conditions.length && tags.every((one) => one.family === first.family && !isDenial(one));
  if (!areAlike) return joined("or", conditions.map(closed));
  return {
    ...first,
    inner: joined(
      "or",
      tags.map(({ inner }) => inner),
    ),
    attributes: tags.flatMap(({ attributes }) => attributes),
  };
}

const isDenial = ({ inner }: OnTag) => inner.kind === "not";

/** On its own, `key != 'a'` asks for the resources that have no such tag. */
function closed(condition: Condition): Term {
  if (!isOnTag(condition)) return condition;
  const { family, inner, span } = condition;
  const ofFamily = compared(at("namespace", span), family === "defined" ? "!=" : "==", null);
  const some = (term: Term) => someTag(joined("and", [ofFamily, term]), span);
  return isDenial(condition) ? negated(some(negated(inner))) : some(inner);
}
