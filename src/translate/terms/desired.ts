import { FIX } from "../../catalog/properties.js";
import type { Path, Step } from "../../language/tree.js";
import { parseJsonText } from "../values/node.js";
import { valueAt } from "../values/steps.js";
import { type Subject, valueAtPath } from "../values/subject.js";
import { plain } from "../values/value.js";
import { allOf } from "./logic.js";

/** Both sides are read as they were imported: the property of a time or a tag is not the JSON that `desired` holds. */
export function hasDesiredChange(subject: Subject, node: string, path: Path): string {
  const { statement } = subject;
  const [first, ...rest] = path.steps;
  const inSection = path.absolute && first?.kind === "key" && ["reported", "desired"].includes(first.name);
  const steps = inSection ? rest : path.steps;
  const key = (name: string): Step => ({ kind: "key", name });
  // Looking the field up warns if there is none of that name.
  valueAtPath(subject, { ...path, absolute: true, steps: [key("reported"), ...steps.slice(0, 1)] });
  if (!statement.vocabulary.hasFix) return "false";

  const at = (root: string, from: readonly Step[]) => valueAt(statement, plain(root, "any"), from, path.span).cypher();
  const fields = parseJsonText(node, FIX.reported);
  const inConfig = steps[0]?.kind === "key" && steps[0].name === "config";
  const reported = inConfig
    ? at(`coalesce(${parseJsonText(node, "config")}, ${fields}.config)`, steps.slice(1))
    : at(fields, steps);
  return statement.let(at(parseJsonText(node, FIX.sections), [key("desired"), ...steps]), (desired) => {
    const isStated = steps.some(({ kind }) => kind === "each") ? `size(${desired}) > 0` : `${desired} IS NOT NULL`;
    // Cypher's own `=` gives null for lists and maps that hold a null.
    return allOf([isStated, `size(apoc.coll.toSet([[${desired}], [${reported}]])) = 2`]);
  });
}
