import { expect } from "vitest";
import { driver, translation } from "../../support/graph.js";
import { slowTest } from "../../support/slow.js";
import { NOW } from "./generate/values.js";
import { roundOf } from "./rounds.js";

const operatorsIn = (plan) => [plan.operatorType.replace(/@.*/, ""), ...plan.children.flatMap(operatorsIn)];

slowTest.for([3])("no generated search of seed %i is planned to list every path", async (seed) => {
  const walks = new Set();
  for (const { text, section, isRefused } of (await roundOf(seed)).searches) {
    if (isRefused) continue;
    const { cypher } = await translation(text, { section, now: NOW, inline: true });
    if (!/\*\d\.\./.test(cypher)) continue;
    const { summary } = await driver.executeQuery(`EXPLAIN ${cypher}`);
    for (const name of operatorsIn(summary.plan)) if (name.startsWith("VarLength")) walks.add(name);
    expect([...walks], text).not.toContain("VarLengthExpand(All)");
  }
  expect([...walks]).toContain("VarLengthExpand(Pruning,BFS,All)");
});
