import { SearchError } from "../../language/search-error.js";
import type { Literal } from "../../language/tree.js";
import type { Statement } from "../statement.js";
import { elementOf } from "../values/steps.js";
import { mayBe, plain, type Value } from "../values/value.js";
import { coerce, type ScalarLiteral } from "./coerce.js";
import { allOf, anyOf } from "./logic.js";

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
  if (!mayBe(value, "map")) return "false";
  return statement.let(value.cypher(), (map) => {
    const entries = [...new Map(literal.entries)].map(([key, item]) => {
      if (item.kind === "null") return `${statement.bind(key)} IN keys(${map}) AND ${statement.key(map, key)} IS NULL`;
      return equalTo(statement, { ...plain(statement.key(map, key), "any"), loose: value.loose }, item);
    });
    return `CASE WHEN ${map} IS :: MAP NOT NULL THEN ${allOf([`size(keys(${map})) = ${entries.length}`, ...entries])} END`;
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
  const scalars = coerce(literal, value, statement.options.now);
  if (value.loose && literal.kind === "number") {
    return `${asNumber(statement, value)} ${operator} ${statement.bind(scalars[0] ?? null)}`;
  }
  return anyOf(scalars.map((scalar) => `${value.cypher()} ${operator} ${statement.bind(scalar)}`));
}

/** The value if it is a number, or inside a document a number's text; else null. */
export function asNumber(statement: Statement, value: Value): string {
  const numeric = ["integer", "number", "duration"];
  if (value.types.length > 0 && value.types.every((type) => numeric.includes(type))) return value.cypher();
  if (!mayBe(value, "integer", "number", "duration")) return "null";
  return statement.let(value.cypher(), (one) => {
    const text = value.loose ? ` WHEN ${one} =~ ${statement.bind("-?\\d+(\\.\\d+)?")} THEN toFloat(${one})` : "";
    return `CASE WHEN ${one} IS :: INTEGER | FLOAT THEN ${one}${text} END`;
  });
}

/** Fix's patterns ignore case and match anywhere; Cypher's must match the whole text. */
export function matches(statement: Statement, value: Value, literal: Literal): string {
  if (literal.kind !== "text" || !mayBe(value, "string")) return "false";
  return `${value.cypher()} =~ ${statement.bind(`(?iu)(?s:.*?)(?:${literal.value})(?s:.*)`)}`;
}
