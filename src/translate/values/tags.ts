import { FIX, TAG_PREFIX } from "../../catalog/properties.js";
import { equalTo } from "../terms/compare.js";
import type { NodeAccess } from "./node.js";
import { hasKey, memberOf } from "./steps.js";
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

  if (!vocabulary.hasFix) {
    return {
      ...keys,
      cypher: pairs,
      types: [],
      shape: { kind: "pairs" },
      equals(literal) {
        if (literal.kind !== "object") return "false";
        const entries = [...new Map(literal.entries)];
        const each = entries.map(
          ([key, value]) => `${keys.hasKey(key)} AND ${equalTo(statement, keys.member(key), value)}`,
        );
        return `(${[`size(${pairs()}) = ${entries.length}`, ...each].join(" AND ")})`;
      },
    };
  }

  // A node from Fix may have no tags at all, or tags that are not text.
  const whole: Value = {
    cypher: () =>
      `CASE WHEN ${node}.${FIX.reported} IS NOT NULL THEN ${access.parsed(FIX.reported)}.tags ` +
      `WHEN ${node} IS NOT NULL THEN apoc.map.fromPairs(${pairs()}) END`,
    types: ["any"],
  };
  if (!vocabulary.isIrregular("tags")) return { ...whole, ...keys };
  return {
    ...whole,
    member: (key, span) => ({ ...memberOf(statement, whole, key, span), types: ["string", "any"] }),
    hasKey: (key) => hasKey(statement, whole, key),
  };
}
