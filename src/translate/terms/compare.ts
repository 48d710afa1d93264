import { SearchError } from "../../language/search-error.js";
import type { Literal } from "../../language/tree.js";
import type { Bindable } from "../quote.js";
import type { Statement } from "../statement.js";
import { refuseAssembled } from "../values/comparable.js";
import { elementOf, ifMap, memberOf } from "../values/steps.js";
import { mayBe, moved, type Value } from "../values/value.js";
import { coerce, numberIn, type ScalarLiteral } from "./coerce.js";
import { epochMillis, instantMeant, timeAsText } from "./instant.js";
import { allOf, anyOf } from "./logic.js";

const DECIMAL = String.raw`-?\d+(\.\d+)?`;

function isScalar(literal: Literal): literal is ScalarLiteral {
  return literal.kind === "boolean" || literal.kind === "number" || literal.kind === "text";
}

export function equalTo(statement: Statement, value: Value, literal: Literal): string {
  return oneOf(statement, value, [literal]);
}

export function oneOf(statement: Statement, value: Value, literals: readonly Literal[]): string {
  const scalars = literals.filter(isScalar).flatMap((literal) => coerce(literal, value, statement.options.now));
  const conditions = literals.flatMap((literal) => {
    if (literal.kind === "null") return `${value.cypher()} IS NULL`;
    return isScalar(literal) ? [] : (value.equals?.(literal) ?? sameStructure(statement, value, literal));
  });
  const [only] = scalars;
  if (only !== undefined) {
    const test = scalars.length === 1 ? `= ${statement.bind(only)}` : `IN ${statement.bind(scalars)}`;
    const sides = [...(value.indexed ? [value.indexed] : []), value.cypher()];
    conditions.unshift(allOf(sides.map((side) => `${side} ${test}`)));
  }
  return anyOf(conditions);
}

/** Cypher's own `=` gives null for two lists or maps that hold a null, and would not coerce their elements. */
function sameStructure(
  statement: Statement,
  value: Value,
  literal: Extract<Literal, { kind: "list" | "object" }>,
): string {
  if (literal.kind === "list") {
    if (!mayBe(value, "list", "string[]")) return "false";
    return statement.let(value.cypher(), (list) => {
      const items = literal.items.map((item, index) => equalTo(statement, elementOf(value, `${list}[${index}]`), item));
      return `CASE WHEN ${list} IS :: LIST<ANY> NOT NULL THEN ${allOf([`size(${list}) = ${items.length}`, ...items])} END`;
    });
  }
  const object = value.asMap?.() ?? value;
  refuseAssembled(object, literal.span);
  if (!mayBe(object, "map")) return "false";
  return ifMap(statement, object.cypher(), (map) => {
    const entries = [...new Map(literal.entries)].map(([key, item]) => {
      if (item.kind === "null") return `${statement.bind(key)} IN keys(${map}) AND ${statement.key(map, key)} IS NULL`;
      return equalTo(statement, memberOf(statement, moved(object, map), key, item.span), item);
    });
    return allOf([`size(keys(${map})) = ${entries.length}`, ...entries]);
  });
}

/** Only values of one type have an order; a missing value is neither less nor greater than anything. */
export function ordered(statement: Statement, value: Value, operator: string, literal: Literal): string {
  if (literal.kind === "null") return "false";
  if (!isScalar(literal)) {
    throw new SearchError(
      literal.span,
      "Lists and objects have no order.",
      `Compare with one value, or use in for a list.`,
    );
  }
  const { now } = statement.options;
  const instant = literal.kind === "text" ? instantMeant(literal.value, value, now) : undefined;
  if (instant) return `${epochMillis(statement, value)} ${operator} ${statement.bind(BigInt(instant.getTime()))}`;

  const scalars = coerce(literal, value, now);
  const against = (cypher: string, scalar: Bindable = null) => `${cypher} ${operator} ${statement.bind(scalar)}`;
  if (value.loose && literal.kind === "number") return against(asNumber(statement, value), scalars[0]);
  if (value.loose && literal.kind === "text" && new RegExp(`^${DECIMAL}$`).test(literal.value)) {
    // Text that is no number, such as the version 5.7.1, is still ordered as text.
    return `coalesce(${against(asNumber(statement, value), numberIn(literal.value))}, ${against(value.cypher(), literal.value)})`;
  }
  return anyOf(scalars.map((scalar) => against(value.cypher(), scalar)));
}

/** The value if it is a number, or inside a document a number's text; else null. */
export function asNumber(statement: Statement, value: Value): string {
  const numeric = ["integer", "number", "duration"];
  if (value.types.length > 0 && value.types.every((type) => numeric.includes(type))) return value.cypher();
  if (!mayBe(value, "integer", "number", "duration")) return "null";
  return statement.let(value.cypher(), (one) => {
    const text = value.loose ? ` WHEN ${one} =~ ${statement.bind(DECIMAL)} THEN toFloat(${one})` : "";
    return `CASE WHEN ${one} IS :: INTEGER | FLOAT THEN ${one}${text} END`;
  });
}

/** Fix's patterns ignore case and match anywhere; Cypher's must match the whole text. */
export function matches(statement: Statement, value: Value, literal: Literal): string {
  if (literal.kind !== "text" || !mayBe(value, "string", "datetime")) return "false";
  const text = value.types.includes("datetime") ? timeAsText(statement, value.cypher()) : value.cypher();
  return `${text} =~ ${statement.bind(`(?iu)(?s:.*?)(?:${literal.value})(?s:.*)`)}`;
}
