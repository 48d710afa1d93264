import type { Path, Step, Term } from "../../language/tree.js";
import type { Statement } from "../statement.js";
import { someValue, valueAt } from "./steps.js";
import type { Value } from "./value.js";

/** What the paths of a term or command are about: a resource, an edge, a row of an aggregate, an array's element. */
export interface Subject {
  readonly statement: Statement;
  /** The node that `is`, `id` and quoted text test. */
  readonly node?: string;
  locate(path: Path): { start: Value; steps: readonly Step[] };
  /** The same subject, known to meet the term. */
  meeting(term: Term): Subject;
}

/** Paths without a slash start in the section, unless they start with one of `names`. */
export function fromRoot(statement: Statement, root: Value, names: readonly string[], path: Path) {
  const [first] = path.steps;
  const atRoot = path.absolute || (first?.kind === "key" && names.includes(first.name));
  const section = statement.options.section.map((name): Step => ({ kind: "key", name }));
  return { start: root, steps: atRoot ? path.steps : [...section, ...path.steps] };
}

export function someAt(subject: Subject, path: Path, test: (value: Value) => string): string {
  const { start, steps } = subject.locate(path);
  return someValue(subject.statement, start, steps, path.span, test);
}

export function valueAtPath(subject: Subject, path: Path): Value {
  const { start, steps } = subject.locate(path);
  return valueAt(subject.statement, start, steps, path.span);
}

/** The subject of the term in `path.{term}`. */
export function within(outer: Subject, value: Value): Subject {
  const subject: Subject = {
    statement: outer.statement,
    node: value.node ?? outer.node,
    locate: (path) => (path.absolute ? outer.locate(path) : { start: value, steps: path.steps }),
    meeting: () => subject,
  };
  return subject;
}
