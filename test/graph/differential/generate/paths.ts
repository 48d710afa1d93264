import { KEYS, TAG_KEYS } from "./values.js";

// A place is where a path or term is being written: `{ dice, graph, section }`, with the `merges` of the part, and
// `samples` of what a context or edge filter is about. A target is the `steps` of a path and a `value` seen there.

const EACH = { each: true };
const FIELDS = [
  ...["id", "name", "kind", "tags", "ctime", "mtime", "age", "age", "last_update", "last_access", "config", "config"],
  ...["volume_size", "volume_type", "volume_encrypted", "instance_cores", "expires", "private_ips", "region"],
];
const LEVELS = ["cloud", "account", "region", "zone"];
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export const kindName = ({ dice, graph }) =>
  dice.oneOf(
    [60, () => dice.pick(dice.pick(graph.nodes).kinds.slice(0, 2))],
    [9, () => dice.pick(["resource", "EBSVolume", "EC2Instance", "volume", "database", "aws_vpc"])],
    [1, () => (dice.chance(0.3) ? "no_such_kind" : "resource")],
  );

/** Every target inside a value. */
function targetsIn(value, steps = []) {
  const inner = Array.isArray(value)
    ? value.flatMap((item, index) => targetsIn(item, [...steps, { index }]))
    : Object.entries(isObject(value) ? value : {}).flatMap(([key, item]) => targetsIn(item, [...steps, key]));
  return [{ steps, value }, ...inner];
}

const listed = new WeakMap();

function membersIn(sample) {
  if (!isObject(sample)) return [];
  if (!listed.has(sample)) listed.set(sample, targetsIn(sample).slice(1));
  return listed.get(sample);
}

/** Goes some way into a value, mostly along what is there. */
export function descend(dice, { steps, value }) {
  const deeper = (step, inner) => descend(dice, { steps: [...steps, step], value: inner ?? null });
  const keys = isObject(value) ? Object.keys(value) : [];
  if (Array.isArray(value) && dice.chance(0.7)) {
    return deeper(dice.chance(0.75) ? EACH : { index: dice.below(3) }, value.length > 0 ? dice.pick(value) : null);
  }
  if (keys.length > 0 && dice.chance(0.88)) {
    const key = dice.pick(keys);
    return deeper(key, value[key]);
  }
  return dice.chance(0.05) ? deeper(dice.pick([EACH, { index: 0 }, ...KEYS, TAG_KEYS[0]]), null) : { steps, value };
}

/** A target inside one of the samples, for which `wanted` holds if there is any such. */
export function targetAmong(dice, samples, wanted) {
  const found = samples.flatMap((sample) => membersIn(sample).filter(({ value }) => wanted(value)));
  if (found.length === 0) return { steps: [dice.pick(KEYS)], value: null };
  const { steps, value } = dice.pick(found);
  return { steps: steps.map((step) => (typeof step === "string" || dice.chance(0.3) ? step : EACH)), value };
}

const under = (prefix, { steps, value }) => ({ steps: [...prefix, ...steps], value });

/** A target within a resource itself. */
export function inResource({ dice, graph }, wanted) {
  const node = dice.pick(graph.nodes);
  const from = (...steps) => descend(dice, { steps, value: steps.reduce((value, key) => value?.[key], node) ?? null });
  const level = dice.pick(LEVELS);
  if (wanted && dice.chance(0.85)) {
    return under(
      ["reported"],
      targetAmong(
        dice,
        graph.nodes.map(({ reported }) => reported),
        wanted,
      ),
    );
  }
  return dice.oneOf(
    [18, () => from("reported", dice.pick(Object.keys(node.reported)))],
    [14, () => from("reported", dice.pick(FIELDS))],
    [2, () => from("desired")],
    [2, () => from("metadata", dice.pick(["x", "category", "query_tag", "provider_type", "firstseen"]))],
    [1, () => from(dice.pick(["id", "kinds"]))],
    [4, () => from("ancestors", level, "reported", dice.pick(["id", "name"]))],
    [
      1,
      () => ({
        steps: dice.pick([
          ["reported"],
          ["metadata"],
          ["ancestors"],
          ["ancestors", level],
          ["ancestors", level, "reported"],
        ]),
        value: node.reported,
      }),
    ],
  );
}

/** A target in a merge, which has a `name`, may be `many`, and has inner `merges` or an aggregate's `outputs`. */
function inMerge(place, merge, wanted) {
  const { dice, graph } = place;
  const node = dice.pick(graph.nodes);
  if (dice.chance(0.02)) return { steps: merge.name.slice(0, 1), value: null };
  if (dice.chance(0.1)) return { steps: merge.name, value: merge.many ? [] : null };
  const prefix = [...merge.name, ...(merge.many ? [dice.chance(0.75) ? EACH : { index: dice.below(2) }] : [])];
  if (merge.outputs) return under(prefix, dice.pick(merge.outputs));
  if (dice.chance(wanted?.(node) ? 0.4 : 0.04)) return { steps: prefix, value: node };
  const isNested = merge.merges.length > 0 && dice.chance(0.5);
  return under(prefix, isNested ? inMerge(place, dice.pick(merge.merges), wanted) : inResource(place, wanted));
}

/** A target from the root of a row. */
export function target(place, wanted) {
  const { dice, merges = [] } = place;
  if (merges.length > 0 && dice.chance(0.7)) return inMerge(place, dice.pick(merges), wanted);
  if (dice.chance(0.9)) return inResource(place, wanted);
  return inMerge(place, { name: [dice.pick(["ancestors", "descendants"]), kindName(place)], merges: [] }, wanted);
}

export function written(steps) {
  const write = (step) => {
    if (typeof step !== "string") return step.each ? "[*]" : `[${step.index}]`;
    return /^\w+$/.test(step) ? `.${step}` : `.\`${step}\``;
  };
  return steps.map(write).join("").slice(1);
}

/** The path of steps from the root, without the section and the slash where they may be left out. */
export function fromRoot({ dice, section, merges = [], samples, isEdge }, steps) {
  if ((samples && !isEdge) || dice.chance(0.1)) return `/${written(steps)}`;
  if (steps[0] === section && typeof steps[1] === "string") return written(steps.slice(1));
  return section === "/" || merges.some(({ name }) => name[0] === steps[0]) ? written(steps) : `/${written(steps)}`;
}

/** A `path` that can stand at a place, and a `value` seen there. */
export function aimed(place, wanted) {
  const { dice, samples, isEdge } = place;
  if (isEdge || (samples && (place.inEdge || dice.chance(0.85)))) {
    const { steps, value } = targetAmong(dice, samples, wanted ?? ((seen) => !isObject(seen) || dice.chance(0.2)));
    return { path: isEdge ? fromRoot(place, ["reported", ...steps]) : written(steps), steps, value };
  }
  const { steps, value } = target(place, wanted);
  return { path: fromRoot(place, steps), steps, value };
}
