import { Age } from "./time.js";

/** The evaluator's prediction that Sextant refuses a search. */
export class Refusal extends Error {}

const TYPES = ["null", "boolean", "number", "string", "list", "object"];

export function typeOf(value) {
  if (value === null) return "null";
  return Array.isArray(value) ? "list" : typeof value;
}

export const isObject = (value) => typeOf(value) === "object" && !(value instanceof Age);

export function equal(a, b) {
  if (typeOf(a) !== typeOf(b)) return false;
  if (a === null || typeof a !== "object") return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}

/** The order of `sort`. Lists tie with each other, and so do objects. */
export function sortOrder(a, b) {
  if (a instanceof Age && b instanceof Age) return a.seconds - b.seconds;
  if (typeOf(a) !== typeOf(b)) return TYPES.indexOf(typeOf(a)) - TYPES.indexOf(typeOf(b));
  if (typeof a === "object") return 0;
  return a < b ? -1 : Number(a > b);
}

/** Compares lists of sort keys. */
export function keysOrder(a, b, descending = []) {
  return a.map((key, place) => sortOrder(key, b[place]) * (descending[place] ? -1 : 1)).find(Boolean) ?? 0;
}

export function sortedBy(items, keysOf, descending) {
  return items
    .map((item) => ({ item, keys: keysOf(item) }))
    .sort((a, b) => keysOrder(a.keys, b.keys, descending))
    .map(({ item }) => item);
}

export function holds(a, operator, b) {
  return { "==": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator];
}
