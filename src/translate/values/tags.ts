import { FIX, TAG_PREFIX } from "../../catalog/properties.js";
import type { Statement } from "../statement.js";
import { equalTo } from "../terms/compare.js";
import { allOf } from "../terms/logic.js";
import type { NodeAccess } from "./node.js";
import { memberOf } from "./steps.js";
import { once, plain, type Value } from "./value.js";

/** `tags`: one property each on the node, and an object to the search. */
export function tagsValue(access: NodeAccess): Value {
  const { statement, node } = access;
  const { vocabulary } = statement;
  const property = (key: string) => statement.key(node, TAG_PREFIX + key);
  const pairs = once(() => {
    const key = statement.variable("k");
    const pair = `[substring(${key}, ${TAG_PREFIX.length}), ${node}[${key}]]`;
    return `[${key} IN keys(${node}) WHERE ${key} STARTS WITH '${TAG_PREFIX}' | ${pair}]`;
  });
  const keys = {
    member: (key: string) => plain(property(key), "string"),
    hasKey: (key: string) => `${property(key)} IS NOT NULL`,
  };
  const ownMap = () => `WHEN ${node} IS NOT NULL THEN apoc.map.fromPairs(${pairs()})`;

  if (!vocabulary.hasFix) {
    return {
      ...keys,
      cypher: pairs,
      types: [],
      shape: { kind: "pairs" },
      asMap: () => tagMap(statement, () => `CASE ${ownMap()} END`),
      equals(literal) {
        if (literal.kind !== "object") return "false";
        const entries = [...new Map(literal.entries)];
        const each = entries.flatMap(([key, value]) => [keys.hasKey(key), equalTo(statement, keys.member(key), value)]);
        return allOf([`size(${pairs()}) = ${entries.length}`, ...each]);
      },
    };
  }

  // A node from Fix may have no tags at all, or tags that are not text.
  const whole = tagMap(
    statement,
    () => `CASE WHEN ${node}.${FIX.reported} IS NOT NULL THEN ${access.parsed(FIX.reported)}.tags ${ownMap()} END`,
  );
  return vocabulary.isIrregular("tags") ? whole : { ...whole, ...keys };
}

function tagMap(statement: Statement, cypher: () => string): Value {
  const strays = statement.vocabulary.isIrregular("tags");
  return {
    cypher,
    types: [statement.vocabulary.hasFix ? "any" : "map"],
    member: (key, span) => ({
      cypher: memberOf(statement, { cypher, types: ["any"] }, key, span).cypher,
      types: strays ? ["string", "any"] : ["string"],
      strays,
    }),
    at: (other) => tagMap(statement, () => other),
  };
}
