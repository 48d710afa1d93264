import { beforeAll, expect, test } from "vitest";
import { edge, node } from "../../support/fix.js";
import { cypher, driver, emptyGraph, importRecords, translation } from "../../support/graph.js";

const ROLES = Array.from({ length: 300 }, (_, index) => `r${index}`);
const TRUSTS = ROLES.length * (ROLES.length - 1);

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    node("account", "account"),
    node("far", "bucket"),
    ...ROLES.map((id) => node(id, "role")),
    ...ROLES.flatMap((from) => ROLES.filter((to) => to !== from).map((to) => edge(from, to))),
    edge("r299", "far", "default", { level: "read" }),
    edge("r0", "r1", "TRUSTS"),
    edge("r1", "r0", "delete"),
  ]);
  await cypher("CALL db.prepareForReplanning()");
});

const flat = (plan) => [plan, ...plan.children.flatMap(flat)];
const operatorsIn = (plan) => flat(plan).map(({ operatorType }) => operatorType.replace(/@.*/, ""));

async function run(how, text) {
  const { cypher: statement } = await translation(text, { inline: true });
  return driver.executeQuery(`${how} ${statement}`);
}

/** The plan of the statement that Sextant itself sends, with its parameters. */
async function operators(text) {
  const { cypher: statement, parameters } = await translation(text);
  return operatorsIn((await driver.executeQuery(`EXPLAIN ${statement}`, parameters)).summary.plan);
}

const ARROWS = [
  "-[0:]->",
  "-[1:]->",
  "-[2:]->",
  "<-[2:3]-",
  "<-[3]-",
  "<-[0:]->",
  "<-delete[1:4]default->",
  "-default,delete[2:]->",
  "-TRUSTS|PARENT_OF[1:]->",
  "-[2:]{level == read}->",
];
const POSITIONS = [
  (arrow) => `is(role) ${arrow}`,
  (arrow) => `all ${arrow} id == r7 limit 1`,
  (arrow) => `id(r1) ${arrow} id(r2) ${arrow} is(bucket) | count`,
  (arrow) => `is(role) {one: ${arrow} is(bucket), all[]: ${arrow} all {next: ${arrow} id(r3)}}`,
  (arrow) => `is(role) with(count > 2, ${arrow} is(role) with(empty, ${arrow} id(far)))`,
  (arrow) => `is(role) #start ${arrow} /descendants.bucket.reported.name == far sort /ancestors.role.reported.id`,
];

test.each(ARROWS)("%s visits each node once, wherever it stands", async (arrow) => {
  for (const position of POSITIONS) {
    const walks = (await operators(position(arrow))).filter((name) => /VarLength|Repeat|ShortestPath/.test(name));
    expect(new Set(walks), position(arrow)).toEqual(new Set(["VarLengthExpand(Pruning,BFS,All)"]));
  }
});

test("the check would notice a walk that lists every path", async () => {
  const { summary } = await driver.executeQuery(
    "EXPLAIN MATCH (:Asset {uid: 'r0'})-[:PARENT_OF*2..]->(m) RETURN DISTINCT m",
  );
  expect(operatorsIn(summary.plan)).toContain("VarLengthExpand(All)");
});

test.each([
  "id(r1)",
  "id(r1, r2) and is(role)",
  "id == r1",
  "id in [r1, r2]",
  "is(role) and id == r1 and config.x == 1",
  "id == r1 -[0:]-> is(bucket)",
  "id(r1) or id == r2",
])("%s is an index seek", async (text) => {
  const names = await operators(text);
  expect(names.filter((name) => /Seek|Scan/.test(name)).map((name) => name.replace("Unique", ""))).toSatisfy(
    (reads) => reads.length > 0 && reads.every((name) => name === "NodeIndexSeek"),
  );
});

// Work is counted in reads of the store, not timed. A walk takes one pass over the trusts for each start node.
test.each([
  ["id(r0) -[2:]->", 1, 1],
  ["id(r0) <-[0:]->", 301, 2],
  ["id(r0) {far[]: -[2:]-> all, near[]: <-[0:]-> is(role)}", 1, 3],
  ["id(r0, r1, r2) -[2:]->", 1, 3],
  ["id(r0, r1, r2) <-[0:]->", 301, 6],
  ["is(role) {far[]: -[2:]-> all}", 300, 300],
])("among 300 roles that all trust one another, %s gives %i rows in %i passes", async (text, rows, passes) => {
  const { records, summary } = await run("PROFILE", text);
  expect(records).toHaveLength(rows);
  const reads = flat(summary.profile).reduce((sum, { dbHits }) => sum + dbHits, 0);
  expect(reads).toBeLessThan(TRUSTS * passes * 1.2);
});
