import type { Limit, SortKey, Span } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import { asNumber } from "../terms/compare.js";
import { condition } from "../terms/term.js";
import { comparable } from "../values/comparable.js";
import { type Subject, valueAtPath } from "../values/subject.js";
import type { Value } from "../values/value.js";

export type Order = readonly { readonly cypher: string; readonly descending: boolean }[];

export function ascending(...expressions: string[]): Order {
  return expressions.map((cypher) => ({ cypher, descending: false }));
}

export function reversed(order: Order): Order {
  return order.map(({ cypher, descending }) => ({ cypher, descending: !descending }));
}

/** Missing values come first, then booleans, numbers, text, lists and objects. Cypher's own order differs. */
export function rankOf(key: string): string {
  return (
    `CASE WHEN ${key} IS NULL THEN 0 WHEN ${key} IS :: BOOLEAN THEN 1 WHEN ${key} IS :: INTEGER | FLOAT THEN 2 ` +
    `WHEN ${key} IS :: LIST<ANY> THEN 4 WHEN ${key} IS :: MAP THEN 5 ELSE 3 END`
  );
}

/** Inside a provider's document, a number's text is sorted as that number. */
export function orderByValue(pipeline: Pipeline, given: Value, descending: boolean, span: Span): Order {
  const value = comparable(pipeline.statement, given, span);
  const cypher = value.loose ? `coalesce(${asNumber(pipeline.statement, value)}, ${value.cypher()})` : value.cypher();
  const key = /^\w+(\.\w+)?$/.test(cypher) && cypher !== "null" ? cypher : pipeline.hoist("key", cypher);
  const mixed = value.types.length > 1 || value.types.includes("any");
  return [mixed ? rankOf(key) : `${key} IS NOT NULL`, key].map((expression) => ({ cypher: expression, descending }));
}

/** Rows that the keys cannot tell apart keep the order that they had. */
export function sorted(pipeline: Pipeline, subject: Subject, keys: readonly SortKey[], before: Order): Order {
  const first = keys.flatMap(({ descending, ...key }) => {
    if ("path" in key) return orderByValue(pipeline, valueAtPath(subject, key.path), descending, key.path.span);
    const each = key.matches.map((term) => `CASE WHEN ${condition(subject, term)} THEN 1 ELSE 0 END`);
    return [{ cypher: pipeline.hoist("key", each.join(" + ")), descending }];
  });
  return [...first, ...before];
}

export function orderBy(order: Order): string {
  const distinct = order.filter((key, index) => order.findIndex(({ cypher }) => cypher === key.cypher) === index);
  const keys = distinct.map(({ cypher, descending }) => (descending ? `${cypher} DESC` : cypher));
  return keys.length > 0 ? `\nORDER BY ${keys.join(", ")}` : "";
}

/**
 * Neo4j plans a subquery up to three times if a later ORDER BY might be served from inside it, and so on down, which
 * takes minutes for merges nested eight deep. A first key that exists only afterwards rules that out.
 */
export function putInOrder(pipeline: Pipeline, order: Order, ending: string): void {
  const barrier = pipeline.height > 1 && order.length > 0 ? [pipeline.statement.variable("same")] : [];
  for (const name of barrier) pipeline.add(`UNWIND [0] AS ${name}`);
  pipeline.add(`WITH *${orderBy([...ascending(...barrier), ...order])}${ending}`);
}

export function limit(pipeline: Pipeline, order: Order, { offset, count }: Limit): void {
  const { statement } = pipeline;
  const skip = offset > 0 ? ` SKIP ${statement.bind(BigInt(offset))}` : "";
  keepFirstGroups(pipeline, order, BigInt(offset) + BigInt(count));
  putInOrder(pipeline, order, `${skip} LIMIT ${statement.bind(BigInt(count))}`);
  pipeline.postponeUnread();
}

/** Neo4j reads every key of every row that it sorts. Only rows with one of the first values of the first key need that. */
function keepFirstGroups(pipeline: Pipeline, order: Order, count: bigint): void {
  const { statement } = pipeline;
  pipeline.read(orderBy(order));
  const node = pipeline.soleVariable;
  // A key may be preceded by its rank.
  const at = order.slice(0, 2).findIndex(({ cypher }) => /^\w+\.\w+$/.test(cypher));
  const key = order[at]?.cypher;
  if (node === undefined || key === undefined || key === `${node}.kind`) return;
  if (at === 1 && ![rankOf(key), `${key} IS NOT NULL`].includes(order[0]?.cypher ?? "")) return;

  const [value, alike] = [statement.variable("key"), statement.variable("alike")];
  const first = order.slice(0, at + 1).map((one) => ({ ...one, cypher: one.cypher.replaceAll(key, value) }));
  pipeline.add(`WITH ${key} AS ${value}, collect(${node}) AS ${alike}${orderBy(first)} LIMIT ${statement.bind(count)}`);
  pipeline.add(`UNWIND ${alike} AS ${node}\nWITH ${node}`);
}
