// For more: SYNC_SEED=0 SYNC_SEEDS=100 npx vitest run --project graph sync/property
import { expect, test } from "vitest";
import { livingEstate, markIn } from "../../support/clouds/living-estate.js";
import { diceOf } from "../../support/dice.js";
import { cypher, emptyGraph } from "../../support/graph.js";
import { column } from "../../support/stored.js";
import { aws, azure, dyingAfter, gcp, inventoryLines, outwaitLeases, states, sync } from "../../support/sync.js";

const FIRST = Number(process.env.SYNC_SEED ?? 0);
const SEEDS = Array.from(
  { length: Number(process.env.SYNC_SEEDS ?? (process.env.SLOW_TESTS ? 3 : 1)) },
  (_, index) => FIRST + index,
);
const ROUNDS = 8;
const FAULTS = ["denied", "throttled", "unavailable", "expired", "reset", "garbled"];
const SOUND = { indexState: "ACTIVE", withdrawn: [], role: "Sextant", view: { tags: true } };
const INDEXES = { "us-east-1": "AGGREGATOR", "eu-west-1": "LOCAL" };

const storedUids = () => column("MATCH (n:Resource) WHERE n.provider_type IS NOT NULL RETURN n.uid");

async function everRead() {
  const rows = await cypher(
    "MATCH (n:Resource) WHERE n.config IS NOT NULL RETURN n.provider_type AS type, n.uid AS uid",
  );
  return new Set(rows.map(({ type, uid }) => `${type} ${markIn(uid)}`));
}

/** Faults of single calls and of whole actions, changes between two calls, and listings that show too little. */
function disturb(estate, dice, read) {
  for (const simulator of [aws, gcp, azure]) {
    const [share, isBroken] = [dice.pick([0, 0.05, 0.3]), new Map()];
    simulator.faults.push(({ action, account, region, type }) => {
      if (dice.chance(0.02)) estate.change();
      const scope = [action, account, region, type].join();
      if (!isBroken.has(scope)) isBroken.set(scope, dice.chance(share / 3) ? dice.pick(FAULTS) : undefined);
      return isBroken.get(scope) ?? (dice.chance(share) ? dice.pick(FAULTS) : undefined);
    });
  }
  for (const paged of [gcp, azure, ...estate.accounts]) paged.pageSizes = dice.pick([[1000], [3, 0, 5], [2]]);
  for (const account of estate.accounts) {
    // Nothing can tell that a resource exists if the index drops it and Cloud Control has never given it.
    for (const resource of account.resources.values()) {
      resource.unindexed = dice.chance(0.2) && read.has(`${resource.type} ${markIn(resource.identifier)}`);
    }
    const troubles = [
      { view: undefined },
      { view: { filter: "service:s3" } },
      { indexes: { "us-east-1": "AGGREGATOR" } },
      { indexes: { "us-east-1": "LOCAL", "eu-west-1": "LOCAL" } },
      { indexState: "UPDATING" },
      { withdrawn: ["codebuild:project", "ec2:volume"] },
      { role: undefined },
    ];
    if (dice.chance(0.4)) Object.assign(account, dice.pick(troubles));
  }
  if (dice.chance(0.25)) azure.unreadable.add(dice.pick(estate.subscriptions).subscriptionId);
}

function calm(estate) {
  for (const simulator of [aws, gcp, azure]) simulator.heal();
  azure.unreadable.clear();
  for (const account of estate.accounts) {
    Object.assign(account, SOUND, { indexes: INDEXES });
    for (const resource of account.resources.values()) resource.unindexed = false;
  }
}

test.each(SEEDS)("seed %i: no living resource is deleted, and one clean run gives the estate", async (seed) => {
  const dice = diceOf(seed);
  const estate = livingEstate({ aws, gcp, azure }, dice);
  dice.some(30, 40, estate.create);
  await sync(estate.sources);

  let deleted = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const before = await storedUids();
    dice.some(3, 12, estate.change);
    disturb(estate, dice, await everRead());
    const filter = dice.pick([{}, {}, {}, { kinds: ["volume", "bucket"] }, { regions: ["global", "eu-west-1"] }]);
    const onto = dyingAfter(dice.chance(0.3) ? dice.below(60) : Number.POSITIVE_INFINITY);
    const options = { onto, allowMassDelete: true, config: { retries: 1 } };
    await sync(
      estate.sources.map((source) => ({ ...source, ...filter })),
      options,
    ).catch((error) => expect(error.message).toBe("killed"));
    await outwaitLeases();
    calm(estate);

    const [living, after] = [new Set(estate.living()), new Set(await storedUids())];
    const lost = before.filter((uid) => !after.has(uid));
    expect(
      lost.filter((uid) => markIn(uid) === undefined || living.has(markIn(uid))),
      `round ${round}`,
    ).toEqual([]);
    deleted += lost.length;
  }
  expect(deleted).toBeGreaterThan(0);

  expect(await sync(estate.sources, { allowMassDelete: true })).toMatchObject({ status: "done" });
  expect([...new Set((await storedUids()).map(markIn))].filter(Boolean).sort()).toEqual(estate.living().sort());
  expect(new Set(Object.values(await states()))).toEqual(new Set(["ok"]));
  const disturbed = await inventoryLines();
  await emptyGraph();
  await sync(estate.sources);
  const fresh = await inventoryLines();
  expect(disturbed.filter((line) => !fresh.includes(line))).toEqual(fresh.filter((line) => !disturbed.includes(line)));
});
