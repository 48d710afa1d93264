import { beforeEach, expect, test } from "vitest";
import { Graph } from "../../../src/graph/graph.js";
import { importFiles as importInto } from "../../../src/ingest/import.js";
import { findInputs } from "../../../src/providers/inputs.js";
import { ndjsonFile, scratchFile } from "../../support/files.js";
import { edge, node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords, names, server } from "../../support/graph.js";
import { changes, history } from "../../support/history.js";
import { armResource, asset, azureId, ec2Row, got, policyOf } from "../../support/provider-records.js";
import { column, count, wholeGraph } from "../../support/stored.js";
import { SECRET } from "../../unit/scrub/fakes.js";

beforeEach(emptyGraph);

const volume = (id, Size, more) => got("EC2::Volume", id, { Size, ...more });
const tags = (given) => ({ Tags: Object.entries(given).map(([Key, Value]) => ({ Key, Value })) });
const LATER = { change: ["updated", "deleted"] };

test("a life: created, updated, deleted and created again, each with the resource as it then was", async () => {
  const other = volume("vol-2", 1);
  for (const sizes of [[8], [16], [32], [], [64]]) {
    await importRecords([other, ...sizes.map((size) => volume("vol-1", size))], { complete: true });
  }
  const rows = await history("id == vol-1");
  expect(rows.map(({ change, resource, diff }) => [change, resource.reported.config.Size, diff])).toEqual([
    ["created", 8, []],
    ["updated", 16, [{ path: "config.Size", before: 8, after: 16 }]],
    ["updated", 32, [{ path: "config.Size", before: 16, after: 32 }]],
    ["deleted", 32, []],
    ["created", 64, []],
  ]);
  expect(await changes("volume_size == 16")).toEqual(["updated vol-1 config.Size", "updated vol-1 config.Size"]);
  expect(await changes(undefined, { since: new Date(rows[2].at), until: new Date(rows[3].at) })).toEqual([
    "updated vol-1 config.Size",
    "deleted vol-1",
  ]);
  expect([
    await names("is(volume)"),
    await names("volume_size == 16"),
    await count("(n) WHERE n:EBSVolume OR n.id STARTS WITH 'vol'"),
  ]).toEqual([["vol-1", "vol-2"], [], 2]);
});

test("a first load stores no history, even where it meets a resource again", async () => {
  const filler = Array.from({ length: 1000 }, (_, index) => got("Some::Thing", `t${index}`));
  await importRecords([volume("vol-1", 8), ...filler, volume("vol-1", 9)]);
  expect([await count("(:SextantHistory)"), await changes("is(volume)")]).toEqual([0, ["created vol-1"]]);
});

test("order, volatile fields, a fuller record and a changed secret are no change, though they are stored", async () => {
  const database = (LatestRestorableTime, VPCSecurityGroups, MasterUserPassword) =>
    got("RDS::DBInstance", "db", { LatestRestorableTime, VPCSecurityGroups, MasterUserPassword });
  await importRecords([database("2026-01-01T00:00:00Z", ["sg-1", "sg-2"], SECRET), ec2Row("volume", "vol-1")]);
  await importRecords([database("2026-01-02T00:00:00Z", ["sg-2", "sg-1"], `${SECRET}2`), volume("vol-1", 8)]);
  expect(await count("(:SextantHistory)")).toBe(0);
  expect(await names("config.LatestRestorableTime =~ 01-02 or volume_size == 8")).toEqual(["db", "vol-1"]);
});

test("a tag's change is told once, and a filter on its old value finds it", async () => {
  await importRecords([volume("vol-1", 8, tags({ env: "prod", "a b": "1", old: "x" }))]);
  await importRecords([volume("vol-1", 8, tags({ "a b": "2", env: "dev", new: "y" }))]);
  expect(await changes("tags.env == prod", LATER)).toEqual(["updated vol-1 tags.`a b` tags.env tags.new tags.old"]);
});

test("no version and no difference holds a secret", async () => {
  const lambda = (Variables) => got("Lambda::Function", "f", { Environment: { Variables } });
  await importRecords([lambda({ STAGE: "a" })]);
  await importRecords([lambda({ STAGE: "b", DB_PASSWORD: SECRET })]);
  await importRecords([got("Lambda::Function", "g")], { complete: true });
  expect(await changes(undefined, LATER)).toEqual([
    expect.stringMatching(/^updated .*DB_PASSWORD/),
    expect.stringMatching(/^deleted/),
  ]);
  expect((await wholeGraph({ stamps: true })).join()).not.toContain(SECRET);
});

