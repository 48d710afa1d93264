import { isObject, type Json, type JsonObject } from "../../json.js";

/** The member paths, such as `data.rows`, at which an array makes an object a page. */
export class ListPaths {
  readonly depth: number;
  readonly #paths: readonly (readonly string[])[];

  constructor(lists: ReadonlySet<string>) {
    this.#paths = [...lists].map((list) => list.split("."));
    this.depth = Math.max(0, ...this.#paths.map((path) => path.length));
  }

  has(names: readonly string[]): boolean {
    return this.#paths.some((path) => path.length === names.length && path.every((name, at) => name === names[at]));
  }

  isPage(value: Json): boolean {
    return this.#paths.some((path) => Array.isArray(memberAt(value, path)));
  }
}

/**
 * Adds to `page` the members in a stretch of its text, which starts behind the list at `from` and ends before the
 * list at `to`. An empty path stands for the page's own brace.
 */
export function addMembers(page: JsonObject, text: string, from: readonly string[], to: readonly string[]): void {
  const opening = from.map((name) => `{${JSON.stringify(name)}:`).join("");
  const whole = `${opening}${from.length > 0 ? "0" : ""}${text}${to.length > 0 ? "0" : ""}${"}".repeat(to.length)}`;
  const members = JSON.parse(whole) as JsonObject;
  for (const path of [from, to]) {
    const holder = memberAt(members, path.slice(0, -1));
    const name = path.at(-1);
    if (name !== undefined && isObject(holder)) delete holder[name];
  }
  merge(page, members);
}

function memberAt(value: Json, path: readonly string[]): Json | undefined {
  let member: Json | undefined = value;
  for (const name of path) member = isObject(member) ? member[name] : undefined;
  return member;
}

function merge(target: JsonObject, members: JsonObject): void {
  for (const [name, value] of Object.entries(members)) {
    const known = Object.hasOwn(target, name) ? target[name] : undefined;
    if (isObject(known) && isObject(value)) merge(known, value);
    // Assigning to `__proto__` would set the prototype.
    else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  }
}
