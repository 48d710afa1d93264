import { declaredType, isOfKind } from "./schema.js";
import { Age, millisOf } from "./time.js";
import { isObject, sortedBy } from "./values.js";
import { walk } from "./walk.js";

export const LEVELS = ["cloud", "account", "region", "zone"];
const TIME_OF_AGE = new Map(Object.entries({ age: "ctime", last_update: "mtime", last_access: "atime" }));
const DEFAULT = [[{ text: "default" }]];

export const key = (name) => ({ kind: "key", name });
export const unfolds = (steps) => steps.some(({ kind }) => kind === "each");

/** A path's steps from the root of a row. */
export function rooted(path, { section }) {
  return path.absolute || section === "/" ? path.steps : [key(section), ...path.steps];
}

export function nearestRelative(graph, id, direction, kind) {
  const [inbound, outbound] = direction === "ancestors" ? [DEFAULT, []] : [[], DEFAULT];
  const depths = walk(graph, [id], { inbound, outbound, from: 1 });
  const relatives = graph.nodes.filter((node) => depths.has(node.id) && isOfKind(node, kind));
  return sortedBy(relatives, (node) => [depths.get(node.id), node.reported.id ?? null, node.id])[0] ?? null;
}

function isStoredAncestor([direction, kind, section, field]) {
  if (direction.name !== "ancestors" || !LEVELS.includes(kind.name)) return false;
  return section === undefined || (section.name === "reported" && ["id", "name"].includes(field?.name));
}

const isNode = (value, { graph }) => isObject(value) && graph.nodes.some((node) => node.reported === value.reported);

/** The values at a path: one, or any number if the path unfolds. What is missing is null. */
export function valuesAt(value, steps, world) {
  const [step, next] = steps;
  if (step === undefined) return [value];
  if (["ancestors", "descendants"].includes(step.name) && next?.kind === "key" && isNode(value, world)) {
    if (!isStoredAncestor(steps)) {
      return valuesAt(nearestRelative(world.graph, value.id, step.name, next.name), steps.slice(2), world);
    }
  }
  return childrenOf(value, step, world).flatMap((child) => valuesAt(child, steps.slice(1), world));
}

function childrenOf(value, step, { graph, now }) {
  if (step.kind === "each") return Array.isArray(value) ? value : [];
  if (step.kind === "index") return [Array.isArray(value) ? (value[step.index] ?? null) : null];
  if (TIME_OF_AGE.has(step.name) && graph.nodes.some((node) => node.reported === value)) {
    const millis = millisOf(value[TIME_OF_AGE.get(step.name)]);
    return [millis === undefined ? null : new Age((now - millis) / 1000)];
  }
  return [isObject(value) && Object.hasOwn(value, step.name) ? value[step.name] : null];
}

/** The value at a path, or the list of them if the path unfolds. */
export function valueAt(value, steps, world) {
  const values = valuesAt(value, steps, world);
  return unfolds(steps) ? values : values[0];
}

function typeInReported([field, ...rest], kinds) {
  if (field?.name === "config") return "config";
  if (field?.name === "tags") return rest.length === 1 && rest[0].kind === "key" ? "string" : undefined;
  const type = TIME_OF_AGE.has(field?.name) ? "duration" : declaredType(field?.name, kinds);
  if (rest.length === 0) return type;
  return type === "string[]" && rest.length === 1 && rest[0].kind !== "key" ? "string" : undefined;
}

/** The declared type at a path. A scope has the `kinds` that a row may be of, and the scopes of its `merges`. */
export function typeAt(steps, scope) {
  if (scope === undefined) return undefined;
  const merge = scope.merges?.find(({ name }) => name.every((word, place) => steps[place]?.name === word));
  if (merge) return typeAt(steps.slice(merge.name.length + Number(merge.many)), merge.scope);
  const [first, second] = steps;
  if (["ancestors", "descendants"].includes(first?.name)) return typeAt(steps.slice(2), { kinds: [second?.name] });
  if (first?.name === "reported") return typeInReported(steps.slice(1), scope.kinds);
  if (first?.name === "metadata" && steps.length === 2 && ["firstseen", "lastupdated"].includes(second.name)) {
    return "datetime";
  }
  return undefined;
}
