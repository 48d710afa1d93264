import { afterAll, afterEach, expect, vi } from "vitest";
import { slowTest } from "../../support/slow.js";
import { differenceOf } from "./judge.js";
import { differencesIn, reportOf, roundOf } from "./rounds.js";

const sabotage = vi.hoisted(() => ({ change: undefined, onlyChanged: false }));

vi.mock("../../../src/translate/translate.js", async (original) => {
  const { translate } = await original();
  return {
    translate(...given) {
      const sound = translate(...given);
      const change = (value) =>
        typeof value === "string" && sabotage.change ? value.replace(...sabotage.change) : value;
      const parameters = Object.entries(sound.parameters).map(([name, value]) => [name, change(value)]);
      const cypher = change(sound.cypher);
      const isSound = cypher === sound.cypher && parameters.every(([name, value]) => value === sound.parameters[name]);
      // Planning a statement that the break leaves alone would only cost time.
      if (isSound && sabotage.onlyChanged) throw new Error("Not broken");
      return { ...sound, cypher, parameters: Object.fromEntries(parameters) };
    },
  };
});

afterAll(() => vi.doUnmock("../../../src/translate/translate.js"));
afterEach(() => Object.assign(sabotage, { change: undefined, onlyChanged: false }));

/** Each is a slip that leaves the statement valid. */
const BREAKS = {
  "`not` of a missing value is unknown": [/, false\)/g, ", null)"],
  "a node on a cycle is its own result": [/WHERE m\d+ <> n\d+/g, "WHERE true"],
  "a node reached twice comes twice": [/WITH DISTINCT (n\d+)/g, "WITH $1"],
  "a range starts one step late": [/(WHERE d\d+) >= /g, "$1 > "],
  "an edge filter drops the nodes on the way": [/via\d+ = d\d+/g, "false"],
  "a merge gives the farthest first": [/ORDER BY (depth\d+),/g, "ORDER BY $1 DESC,"],
  "patterns mind case": [/^\(\?iu\)/, ""],
  "`>=` leaves out its bound": [/ >= \$/g, " > $"],
  "missing values sort last": [/IS NULL THEN 0/g, "IS NULL THEN 9"],
  "deviation is that of a sample": [/stDevP/g, "stDev"],
};

slowTest("the comparison finds a wrong answer for each break of the translator", { timeout: 900_000 }, async () => {
  const unnoticed = new Map(Object.entries(BREAKS));
  for (let seed = 0; seed < 20 && unnoticed.size > 0; seed++) {
    const { graph, searches } = await roundOf(seed);
    for (const [name, change] of unnoticed) {
      for (const search of searches) {
        Object.assign(sabotage, { change, onlyChanged: true });
        if ((await differenceOf(search, graph))?.sort !== "differs") continue;
        Object.assign(sabotage, { change: undefined, onlyChanged: false });
        expect(await differenceOf(search, graph)).toBeUndefined();
        unnoticed.delete(name);
        break;
      }
    }
  }
  expect([...unnoticed.keys()]).toEqual([]);
});

slowTest("a difference is reported with its seed, a short search and a small graph", async () => {
  const round = await roundOf(0);
  sabotage.change = BREAKS["`not` of a missing value is unknown"];
  const [found] = await differencesIn(round);
  const report = (await reportOf(round, found)).split("\n");
  expect(report[0]).toContain("DIFFERENTIAL_SEED=0 ");
  expect(report[1].length).toBeLessThan(120);
  expect(report.filter((line) => line.startsWith("{")).length).toBeOneOf([1, 2, 3]);
});
