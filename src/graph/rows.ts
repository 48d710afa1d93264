import { SextantError } from "../errors.js";
import { type GraphMap, GraphNode, GraphRelationship, type GraphValue } from "./values.js";

// Anyone with the password can edit the graph, so what comes out of it is checked.

export function damaged(what: string): SextantError {
  return new SextantError(
    "failure",
    `The graph holds ${what} that Sextant did not write so.`,
    "Undo the edit, or empty the graph (`sextant db reset`) and import again.",
  );
}

export function isMap(value: GraphValue | undefined): value is GraphMap {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject && !(value instanceof GraphNode) && !(value instanceof GraphRelationship);
}

export function optionalText(row: GraphMap | undefined, column: string): string | undefined {
  const value = row?.[column] ?? undefined;
  if (value === undefined || typeof value === "string") return value;
  throw damaged(`a value of ${column}`);
}

export function text(row: GraphMap | undefined, column: string): string {
  const value = optionalText(row, column);
  if (value === undefined) throw damaged(`a node without ${column}`);
  return value;
}

export function number(row: GraphMap | undefined, column: string): number {
  const value = row?.[column];
  if (typeof value === "number") return value;
  throw damaged(`a value of ${column}`);
}

export function list(row: GraphMap | undefined, column: string): GraphValue[] {
  const value = row?.[column] ?? [];
  if (Array.isArray(value)) return value;
  throw damaged(`a value of ${column}`);
}
