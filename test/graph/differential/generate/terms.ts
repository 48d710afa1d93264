import { aimed, kindName } from "./paths.js";
import { ADDRESSES, json, KEYS, scalar, TAG_KEYS, TIMES, WORDS } from "./values.js";

const DURATIONS = [
  "1d",
  "24h",
  "30d",
  "1mo",
  "1M",
  "30min",
  "30m",
  "1d12h",
  "3y",
  "1yr",
  "2w",
  "P1D",
  "PT30M",
  "1800s",
  "2days",
];
const INSTANTS = [...TIMES, "2025-02-01", "2025-02", "@UTC@", "@NOW@", "@TODAY@"];
const PATTERNS = [
  "web",
  "^web$",
  "^WEB",
  "1$",
  "^$",
  ".",
  "a.b",
  "\\d+\\.\\d",
  "^(db|web)[-_]",
  "é",
  "^2025-02",
  "o{2}|prod",
  "^[^w]*$",
];
const RANGES = [
  ...["10.0.0.0/8", "10.0.0.0/16", "10.0.3.7/32", "10.0.3.9/23", "0.0.0.0/0", "128.0.0.0/1"],
  ...["2001:db8::/32", "2001:db8::/31", "2001:db8::/64", "::/0", "::1/128", "::ffff:0:0/96", "fe80::/10"],
];
const ORDERINGS = ["<", "<=", ">", ">="];

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;

/** The value, now and then in a spelling that only coercion makes equal. */
function literal(dice, value) {
  if (Array.isArray(value)) return `[${value.map((item) => literal(dice, item)).join(", ")}]`;
  if (isObject(value)) {
    return `{${Object.entries(value)
      .map(([key, item]) => `${quoted(key)}: ${literal(dice, item)}`)
      .join(", ")}}`;
  }
  if (typeof value === "string") return /^\w[\w.:/-]*$/.test(value) && dice.chance(0.5) ? value : quoted(value);
  if (value === null || dice.chance(0.75)) return String(value);
  if (typeof value === "boolean") return dice.pick([value ? "True" : "False", `"${value}"`]);
  return dice.pick([`"${value}"`, value.toFixed(2)]);
}

function operand(dice, { steps, value }, isOrdering) {
  if (dice.chance(0.04)) return literal(dice, isOrdering && dice.chance(0.9) ? scalar(dice) : json(dice, 1));
  if (!isOrdering && dice.chance(0.08)) return "null";
  if (["age", "last_update", "last_access"].includes(steps.at(-1)))
    return dice.chance(0.9) ? dice.pick(DURATIONS) : "10";
  if (/^\d{4}-\d\d-/.test(value) || ["ctime", "mtime", "expires", "firstseen"].includes(steps.at(-1))) {
    return dice.chance(0.5) ? dice.pick(["-", "-", "-", "+"]) + dice.pick(DURATIONS) : quoted(dice.pick(INSTANTS));
  }
  if (value === null) return literal(dice, dice.pick([1, 10, "10"]));
  return literal(dice, isOrdering && typeof value === "object" && dice.chance(0.95) ? scalar(dice) : value);
}

/** Mostly a piece of the value, in another case. */
function pattern(dice, { value }) {
  if (typeof value !== "string" || dice.chance(0.35)) return `"${dice.pick(PATTERNS)}"`;
  const start = dice.below(3);
  const piece = value.slice(start, start + 2 + dice.below(5)).replace(/[^\p{L}\d]/gu, ".");
  return `"${dice.pick(["", "", "^"])}${dice.chance(0.6) ? piece.toUpperCase() : piece}${dice.pick(["", "", "$"])}"`;
}

function comparison(dice, target) {
  const some = () => dice.some(dice.chance(0.05) ? 0 : 1, 3, () => operand(dice, target, false)).join(", ");
  return dice.oneOf(
    [5, () => `${dice.pick(["==", "=", "!="])} ${operand(dice, target, false)}`],
    [5, () => `${dice.pick(ORDERINGS)} ${operand(dice, target, true)}`],
    [2, () => `${dice.pick(["in", "not in"])} [${some()}]`],
    [typeof target.value === "string" ? 3 : 1, () => `${dice.pick(["=~", "~", "!~"])} ${pattern(dice, target)}`],
  );
}

function predicate(place) {
  const target = aimed(place, place.dice.chance(0.1) ? (value) => TIMES.includes(value) : undefined);
  return `${target.path} ${comparison(place.dice, target)}`;
}

