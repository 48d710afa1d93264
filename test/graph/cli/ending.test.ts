import { once } from "node:events";
import { beforeAll, expect, test, vi } from "vitest";
import { finished, sextant, startSextant } from "../../support/cli.js";
import { edge, node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords, inventory } from "../../support/graph.js";

const IDS = Array.from({ length: 60 }, (_, index) => `r${index}`);
/** Visits 60⁶ nodes, so it ends only if something ends it. */
const ENDLESS = `is(role) ${"{m[]: --> all ".repeat(4)}with(count > 99, --> all)${"}".repeat(4)} | count /m[*].m[*].m[*].m[*].id`;

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    ...IDS.map((id) => node(id, "role")),
    ...IDS.flatMap((from) => IDS.map((to) => edge(from, to))),
    ...Array.from({ length: 5000 }, (_, index) => node(`t${index}`)),
  ]);
});

async function queries() {
  const rows = await cypher(
    "SHOW TRANSACTIONS YIELD currentQuery, currentQueryStatus, database WHERE database <> 'system' RETURN *",
  );
  return rows.filter(({ currentQuery }) => !currentQuery.startsWith("SHOW"));
}

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const untilIdle = () => until(async () => expect(await queries()).toEqual([]));
const untilWalking = () =>
  until(async () =>
    expect(await queries()).toMatchObject([
      { currentQuery: expect.stringContaining("PARENT_OF"), currentQueryStatus: "running" },
    ]),
  );

test("--timeout ends the query on the server, and prints no answer", async () => {
  expect(await sextant(["search", ENDLESS, "--timeout", "1", "--format", "json"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/ran out of time.*\n.*--timeout/),
  });
  await untilIdle();
});

test("Ctrl-C ends the query on the server", async () => {
  const child = startSextant(["search", ENDLESS]);
  const result = finished(child);
  await untilWalking();
  child.kill("SIGINT");
  expect(await result).toMatchObject({ signal: "SIGINT", stdout: "" });
  await untilIdle();
});

test.each([
  ["search", ["search", "all", "--format", "ndjson"]],
  ["export", ["export"]],
  ["cypher", ["cypher", "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN a, b", "--format", "csv"]],
])("%s streams, and a closed pipe ends it quietly", async (_, args) => {
  const child = startSextant(args);
  await once(child.stdout, "readable");
  expect(await queries()).toHaveLength(1);
  child.stdout.destroy();
  expect(await finished(child)).toMatchObject({ code: 0, stderr: "" });
  await untilIdle();
});

test("leaving the library's loop ends the query", async () => {
  for await (const _ of inventory.search("all")) {
    expect(await queries()).toHaveLength(1);
    break;
  }
  await untilIdle();
});
