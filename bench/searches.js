// Times each search against its hand-written Cypher. Both go through one driver, and Sextant's time includes translating.
import { deepStrictEqual, ok } from "node:assert";
import { Graph } from "../dist/graph/graph.js";
import { readOutline } from "../dist/graph/outline.js";
import { toDriver } from "../dist/graph/values.js";
import { PreparedSearch } from "../dist/search/search.js";
import { median, report, timed } from "./measure.js";
import { PAIRS } from "./search-pairs.js";

/** Quick searches are repeated until they have taken this long, as one run of them is mostly noise. */
const ENOUGH_SECONDS = 3;
const LEAST_ROUNDS = 7;

export async function searches(server, estate) {
  const graph = await Graph.open(server.settings);
  const outline = await readOutline(graph).finally(() => graph.close());
  for (const [name, [search, byHand, given]] of Object.entries(PAIRS)) {
    const sides = [
      () => {
        const { cypher, parameters } = new PreparedSearch(search, outline, { strict: true }).translation;
        return server.run(cypher, toDriver(parameters));
      },
      () => server.run(byHand, given),
    ];
    const [ours, theirs] = [comparable(await sides[0]()), comparable(await sides[1]())];
    ok(ours.length > 0, `${name} finds nothing`);
    deepStrictEqual(ours, theirs, `${name} gives other rows by hand`);

    const times = [[], []];
    for (
      const began = performance.now();
      times[0].length < LEAST_ROUNDS || performance.now() - began < ENOUGH_SECONDS * 1000;
    ) {
      for (const [index, side] of sides.entries()) times[index].push(await timed(side));
    }
    const [sextant, hand] = times.map((some) => 1000 * median(some));
    const detail = `${sextant.toFixed(1)} ms, by hand ${hand.toFixed(1)} ms`;
    report(`${estate}: ${name}`, detail, sextant / hand, { atMost: 1.5 });
  }
}

function comparable(records) {
  const plain = (value) => (Array.isArray(value) ? value.map(plain) : (value?.elementId ?? value));
  return records.map((record) => [...record.values()].map(plain));
}