function quantified(place) {
  const { dice } = place;
  const { path, steps, value } = aimed(place, dice.chance(0.7) ? Array.isArray : undefined);
  const element = Array.isArray(value) && value.length > 0 ? dice.pick(value) : value;
  return `${path} ${dice.pick(["any", "all", "none"])} ${comparison(dice, { steps, value: element })}`;
}

function context(place, depth) {
  const { dice, graph } = place;
  const holdsObjects = (value) => isObject(value) || (Array.isArray(value) && value.some(isObject));
  const { path, value } = aimed(place, holdsObjects);
  const samples = graph.nodes.includes(value) ? graph.nodes : [value].flat();
  const inner = { ...place, samples, isEdge: false, inEdge: place.isEdge || place.inEdge };
  return `${path}${Array.isArray(value) ? dice.pick(["[*]", "[*]", "[]", "[0]"]) : ""}.{${term(inner, depth - Number(dice.chance(0.6)))}}`;
}

function hasKey(place) {
  const { dice, merges = [] } = place;
  const { path, value } = aimed(place, isObject);
  const others = [...KEYS, ...TAG_KEYS, "account", "instance", "query_tag", "config", "desired", "reported", "tags"];
  const own = [
    ...Object.keys(isObject(value) ? value : {}),
    ...merges.flatMap((merge) => merge.merges.map(({ name }) => name[0])),
  ];
  const key = () => quoted(dice.pick(own.length > 0 && dice.chance(0.75) ? own : others));
  return `has_key(${path}, ${dice.chance(0.7) ? key() : `[${dice.some(0, 2, key).join(", ")}]`})`;
}

function text({ dice, graph }) {
  const leaves = (value) =>
    typeof value === "object"
      ? Object.entries(value ?? {}).flatMap(([key, item]) => [...(dice.chance(0.1) ? [key] : []), ...leaves(item)])
      : [String(value)];
  const whole = dice.pick(dice.chance(0.85) ? leaves(dice.pick(graph.nodes).reported) : WORDS) || "web";
  const tokens = whole.split(/[ _@:/.-]/);
  const start = dice.below(tokens.length);
  const chosen = tokens.slice(start, start + 1 + dice.below(3)).join(dice.pick([" ", ".", "-"])) || whole;
  return quoted(dice.oneOf([6, () => chosen], [2, () => chosen.toUpperCase()], [1, () => chosen.slice(0, 2)]));
}

function desiredChange(place) {
  const { dice, graph } = place;
  const keys = graph.nodes.flatMap(({ desired = {} }) => Object.keys(desired).filter((key) => /^\w+$/.test(key)));
  const rest = dice.chance(0.2) ? dice.pick([".env", ".x", "[0]", "[*]", "[*].x"]) : "";
  return `has_desired_change(${dice.pick(["", "", "", "/desired.", "/reported."])}${dice.pick([...keys, "name"])}${rest})`;
}

export function term(place, depth = 2) {
  const { dice, graph } = place;
  const ofResource = place.isEdge || place.inEdge ? Number(dice.chance(0.04)) : 1;
  const nests = Number(depth > 0);
  const several = (make) => dice.some(1, 3, make).join(", ");
  const isAddress = (value) => [value].flat().some((item) => ADDRESSES.includes(item));
  const chain = () => dice.some(2, 3, (at) => `${at > 0 ? dice.pick([" and ", " or "]) : ""}${term(place, depth - 1)}`);
  return dice.oneOf(
    [12, () => predicate(place)],
    [4, () => quantified(place)],
    [3, () => hasKey(place)],
    [3, () => `in_subnet(${aimed(place, isAddress).path}, "${dice.pick(RANGES)}")`],
    [place.isEdge || place.merges ? 2 : 1, () => "all"],
    [4 * ofResource, () => `is(${several(() => kindName(place))})`],
    [2 * ofResource, () => `id(${several(() => quoted(dice.pick(graph.nodes).id))})`],
    [3 * ofResource, () => text(place)],
    [3 * ofResource, () => desiredChange(place)],
    [2 * ofResource * nests, () => `(is(${kindName(place)}) and ${predicate(place)})`],
    [6 * nests, () => context(place, depth)],
    [5 * nests, () => `not ${term(place, depth - 1)}`],
    [6 * nests, () => `(${chain().join("")})`],
  );
}
