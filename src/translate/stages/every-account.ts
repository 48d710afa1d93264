import { DEFAULT_EDGE } from "../../catalog/properties.js";
import type { Part } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import { symbol } from "../quote.js";
import type { Statement } from "../statement.js";
import { labelled } from "../terms/kinds.js";
import { startAtTag } from "./by-tag.js";
import { isMereFilter, namesIds } from "./smaller-end.js";

// A walk from a common kind up to the accounts often reaches them all, which one match in each is enough to show. Where
// an account has none of its own, only the walk can tell, as an edge may lead into another account.

/** A kind is common if it has one in so many resources. Among fewer, a match takes too long to find. */
const COMMON = 10;
/** Of an account's resources of that kind. Where matches are rarer, the walk from them is short. */
const TRIES = 200;

/** The labels of the first part's kinds, if the search is such a walk. */
export function labelsBelowAccounts(statement: Statement, [first, second]: readonly Part[]): string[] | undefined {
  if (!statement.isForHeldKinds || first?.traversal === undefined || second === undefined) return undefined;
  const { inbound, outbound, from, to } = first.traversal;
  const types = inbound.flat().map(({ text }) => text);
  const isUp = outbound.length === 0 && types.join() === "default" && from <= 1 && to === undefined;
  const isAccounts = second.term.kind === "is" && second.term.kinds.every(({ text }) => text === "account");
  if (!isUp || !isAccounts || !isMereFilter(first) || namesIds(statement, first.term)) return undefined;
  const { vocabulary } = statement;
  const kinds = vocabulary.narrow(undefined, first.term)?.filter(({ held }) => held) ?? [];
  if (kinds.length === 0 || startAtTag(statement, "n", first.term)) return undefined;
  return kinds.flatMap(({ name }) => vocabulary.catalog.kind(name)?.labels.slice(0, 1) ?? []);
}

/** Each adds its clauses. Those that make rows give their variable. */
interface Ways {
  accounts(pipeline: Pipeline): string;
  walk(pipeline: Pipeline): string;
  keepMatches(pipeline: Pipeline, node: string): void;
}

/** Adds a row for each account that the walk reaches, and gives its variable. */
export function accountsAbove(pipeline: Pipeline, labels: readonly string[], ways: Ways): string {
  const [isCommon = "", region = "", below = "", found = "", isAll = "", node = "", gate = ""] = [
    "is_common",
    "m",
    "m",
    "found",
    "is_all",
    "n",
    "gate",
  ].map((prefix) => pipeline.statement.variable(prefix));
  const onlyIf = (condition: string) => `UNWIND CASE WHEN ${condition} THEN [0] ELSE [] END AS ${gate}`;

  const count = labels.map((label) => `COUNT { (:${symbol(label)}) }`).join(" + ");
  pipeline.add(`WITH ${COMMON} * (${count}) >= COUNT { (:Resource) } AS ${isCommon}`);
  pipeline.call([isCommon], (inner) => {
    inner.add(onlyIf(isCommon));
    const account = ways.accounts(inner);
    inner.call([account], (probe) => {
      probe.call([account], (steps) =>
        steps.add(`MATCH (${account})-[:${DEFAULT_EDGE}]->(${region})-[:${DEFAULT_EDGE}]->(${below})\nRETURN ${below}`),
      );
      probe.add(`WITH *\nWHERE ${labelled(below, labels)} AND ${below} <> ${account}\nWITH ${below} LIMIT ${TRIES}`);
      ways.keepMatches(probe, below);
      probe.add(`WITH ${below} LIMIT 1\nRETURN count(*) AS ${found}`);
    });
    inner.add(`WITH *\nWHERE ${found} = 0\nWITH ${found} LIMIT 1\nRETURN count(*) = 0 AS ${isAll}`);
  });
  pipeline.call([isCommon, isAll], (inner) => {
    inner.add(onlyIf(`${isCommon} AND ${isAll}`));
    inner.add(`RETURN ${ways.accounts(inner)} AS ${node}\nUNION ALL\n${onlyIf(`NOT (${isCommon} AND ${isAll})`)}`);
    inner.add(`RETURN ${ways.walk(inner)} AS ${node}`);
  });
  return node;
}