test("a policy that is added or dropped is a change of its resource", async () => {
  const [logs, other] = ["logs", "other"].map((name) => asset("storage/Bucket", name, { name }));
  await importRecords([logs, other, policyOf(other)]);
  await importRecords([policyOf(logs)]);
  await importRecords([logs, other, policyOf(other)], { complete: true });
  const binding = { role: "roles/viewer", members: ["allUsers"] };
  expect((await history("is(bucket)", LATER)).map(({ diff }) => diff)).toEqual([
    [{ path: "iam_policy.bindings[0]", before: null, after: binding }],
    [{ path: "iam_policy.bindings[0]", before: binding, after: null }],
  ]);
});

test("a resource inside another's document has its own history", async () => {
  const subnet = (name) => ({ id: azureId(`Network/virtualNetworks/net/subnets/${name}`), name, properties: {} });
  const network = (...subnets) => armResource("Network/virtualNetworks/net", { subnets: subnets.map(subnet) });
  await importRecords([network("web", "db")]);
  await importRecords([network("web")]);
  const rows = await history("is(subnet, network)", LATER);
  expect(rows.map(({ change, resource }) => `${change} ${resource.reported.name}`)).toEqual([
    "updated net",
    "deleted db",
  ]);
});

test("nodes from Fix have a history, in which their age is no change", async () => {
  const graph = (...nodes) => [node("prod", "account"), ...nodes, ...nodes.map(({ id }) => edge("prod", id))];
  await importRecords(
    graph(node("a", "disk", { size: 1, age: "1d" }), node("b", "disk"), node("c", "disk", { age: "1d" })),
  );
  await importRecords(graph(node("a", "disk", { size: 2, age: "2d" }), node("c", "disk", { age: "2d" })), {
    complete: true,
  });
  expect(await changes("is(disk)", LATER)).toEqual(["updated a size", "deleted b"]);
});

test("history is written with its change, or neither is", async () => {
  await importRecords([volume("vol-1", 8)]);
  const graph = await Graph.open(server);
  const transaction = (work) =>
    graph.transaction((run) =>
      work((name, ...rest) => (name === "write/nodes" ? Promise.reject(new Error("killed")) : run(name, ...rest))),
    );
  const inputs = await findInputs([ndjsonFile([volume("vol-1", 9)])]);
  const failing = importInto(Object.assign(Object.create(graph), { transaction }), inputs, {}, { progress() {} });
  await expect(failing.finally(() => graph.close())).rejects.toThrow("killed");
  expect([await count("(:SextantHistory)"), await column("MATCH (n:EBSVolume) RETURN n.volume_size")]).toEqual([
    0,
    [8],
  ]);
});

test("history is pruned after 90 days, or after what a file last said", async () => {
  const age = (days) =>
    cypher(
      `MATCH (n:SextantHistory|Resource) SET n._until = n._until - $by, n.firstseen = n.firstseen - $by,
         n.was_firstseen = n.was_firstseen - $by
       WITH count(*) AS moved MATCH (format:SextantFormat) SET format.history_from = format.history_from - $by`,
      { by: BigInt(days * 86_400_000) },
    );
  await importRecords([volume("vol-1", 1)]);
  await importRecords([volume("vol-1", 2)]);
  await age(89);
  await importRecords([volume("vol-1", 3)]);
  expect(await changes()).toHaveLength(3);
  await age(2);
  await importRecords([volume("vol-1", 3)]);
  expect([await changes(), await count("(:SextantHistory)")]).toEqual([["updated vol-1 config.Size"], 1]);

  await importRecords([volume("vol-1", 3)], { config: scratchFile("history_days: 365", "sextant.yaml") });
  await age(200);
  await importRecords([volume("vol-1", 3)]);
  expect(await changes()).toHaveLength(1);
  await importRecords([volume("vol-1", 4)], { config: scratchFile("history_days: 0", "sextant.yaml") });
  expect(await count("(:SextantHistory)")).toBe(0);
});

test("text that nests without end fails no import", async () => {
  const deep = (depth) => got("Some::Thing", "t", { Note: `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}` });
  for (const depth of [1, 1500, 50_000]) await importRecords([deep(depth)]);
  expect(await names("is(aws_some_thing)")).toEqual(["t"]);
});
