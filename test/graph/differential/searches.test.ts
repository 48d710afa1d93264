import { expect, test } from "vitest";
import { CONSTRUCTS, constructsIn } from "./constructs.js";
import { differencesIn, reportOf, roundOf, SEARCHES_PER_ROUND } from "./rounds.js";

// Each seed is one graph and its searches, and a run takes consecutive seeds.
const FIRST_SEED = Number(process.env.DIFFERENTIAL_SEED ?? 0);
const USUAL_SEARCHES = 1000;
const SEARCHES = Number(process.env.DIFFERENTIAL_SEARCHES ?? USUAL_SEARCHES);

const seeds = Array.from({ length: Math.ceil(SEARCHES / SEARCHES_PER_ROUND) }, (_, place) => FIRST_SEED + place);
const searches = [];

test.for(seeds)("Neo4j answers the searches of seed %i as the evaluator does", { timeout: 900_000 }, async (seed) => {
  const round = await roundOf(seed);
  searches.push(...round.searches);
  const [found] = await differencesIn(round);
  if (found) expect.fail(await reportOf(round, found));
});

test("most of the searches select some nodes but not all", () => {
  const count = (flag) => searches.filter((search) => search[flag]).length;
  console.info(`${searches.length} searches: ${count("isSelective")} selective, ${count("isRefused")} refused`);
  expect(count("isSelective") / searches.length).toBeGreaterThan(2 / 3);
});

test.skipIf(SEARCHES < USUAL_SEARCHES)("each construct was generated in each place that allows it", () => {
  const generated = new Set(searches.filter(({ isRefused }) => !isRefused).flatMap(constructsIn));
  expect(CONSTRUCTS.filter((construct) => !generated.has(construct))).toEqual([]);
});
