import { fixLines } from "./fix-graph.js";
import { idsOf, providerRecords } from "./provider-records.js";

/** The translator takes other ways for each of these. Each makes the lines of one file to import. */
export const SORTS = {
  "tidy Fix nodes": (dice) => fixLines(dice, { wild: false, size: 8 }),
  "provider records": (dice) => providerRecords(dice, 8),
  "wild Fix nodes": (dice) => fixLines(dice, { wild: true, size: 8 }),
  both(dice) {
    const records = providerRecords(dice, 4);
    return [...records, ...fixLines(dice, { wild: dice.chance(0.5), size: 5, others: idsOf(records) })];
  },
};
