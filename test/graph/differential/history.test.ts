import { expect, test } from "vitest";
import { Graph } from "../../../src/graph/graph.js";
import { keepDeleted } from "../../../src/ingest/history/record.js";
import { SearchError } from "../../../src/language/search-error.js";
import { diceOf } from "../../support/dice.js";
import { cypher, search, server } from "../../support/graph.js";
import { history } from "../../support/history.js";
import { SORTS } from "./generate/graphs.js";
import { term } from "./generate/terms.js";
import { NOW } from "./generate/values.js";
import { load } from "./load.js";

const FILTERS = Number(process.env.DIFFERENTIAL_SEARCHES ?? 25);

test("a filter finds the same resources in history as it did before they were deleted", {
  timeout: 900_000,
}, async () => {
  const dice = diceOf(Number(process.env.DIFFERENTIAL_SEED ?? 0));
  const place = { dice, graph: await load(SORTS.both(dice)), section: "reported" };
  const found = new Map();
  while (found.size < FILTERS) {
    const text = term(place, 1);
    // Relatives take a walk, and places without a record have no history.
    if (/ancestors|descendants/.test(text)) continue;
    const rows = await search(text, { now: NOW }).catch((error) =>
      error instanceof SearchError ? [] : Promise.reject(error),
    );
    const kept = rows.filter(({ id, metadata }) => metadata.provider_type || place.graph.fromFix.has(id));
    if (kept.length > 0) found.set(text, kept.map(({ id }) => id).sort());
  }

  const graph = await Graph.open(server);
  await keepDeleted(
    graph.write,
    place.graph.nodes.map(({ id }) => id),
  ).finally(() => graph.close());
  await cypher("MATCH (n:Asset) DETACH DELETE n");
  for (const [text, ids] of found) {
    const rows = await history(text, { now: NOW, change: ["deleted"] });
    expect(rows.map(({ resource }) => resource.id).sort(), text).toEqual(ids);
  }
});
