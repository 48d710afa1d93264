import { EMPTY, extended, follow, plain } from "./forms.js";
import { resourceForm } from "./resource.js";
import { narrowed } from "./schema.js";

// A subject is what paths are about. `locate(path)` gives the form and hops that lead from a row to the values.

export const key = (name) => ({ kind: "key", name });

function rooted(path, section, names = []) {
  const fromRoot = path.absolute || section === "/" || names.includes(path.steps[0].name);
  return fromRoot ? path.steps : [key(section), ...path.steps];
}

/** `shape` has the `scope`, the `merges` and the `implied` merges of the rows. */
export function resourceSubject(shape, world) {
  const names = shape.merges.map(({ name }) => name[0]).filter((name) => name !== "metadata");
  return {
    locate: (path) => follow(resourceForm(shape, world), rooted(path, world.section, names)),
    nodeOf: (row) => row.node,
    meeting: (term) => resourceSubject({ ...shape, scope: narrowed(shape.scope, term, world) }, world),
  };
}

export function edgeSubject({ section }) {
  const form = extended(EMPTY, [{ name: ["reported"], form: plain(["any"]), get: (edge) => edge.reported ?? {} }]);
  const subject = { locate: (path) => follow(form, rooted(path, section)), meeting: () => subject };
  return subject;
}

/** The same path, for rows from which `get` gives what it starts at. */
export function startingAt(get, { form, hops: [first, ...rest] }) {
  return { form, hops: [{ ...first, get: (row) => first.get(get(row)) }, ...rest] };
}

/** The subject inside `path.{…}`. Its rows are `{ outer, value }`. */
export function contextSubject(outer, form) {
  const subject = {
    locate: (path) =>
      path.absolute
        ? startingAt((row) => row.outer, outer.locate(path))
        : startingAt((row) => row.value, follow(form, path.steps)),
    nodeOf: form.isResource ? (row) => row.value?.node ?? null : outer.nodeOf && ((row) => outer.nodeOf(row.outer)),
    meeting: () => subject,
  };
  return subject;
}
