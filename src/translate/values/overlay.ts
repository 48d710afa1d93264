import { didYouMean } from "../../catalog/nearest.js";
import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { Span } from "../../language/tree.js";
import type { Member } from "../shape.js";
import type { Statement } from "../statement.js";
import { anyOf } from "../terms/logic.js";
import { hasKey, memberOf } from "./steps.js";
import { moved, shapeOf, type Value } from "./value.js";

/** A value that a search has put at a path: a merge, a group, a column. */
export interface Placed {
  readonly path: readonly string[];
  readonly value: Value;
  readonly optional?: boolean;
  /** It was merged because a path such as `/ancestors.<kind>` needed it. */
  readonly implied?: boolean;
}

export function membersOf(placed: readonly Placed[]): Member[] {
  return placed.map(({ path, value, optional }) => ({ path, shape: shapeOf(value), optional }));
}

function below(placed: readonly Placed[], name: string): Placed[] {
  return placed.filter(({ path }) => path[0] === name).map((one) => ({ ...one, path: one.path.slice(1) }));
}

/** The value that is placed at a name itself, if there is one. */
function placedAt(inside: readonly Placed[], name: string, span: Span): Value | undefined {
  const whole = inside.filter(({ path }) => path.length === 0);
  if (whole.filter(({ implied }) => !implied).length <= 1) return whole.at(-1)?.value;
  throw new SearchError(span, `Several parts merge ${excerpt(name)}.`, "Give each merge a name of its own.");
}

/** `holder` is an expression that is null where the object that would hold the values is missing. */
function anyIsThere(placed: readonly Placed[], holder: string | undefined): string {
  const held = holder === undefined ? "true" : `${holder} IS NOT NULL`;
  return anyOf(placed.map(({ value, optional }) => (optional ? `${value.cypher()} IS NOT NULL` : held)));
}

function listIn(holder: string | undefined, items: readonly string[]): string {
  const list = `[${items.join(", ")}]`;
  return holder === undefined ? list : `CASE WHEN ${holder} IS NOT NULL THEN ${list} END`;
}

function movedInto(list: string, offset: number, placed: readonly Placed[]): Placed[] {
  return placed.map((one, index) => ({ ...one, value: moved(one.value, `${list}[${index + offset}]`) }));
}

/** An object that consists of placed values alone. Asking it for another key is an error: nothing could match. */
export function record(placed: readonly Placed[], holder?: string): Value {
  const names = placed.flatMap(({ path }) => path.slice(0, 1));
  return {
    cypher: () =>
      listIn(
        holder,
        placed.map(({ value }) => value.cypher()),
      ),
    types: [],
    shape: { kind: "record", members: membersOf(placed) },
    at: (list) => record(movedInto(list, 0, placed), list),
    hasKey: (name) => anyIsThere(below(placed, name), holder),
    member(name, span) {
      const inside = below(placed, name);
      if (inside.length > 0) return placedAt(inside, name, span) ?? record(inside, holder);
      const known = [...new Set(names)].map((one) => excerpt(one)).join(", ");
      throw new SearchError(
        span,
        `There is no ${excerpt(name)} here.`,
        `${didYouMean(name, names)}There are: ${known}.`,
      );
    },
  };
}

/** `base`, a part of `node`, with values placed into it. `isOwn` tells the keys that placed values may nest inside. */
export function overlay(
  statement: Statement,
  node: string,
  base: Value,
  placed: readonly Placed[],
  isOwn: (name: string) => boolean,
): Value {
  if (placed.length === 0) return base;
  const { shape } = base;
  const asSection: Partial<Value> | undefined =
    shape?.kind === "section"
      ? {
          cypher: () => listIn(node, [node, ...placed.map(({ value }) => value.cypher())]),
          shape: { ...shape, merges: membersOf(placed) },
          at: (list) => overlay(statement, `${list}[0]`, moved(base, `${list}[0]`), movedInto(list, 1, placed), isOwn),
        }
      : undefined;
  return {
    ...base,
    ...asSection,
    hasKey(name) {
      const inside = below(placed, name);
      const own = inside.every(({ optional }) => optional) ? [hasKey(statement, base, name)] : [];
      return anyOf([...own, anyIsThere(inside, node)]);
    },
    member(name, span) {
      const inside = below(placed, name);
      if (inside.length === 0) return memberOf(statement, base, name, span);
      const whole = placedAt(inside, name, span);
      if (whole) return whole;
      return isOwn(name)
        ? overlay(statement, node, memberOf(statement, base, name, span), inside, () => false)
        : record(inside, node);
    },
  };
}
