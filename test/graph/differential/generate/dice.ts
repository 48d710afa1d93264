import fc from "fast-check";

const SIDES = 2 ** 30;
const throws = () => fc.noBias(fc.nat(SIDES - 1));

function diceOf(draw) {
  const below = (count) => draw(throws) % count;
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    chance: (share) => draw(throws) < share * SIDES,
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, place) => make(place)),
    /** Calls one of the `[weight, make]`. */
    oneOf: (...choices) => pick(choices.flatMap(([weight, make]) => Array(weight).fill(make)))(),
  };
}

/** What `make` builds for a seed. It draws as it goes, so that a search can aim at the graph and at its own merges. */
export function sampleOf(make, seed) {
  const made = fc.gen().map((draw) => make(diceOf(draw)));
  return fc.sample(made, { seed, numRuns: 1 })[0];
}
