export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value if it is text with something in it. Providers write an absent value as `""` or `null` at will. */
export function textOf(value: Json | undefined): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** Undefined when the text is not JSON. The parser's own message is dropped: it quotes the text, secrets included. */
export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/**
 * JSON text that Neo4j can parse: it refuses integers beyond 64 bits, which `JSON.stringify` writes out in full up to
 * 1e21. They get an exponent instead.
 */
export function toJsonText(value: Json): string {
  const text = JSON.stringify(value);
  if (!hasDigits(text, 19)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.]+/g, (token) =>
    /^\d{19,}$/.test(token) ? Number(token).toExponential() : token,
  );
}

/** Whether so many follow one another. It looks at one character in that many, and is far faster than a pattern. */
function hasDigits(text: string, count: number): boolean {
  const isDigit = (at: number) => text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39;
  for (let last = count - 1; last < text.length; ) {
    let at = last;
    while (at > last - count && isDigit(at)) at--;
    if (at === last - count) return true;
    last = at + count;
  }
  return false;
}

/** What lies at the end of the keys, or null. */
export function memberAt(value: Json, keys: readonly string[]): Json {
  return keys.reduce<Json>(
    (holder, key) => (isObject(holder) && Object.hasOwn(holder, key) ? (holder[key] ?? null) : null),
    value,
  );
}

/** As `memberAt`, but a key may be a position in a list, and what is absent is undefined. */
export function valueAt(value: Json | undefined, keys: readonly string[]): Json | undefined {
  return keys.reduce((holder, key) => {
    if (Array.isArray(holder)) return holder[Number(key)];
    return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
  }, value);
}

/** The text at a path such as `reported.name`. */
export function textAt(value: Json, path: string): string | undefined {
  return textOf(memberAt(value, path.split(".")));
}
