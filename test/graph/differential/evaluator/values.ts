import { Age, Time } from "./time.js";

/** The evaluator's prediction that Sextant refuses a search. */
export class Refusal extends Error {}

const SORTED = ["null", "boolean", "number", "time", "string", "list", "object"];
/** Inside lists and objects the order is Neo4j's own. */
const NESTED = ["object", "list", "time", "string", "boolean", "number", "null"];

export function typeOf(value) {
  if (value === null) return "null";
  if (value instanceof Time) return "time";
  if (value instanceof Age) return "number";
  return Array.isArray(value) ? "list" : typeof value;
}

export const isObject = (value) => typeOf(value) === "object";
export const memberOf = (value, name) => (isObject(value) && Object.hasOwn(value, name) ? value[name] : null);

export function numberIn(value) {
  if (value instanceof Age) return value.seconds;
  return typeof value === "number" ? value : null;
}

/** As `numberIn`, for a provider's document. */
export const looseNumberIn = (value) =>
  typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : numberIn(value);

function listOrder(a, b) {
  const differences = a.slice(0, b.length).map((item, place) => order(item, b[place], NESTED));
  return differences.find(Boolean) ?? a.length - b.length;
}

export function order(a, b, ranks = SORTED) {
  const type = typeOf(a);
  if (type !== typeOf(b)) return ranks.indexOf(type) - ranks.indexOf(typeOf(b));
  if (type === "list") return listOrder(a, b);
  if (type === "object") {
    const laidOut = (object, keys = Object.keys(object).sort()) => [keys.length, keys, keys.map((key) => object[key])];
    return listOrder(laidOut(a), laidOut(b));
  }
  if (type === "time") return a.millis - b.millis;
  if (type === "number") return numberIn(a) - numberIn(b);
  return a < b ? -1 : Number(a > b);
}

export const equal = (a, b) => order(a, b) === 0;

/** Ties keep the order in which the items came. */
export function sortedBy(items, keysOf, descending = []) {
  const compare = (a, b) => a.map((key, at) => order(key, b[at]) * (descending[at] ? -1 : 1)).find(Boolean) ?? 0;
  return items
    .map((item) => ({ item, keys: keysOf(item) }))
    .sort((a, b) => compare(a.keys, b.keys))
    .map(({ item }) => item);
}

export function holds(a, operator, b) {
  return { "==": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator];
}
