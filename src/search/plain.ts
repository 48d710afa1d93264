import { type GraphMap, GraphNode, GraphRelationship, type GraphValue } from "../graph/values.js";
import type { Json, JsonObject } from "../json.js";

/** A value as Cypher returned it. Nodes and relationships are shown as they are stored. */
export function plainJson(value: GraphValue): Json {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(plainJson);
  if (value instanceof GraphNode) return { labels: [...value.labels], properties: plainObject(value.properties) };
  if (value instanceof GraphRelationship) return { type: value.type, properties: plainObject(value.properties) };
  return plainObject(value);
}

export function plainObject(map: GraphMap): JsonObject {
  return Object.fromEntries(Object.entries(map).map(([name, value]) => [name, plainJson(value)]));
}
