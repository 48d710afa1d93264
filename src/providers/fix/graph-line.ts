import { FIX_EDGES } from "../../catalog/properties.js";
import { isObject, type Json, type JsonObject, textOf } from "../../json.js";
import { MAX_IDENTIFIER_LENGTH } from "../../limits.js";

export interface FixNode {
  readonly type: "node";
  readonly id: string;
  readonly kind: string;
  /** Absent if the line gives none. */
  readonly kinds?: readonly string[];
  readonly reported: JsonObject;
  readonly ancestors: JsonObject;
  /** `metadata`, `desired` and whatever else stands beside `reported`. */
  readonly sections: JsonObject;
}

export interface FixEdge {
  readonly type: "edge";
  readonly from: string;
  readonly to: string;
  /** The relationship type that holds it. */
  readonly relationship: string;
  readonly reported: JsonObject;
}

export type FixLine = FixNode | FixEdge;

const MAX_NAME_LENGTH = 255;

/** Reads a line of Fix's graph format, or says what is wrong with it. Undefined for anything else. */
export function readGraphLine(value: JsonObject): FixLine | string | undefined {
  // The graph that one of Fix's collectors dumps leaves `type` out.
  const unmarked = value.type === undefined;
  if (value.type === "node" || (unmarked && "id" in value && isObject(value.reported))) return readNode(value);
  if (value.type === "edge" || (unmarked && "from" in value && "to" in value)) return readEdge(value);
  return undefined;
}

function readNode(value: JsonObject): FixNode | string {
  const { type: _, id, kinds, reported, ancestors, descendants: __, ...sections } = value;
  if (!isId(id)) return `this Fix node needs an id: text of at most ${MAX_IDENTIFIER_LENGTH} characters`;
  if (!isObject(reported) || !isKindName(reported.kind)) {
    return `this Fix node needs reported.kind: text of at most ${MAX_NAME_LENGTH} characters`;
  }
  const named = Array.isArray(kinds) && kinds.every(isKindName) ? kinds : undefined;
  if (named === undefined && (kinds ?? null) !== null) return "this Fix node's kinds are not a list of names";
  if (!isObject(sections.metadata ?? {})) return "this Fix node's metadata is not an object";
  return {
    type: "node",
    id,
    kind: reported.kind,
    kinds: named,
    reported,
    ancestors: isObject(ancestors) ? ancestors : {},
    sections,
  };
}

function readEdge({ from, to, edge_type, reported }: JsonObject): FixEdge | string {
  if (!isId(from) || !isId(to)) return "this Fix edge needs the ids of two nodes, as from and to";
  const name = edge_type ?? "default";
  if (!isKindName(name) || !/^[A-Za-z_]\w*$/.test(name)) {
    return "this Fix edge's edge_type is not default, delete, iam or another name of letters, digits and _";
  }
  const properties = reported ?? {};
  if (!isObject(properties)) return "this Fix edge's reported is not an object";
  return { type: "edge", from, to, relationship: FIX_EDGES.get(name) ?? name, reported: properties };
}

function isId(value: Json | undefined): value is string {
  return (textOf(value)?.length ?? Number.POSITIVE_INFINITY) <= MAX_IDENTIFIER_LENGTH;
}

function isKindName(value: Json | undefined): value is string {
  return (textOf(value)?.length ?? Number.POSITIVE_INFINITY) <= MAX_NAME_LENGTH;
}
