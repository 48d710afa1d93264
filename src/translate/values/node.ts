import type { Span } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import type { Statement } from "../statement.js";
import type { KindScope } from "../vocabulary.js";
import type { Value } from "./value.js";

export type Relatives = "ancestors" | "descendants";

/** A node, and the ways in which the values inside it can be got at. */
export interface NodeAccess {
  readonly statement: Statement;
  readonly node: string;
  readonly scope: KindScope;
  /** The parsed form of a property that holds JSON text. */
  parsed(property: string): string;
  /** Merges the nearest relative of a kind. Absent on a merged node, for which no clause can be added. */
  relative?(direction: Relatives, kind: string, span: Span): Value;
}

/** Access to a node that is a value within a row, not the row's own. */
export function accessAt({ statement, scope }: Pick<NodeAccess, "statement" | "scope">, node: string): NodeAccess {
  return { statement, node, scope, parsed: (property) => parseJsonText(node, property) };
}

/** Only `config` and Fix's sections are sure to be objects, and APOC parses no other JSON value by itself. */
export function parseJsonText(holder: string, property: string): string {
  const text = `${holder}.${property}`;
  if (property === "config" || property.startsWith("_")) return `apoc.convert.fromJsonMap(${text})`;
  return `apoc.convert.fromJsonMap('{"v":' + ${text} + '}').v`;
}

/** Parses each document of a row's own node once, in a clause of its own. */
export function parseOncePerRow(pipeline: Pipeline, holder: string): (property: string) => string {
  const variables = new Map<string, string>();
  return (property) => {
    const variable = variables.get(property) ?? pipeline.hoist("document", parseJsonText(holder, property));
    variables.set(property, variable);
    pipeline.markCostly();
    return variable;
  };
}
