import { didYouMean } from "../../catalog/nearest.js";
import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { Member } from "../shape.js";
import type { Statement } from "../statement.js";
import { hasKey, memberOf } from "./steps.js";
import { shapeOf, type Value } from "./value.js";

/** A value that a search has put at a path: a merge, a group, a column. */
export interface Placed {
  readonly path: readonly string[];
  readonly value: Value;
  readonly optional?: boolean;
}

export function membersOf(placed: readonly Placed[]): Member[] {
  return placed.map(({ path, value, optional }) => ({ path, shape: shapeOf(value), optional }));
}

function below(placed: readonly Placed[], name: string): Placed[] {
  return placed.filter(({ path }) => path[0] === name).map((one) => ({ ...one, path: one.path.slice(1) }));
}

/** An object that consists of placed values alone. Asking it for another key is an error: nothing could match. */
export function record(placed: readonly Placed[]): Value {
  const names = placed.flatMap(({ path }) => path.slice(0, 1));
  return {
    cypher: () => `[${placed.map(({ value }) => value.cypher()).join(", ")}]`,
    types: [],
    shape: { kind: "record", members: membersOf(placed) },
    hasKey: (name) => String(names.includes(name)),
    member(name, span) {
      const inside = below(placed, name);
      if (inside.length > 0) return inside.findLast(({ path }) => path.length === 0)?.value ?? record(inside);
      const known = [...new Set(names)].map((one) => excerpt(one)).join(", ");
      throw new SearchError(
        span,
        `There is no ${excerpt(name)} here.`,
        `${didYouMean(name, names)}There are: ${known}.`,
      );
    },
  };
}

/** `base` with values placed into it. `isOwn` tells the keys of `base` that placed values may nest inside. */
export function overlay(
  statement: Statement,
  base: Value,
  placed: readonly Placed[],
  isOwn: (name: string) => boolean,
): Value {
  if (placed.length === 0) return base;
  return {
    ...base,
    hasKey: (name) => (below(placed, name).length > 0 ? "true" : hasKey(statement, base, name)),
    member(name, span) {
      const inside = below(placed, name);
      if (inside.length === 0) return memberOf(statement, base, name, span);
      const whole = inside.findLast(({ path }) => path.length === 0);
      if (whole) return whole.value;
      return isOwn(name)
        ? overlay(statement, memberOf(statement, base, name, span), inside, () => false)
        : record(inside);
    },
  };
}
