import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { Merge } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import type { Placed } from "../values/overlay.js";
import { plain, shapeOf } from "../values/value.js";
import { putInOrder } from "./order.js";
import { packed, type Rows, unpacked } from "./rows.js";

/** Runs an inner search for each row, and gives its first result or the list of all. */
export function mergeSlot(
  pipeline: Pipeline,
  node: string,
  path: readonly string[],
  many: boolean,
  search: (inner: Pipeline) => Rows,
): Placed {
  const variable = pipeline.statement.variable("merged");
  const build = (inner: Pipeline) => {
    const rows = search(inner);
    const innerLayout = rows.layout();
    // A subquery that ends in an aggregation gives one row even if it finds nothing, so the outer row stays.
    const all = `collect(${packed(innerLayout)})`;
    putInOrder(inner, rows.order, many ? "" : " LIMIT 1");
    inner.add(`RETURN ${many ? all : `head(${all})`} AS ${variable}`);
    return innerLayout;
  };
  const layout = pipeline.call([node], build, variable);

  const element = (cypher: string) => unpacked(layout, cypher);
  if (!many) return { path, value: element(variable) };
  return {
    path,
    value: { ...plain(variable, "list"), shape: { kind: "list", of: shapeOf(element("null")) }, element },
  };
}

export function checkMergeNames(merges: readonly Merge[]): void {
  for (const { name, span } of merges) {
    const [first = ""] = name;
    if (
      ["id", "kinds", "index"].includes(first) ||
      (name.length === 1 && (first === "reported" || first === "metadata"))
    ) {
      throw new SearchError(span, `A merge named ${first} would hide the resource's own.`, "Give it another name.");
    }
    const outer = merges.find(
      (other) => other.name.length < name.length && other.name.every((key, i) => key === name[i]),
    );
    if (outer) {
      const message = `This merge would lie inside the merge ${excerpt(outer.name.join("."))}.`;
      throw new SearchError(span, message, "Give it another name, or move it into that merge's search.");
    }
  }
}
