import { isObject, type Json, parseJson } from "../../json.js";

const patterns = new WeakMap<readonly string[], RegExp>();

/** In a path, `*` is any part of a key and `**` any keys, or none. Lists are passed through. */
function patternOf(volatile: readonly string[]): RegExp {
  const known = patterns.get(volatile);
  if (known) return known;
  const step = (key: string) => (key === "**" ? "(?:\0[^\0]*)*" : `\0${key.replaceAll("*", "[^\0]*")}`);
  const paths = volatile.map((path) => path.split(".").map(step).join(""));
  const pattern = new RegExp(`^(?:${paths.join("|")})$`);
  patterns.set(volatile, pattern);
  return pattern;
}

/** The value without its volatile members. An object that is written as text, as policies often are, is read. */
export function steady(value: Json, volatile: readonly string[], path = ""): Json {
  if (typeof value === "string" && /^\s*\{/.test(value))
    return steady(parseJson(value) ?? null, volatile, path) ?? value;
  if (Array.isArray(value)) return value.map((item) => steady(item, volatile, path));
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !patternOf(volatile).test(`${path}\0${key}`));
  return Object.fromEntries(kept.map(([key, item]) => [key, steady(item, volatile, `${path}\0${key}`)]));
}
