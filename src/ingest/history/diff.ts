import { isObject, type Json, type JsonObject, memberAt } from "../../json.js";

/** Keys, and positions in lists. */
export type Steps = readonly (string | number)[];

/** Null stands for absent. */
export interface Difference {
  readonly steps: Steps;
  readonly before: Json;
  readonly after: Json;
}

/** An item of a list that keeps one of these is the same item, changed. */
const IDENTITIES = ["Key", "key", "Id", "id", "Name", "name", "Sid", "PolicyName", "role"];

/** Where two values differ. The order of a list counts for nothing. */
export function differences(before: Json, after: Json, steps: Steps = []): Difference[] {
  if (before === after) return [];
  if (isObject(before) && isObject(after)) {
    const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort();
    return keys.flatMap((key) => differences(memberAt(before, [key]), memberAt(after, [key]), [...steps, key]));
  }
  const [old, fresh] = [before ?? [], after ?? []];
  if (Array.isArray(old) && Array.isArray(fresh)) return listDifferences(old, fresh, steps);
  return [{ steps, before, after }];
}

type Item = readonly [position: number, value: Json];

/** A position is that in the new list, or for what has gone that in the old one. */
function listDifferences(before: readonly Json[], after: readonly Json[], steps: Steps): Difference[] {
  const [gone, come] = [leftOver(before, after), leftOver(after, before)];
  const named = new Map(gone.map((item) => [identityOf(item[1]), item]));
  const [only] = gone;
  const paired = new Set<Item>();
  const found = come.flatMap(([position, value]) => {
    const identity = identityOf(value);
    const isSoleChange = only && gone.length === 1 && come.length === 1 && areAlike(only[1], value);
    const partner = identity === undefined ? (isSoleChange ? only : undefined) : named.get(identity);
    if (partner === undefined || paired.has(partner))
      return { steps: [...steps, position], before: null, after: value };
    paired.add(partner);
    return differences(partner[1], value, [...steps, position]);
  });
  const removed = gone.filter((item) => !paired.has(item));
  return [
    ...removed.map(([position, value]) => ({ steps: [...steps, position], before: value, after: null })),
    ...found,
  ];
}

/** The items that `others` lacks, or has less often. */
function leftOver(items: readonly Json[], others: readonly Json[]): Item[] {
  const counts = new Map<string, number>();
  for (const text of others.map(canonical)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...items.entries()].filter(([, item]) => {
    const text = canonical(item);
    const count = counts.get(text) ?? 0;
    counts.set(text, count - 1);
    return count <= 0 && item !== null;
  });
}

/** Equal for values that have no differences. */
function canonical(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonical).sort().join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => [JSON.stringify(key), canonical(item)]);
  return `{${members.filter(([, text]) => text !== "null" && text !== "[]").sort()}}`;
}

function identityOf(value: Json): string | undefined {
  const key = IDENTITIES.find((name) => typeof memberAt(value, [name]) === "string");
  return key && `${key} ${memberAt(value, [key])}`;
}

/** Objects that agree on at least half of their members. */
function areAlike(a: Json, b: Json): boolean {
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys({ ...a, ...b } satisfies JsonObject);
  return (
    2 * keys.filter((key) => canonical(memberAt(a, [key])) === canonical(memberAt(b, [key]))).length >= keys.length
  );
}
