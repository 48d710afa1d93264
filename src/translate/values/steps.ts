import { excerpt } from "../../language/excerpt.js";
import type { Span, Step } from "../../language/tree.js";
import type { Statement } from "../statement.js";
import { MISSING, mayBe, moved, plain, shapeOf, type Value } from "./value.js";

// Stepping into a value of the wrong type throws in Cypher, so every step into an undeclared value is guarded.

/** Neo4j knows that a property is never a map, and refuses a statement that treats one so even behind a guard. */
function untyped(cypher: string): string {
  return `{v: ${cypher}}.v`;
}

/** What `body` makes of the value if it is a map; else null. */
export function ifMap(statement: Statement, cypher: string, body: (map: string) => string): string {
  return statement.let(untyped(cypher), (map) => `CASE WHEN ${map} IS :: MAP NOT NULL THEN ${body(map)} END`);
}

export function memberOf(statement: Statement, value: Value, name: string, span: Span): Value {
  if (value.member) return value.member(name, span);
  if (!mayBe(value, "map")) {
    const isList = mayBe(value, "list", "string[]");
    const remedy = isList ? "Write [*] after the list." : "Put a key that holds a dot in back-ticks.";
    const message = `There is no ${excerpt(name)} inside ${isList ? "a list" : "a single value"}.`;
    if (value.types.length > 0) statement.doubt(span, message, remedy);
    return MISSING;
  }
  if (!value.types.includes("any")) {
    return { cypher: () => statement.key(value.cypher(), name), types: ["any"], loose: value.loose };
  }
  return keysInto(statement, value, [name]);
}

/** A run of keys is one `reduce`, however long it is. */
function keysInto(statement: Statement, origin: Value, names: readonly string[]): Value {
  return {
    cypher() {
      const [value, key] = [statement.variable("v"), statement.variable("k")];
      const step = `CASE WHEN ${value} IS :: MAP NOT NULL THEN ${value}[${key}] END`;
      return `reduce(${value} = ${untyped(origin.cypher())}, ${key} IN ${statement.bind(names)} | ${step})`;
    },
    types: ["any"],
    loose: origin.loose,
    member: (name) => keysInto(statement, origin, [...names, name]),
  };
}

export function elementOf(list: Value, cypher: string): Value {
  if (list.element) return list.element(cypher);
  if (!list.types.includes("string[]")) return { ...plain(cypher, "any"), loose: list.loose };
  return mayBe(list, "list") ? { ...plain(cypher, "string", "any"), strays: true } : plain(cypher, "string");
}

/** The value's elements; none if it is no list. */
export function listOf(statement: Statement, value: Value): string {
  if (!mayBe(value, "list", "string[]")) return "[]";
  if (value.types.length === 1 && !value.types.includes("any")) return `coalesce(${value.cypher()}, [])`;
  return statement.let(value.cypher(), (list) => `CASE WHEN ${list} IS :: LIST<ANY> NOT NULL THEN ${list} ELSE [] END`);
}

export function indexOf(statement: Statement, value: Value, index: number): Value {
  if (!mayBe(value, "list", "string[]")) return MISSING;
  return elementOf(value, `(${listOf(statement, value)})[${statement.bind(BigInt(index))}]`);
}

/** What is declared to be no list has no elements, so asking about them is a slip. */
export function doubtUnlessList(statement: Statement, value: Value, span: Span): void {
  if (mayBe(value, "list", "string[]") || (value.types.length === 0 && value.shape === undefined)) return;
  statement.doubt(span, "This is no list, so it has no elements.", "Leave out the [*], index, any, all or none.");
}

/** Follows steps up to the first `[*]`, and gives the steps after it if there is one. */
export function follow(
  statement: Statement,
  start: Value,
  steps: readonly Step[],
  span: Span,
): { value: Value; rest?: readonly Step[] } {
  let value = start;
  for (const [position, step] of steps.entries()) {
    if (step.kind !== "key") doubtUnlessList(statement, value, span);
    if (step.kind === "each") return { value, rest: steps.slice(position + 1) };
    value = step.kind === "key" ? memberOf(statement, value, step.name, span) : indexOf(statement, value, step.index);
  }
  return { value };
}

/** Whether some element of the list meets the test. */
export function someElement(statement: Statement, list: Value, test: (element: Value) => string): string {
  const element = statement.variable("e");
  const condition = test(mayBe(list, "list", "string[]") ? elementOf(list, element) : MISSING);
  return `any(${element} IN ${listOf(statement, list)} WHERE ${condition})`;
}

/** Whether some value that the steps reach meets the test. */
export function someValue(
  statement: Statement,
  start: Value,
  steps: readonly Step[],
  span: Span,
  test: (value: Value) => string,
): string {
  const { value, rest } = follow(statement, start, steps, span);
  if (rest === undefined) return test(value);
  return someElement(statement, value, (element) => someValue(statement, element, rest, span, test));
}

/** The value that the steps reach; with `[*]`, the flat list of all that they reach. */
export function valueAt(statement: Statement, start: Value, steps: readonly Step[], span: Span): Value {
  const { value, rest } = follow(statement, start, steps, span);
  if (rest === undefined) return value;
  const element = statement.variable("e");
  const reached = valueAt(
    statement,
    mayBe(value, "list", "string[]") ? elementOf(value, element) : MISSING,
    rest,
    span,
  );
  const inner = shapeOf(reached).kind === "pairs" ? (reached.asMap?.() ?? reached) : reached;
  const list = listOf(statement, value);
  if (rest.some(({ kind }) => kind === "each")) {
    const all = statement.variable("v");
    return { ...inner, cypher: () => `reduce(${all} = [], ${element} IN ${list} | ${all} + ${inner.cypher()})` };
  }
  return {
    cypher: () => `[${element} IN ${list} | ${inner.cypher()}]`,
    types: ["list"],
    shape: { kind: "list", of: shapeOf(inner) },
    element: (cypher) => moved(inner, cypher),
  };
}

export function hasKey(statement: Statement, value: Value, name: string): string {
  if (value.hasKey) return value.hasKey(name);
  if (!mayBe(value, "map")) return "false";
  return ifMap(statement, value.cypher(), (map) => `${statement.bind(name)} IN keys(${map})`);
}
