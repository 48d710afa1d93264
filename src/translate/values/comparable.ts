import { SearchError } from "../../language/search-error.js";
import type { Span } from "../../language/tree.js";
import type { Statement } from "../statement.js";
import { elementOf } from "./steps.js";
import { plain, shapeOf, type Value } from "./value.js";

/** Sections, resources and rows are put together after the statement has run, so Cypher cannot look at one whole. */
export function refuseAssembled(value: Value, span: Span): void {
  if (!["section", "resource", "record"].includes(shapeOf(value).kind)) return;
  const message = "A whole section, resource or row cannot be compared like this.";
  throw new SearchError(span, message, "Name one of its keys after a dot.");
}

/** What a value is sorted by. A resource goes by its id. */
export function comparable(statement: Statement, value: Value, span: Span): Value {
  if (value.asMap) return value.asMap();
  if (value.node !== undefined) return plain(`${value.node}.uid`, "string");
  refuseAssembled(value, span);
  if (shapeOf(value).kind !== "list") return value;
  const element = statement.variable("e");
  const inner = comparable(statement, elementOf(value, element), span);
  return plain(`[${element} IN ${value.cypher()} | ${inner.cypher()}]`, "list");
}
