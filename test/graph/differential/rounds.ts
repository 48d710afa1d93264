import { diceOf } from "../../support/dice.js";
import { CONSTRUCTS, constructsIn } from "./constructs.js";
import { SORTS } from "./generate/graphs.js";
import { searchFor } from "./generate/searches.js";
import { differenceOf, expectedOf } from "./judge.js";
import { load } from "./load.js";
import { shrink } from "./shrink.js";

export const SEARCHES_PER_ROUND = 50;
const AT_ONCE = 2;
const USUAL_LENGTH = process.env.SLOW_TESTS ? 60 : 42;
const MOST_TRIES = 3000;

/**
 * Random searches mostly find nothing, which proves little, so most of those are thrown again. So are many long ones:
 * Neo4j's planning, which takes nearly all the time, grows with the length.
 */
function telling(dice, graph, construct) {
  for (let tries = 0; ; tries++) {
    const search = searchFor(dice, graph);
    if (!dice.chance(((USUAL_LENGTH + tries / 20) / search.text.length) ** 1.5)) continue;
    // Some graphs do not allow some constructs.
    const isSought = construct !== undefined && tries < MOST_TRIES;
    if (isSought && !constructsIn(search).includes(construct)) continue;
    const { selected, refused } = expectedOf(search, graph);
    const isSelective = selected > 0 && selected < graph.nodes.length;
    if (isSought && refused) continue;
    if (isSelective || dice.chance(0.1)) return { ...search, isSelective, isRefused: refused !== undefined };
  }
}

/** The constructs that a seed's first searches must hold, so that twenty seeds do not miss a rare one by chance. */
function shareOf(seed) {
  return CONSTRUCTS.filter((_, place) => place % 19 === seed % 19);
}

/** Loads the graph of a seed and makes its searches. Consecutive seeds go through the sorts of graph. */
export async function roundOf(seed) {
  const [sort, make] = Object.entries(SORTS)[seed % Object.keys(SORTS).length];
  const dice = diceOf(seed);
  const lines = make(dice);
  const graph = await load(lines);
  const searches = Array.from({ length: SEARCHES_PER_ROUND }, (_, place) => telling(dice, graph, shareOf(seed)[place]));
  return { seed, sort, lines, graph, searches };
}

/** The searches that Sextant answers otherwise than the evaluator. No more are started once there are `enough`. */
export async function differencesIn({ graph, searches }, enough = 1) {
  const waiting = [...searches];
  const found = [];
  const work = async () => {
    while (waiting.length > 0 && found.length < enough) {
      const search = waiting.shift();
      const difference = await differenceOf(search, graph);
      if (difference) found.push({ search, difference });
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return found;
}

export async function reportOf({ seed, sort, lines }, { search, difference }) {
  const small = await shrink(search, lines, difference.sort);
  return [
    `DIFFERENTIAL_SEED=${seed} DIFFERENTIAL_SEARCHES=${SEARCHES_PER_ROUND} (${sort})`,
    `search:  ${small.search.text}`,
    `section: ${small.search.section}`,
    `${difference.sort}: ${(small.difference ?? difference).detail}`,
    ...small.lines.map((line) => JSON.stringify(line)),
    `as generated: ${search.text}`,
  ].join("\n");
}
