import type { FieldType } from "../../catalog/kind.js";
import type { Literal, Span } from "../../language/tree.js";
import type { Shape } from "../shape.js";

/** `any`: nothing is declared. `map` and `list` are known containers whose contents are not declared. */
export type ValueType = FieldType | "duration" | "map" | "list" | "any";

/** What a path has reached: a Cypher expression, and what is known of it before the statement runs. */
export interface Value {
  /** Asked for only when needed, because it may add a clause that parses a document. */
  cypher(): string;
  /** The types that the kinds in scope declare for it. */
  readonly types: readonly ValueType[];
  /** Inside a provider's document, where a number and its text are the same. */
  readonly loose?: boolean;
  /** Its `any` is there only for nodes from Fix that break the declared type. */
  readonly strays?: boolean;
  readonly shape?: Shape;
  /** The node, if the value is a whole resource. */
  readonly node?: string;
  /** Set where the keys are not those of a Cypher map. */
  member?(name: string, span: Span): Value;
  hasKey?(name: string): string;
  /** Set on a list whose elements have a known form. */
  element?(cypher: string): Value;
  /** Set where `moved` cannot simply copy what is known. */
  at?(cypher: string): Value;
  /** Set on an object whose expression is no Cypher map, though one can be built. */
  asMap?(): Value;
  /** Set where `==` with a list or object cannot be left to Cypher. */
  equals?(literal: Literal): string;
  /** A property that has the value whenever the value is not missing, and that an index can serve. */
  readonly indexed?: string;
}

export function plain(cypher: string, ...types: ValueType[]): Value {
  return { cypher: () => cypher, types };
}

/** The same value, found at another expression: in a variable, or after it has been through a list. */
export function moved(value: Value, cypher: string): Value {
  const { types, loose, strays, shape, element } = value;
  return value.at?.(cypher) ?? { cypher: () => cypher, types, loose, strays, shape, element };
}

/** Known to be absent. */
export const MISSING: Value = plain("null");

export function mayBe(value: Value, ...types: ValueType[]): boolean {
  return value.types.some((type) => type === "any" || types.includes(type));
}

export function shapeOf(value: Value): Shape {
  return value.shape ?? { kind: "value" };
}

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}
