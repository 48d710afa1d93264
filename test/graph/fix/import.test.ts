import { beforeEach, expect, test } from "vitest";
import { chain, edge, node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords, names, search, warnings } from "../../support/graph.js";

beforeEach(emptyGraph);

test("nodes keep their id, and no hierarchy is made up for them", async () => {
  const summary = await importRecords([
    node("Vol/1", ["aws_ec2_volume", "volume"], { volume_size: 8 }),
    node("w", "widget"),
  ]);
  expect(summary).toMatchObject({ status: "done", added: 2, accounts: [{ cloud: "fix", added: 2 }] });
  expect((await search("all")).map(({ id, ancestors }) => [id, ancestors])).toEqual([
    ["Vol/1", {}],
    ["w", {}],
  ]);
  expect(await names("is(widget)")).toEqual(["w"]);
  expect(await names('id("Vol/1") and is(EBSVolume) and is(aws_resource) and volume_size == "8"')).toEqual(["Vol/1"]);
  expect(await cypher("MATCH (v:EBSVolume) RETURN v.volume_size AS size")).toEqual([{ size: 8 }]);
});

test("everything in a node is searchable at its usual path, and comes back whole", async () => {
  const reported = {
    nested: { list: [{ port: 22 }, [1, "a", null]] },
    numbers: [1, 2.5],
    region: "its own",
    _hidden: 1,
    nothing: null,
    "a.b": true,
    tags: { owner: "ops", count: 3, unset: null },
    config: { Port: "3306" },
  };
  const sections = {
    metadata: { icon: "disk", category: "storage" },
    desired: { clean: true },
    security: { issues: [{ severity: "high" }] },
  };
  await importRecords([node("full", "thing", reported, sections), node("bare")]);
  for (const term of [
    "nested.list[*].port == 22",
    "nested.list[1][1] == a",
    "numbers[*] > 2",
    'region == "its own"',
    "_hidden == 1",
    "has_key(/reported, nothing)",
    "`a.b` == true",
    "tags.owner == ops",
    "tags.count > 2",
    "has_key(tags, unset)",
    "config.Port == 3306",
    "/metadata.icon == disk",
    "/metadata.category == storage",
    "/desired.clean == true",
    "/security.issues[*].severity == high",
  ]) {
    expect(await names(term, { strict: true }), term).toEqual(["full"]);
  }
  const [full] = await search("id(full)");
  expect(full.reported).toEqual({ kind: "thing", id: "full", name: "full", ...reported });
  expect(full).toMatchObject(sections);
});

test("edges keep their type and their nested properties", async () => {
  const grant = { permissions: [{ action: "s3:GetObject", level: "read" }] };
  await importRecords([..."abcd"].map((id) => node(id)));
  await importRecords([
    edge("a", "b", "iam", grant),
    edge("a", "c", "iam"),
    edge("a", "d", "TRUSTS"),
    edge("b", "c", "delete"),
  ]);
  expect(await names("id(a) -iam->")).toEqual(["b", "c"]);
  expect(await names("id(a) -iam{permissions[*].level == read}->")).toEqual(["b"]);
  expect(await names("id(a) -TRUSTS->")).toEqual(["d"]);
  expect(await names("id(b) -delete->")).toEqual(["c"]);
  expect(await names("id(a) -->")).toEqual([]);
});

test("the nearest cloud, account, region and zone are found, whichever file brings the edges", async () => {
  const place = (id, level) => node(id, [`my_${level}`, level], { name: `${id} name` });
  const nodes = [
    place("c", "cloud"),
    place("outer", "account"),
    place("inner", "account"),
    place("r", "region"),
    node("x"),
  ];
  await importRecords(chain("c", "outer", "inner", "r", "x"));
  await importRecords(nodes);
  const at = (id) => ({ reported: { id, name: `${id} name` } });
  expect((await search("id(x)"))[0].ancestors).toEqual({ cloud: at("c"), account: at("inner"), region: at("r") });
  expect(await names("/ancestors.account.reported.id == outer")).toEqual(["inner name"]);
  expect(await names('/ancestors.region.reported.name == "r name"')).toEqual(["x"]);
});

test("a node that states its ancestors is believed, as a search's output has no edges", async () => {
  await importRecords([node("x", "thing", {}, { ancestors: { account: { reported: { id: "123", name: "prod" } } } })]);
  expect(await names("/ancestors.account.reported.id == 123 and /ancestors.account.reported.name == prod")).toEqual([
    "x",
  ]);
});

test("age counts from ctime, not from the text that Fix printed", async () => {
  await importRecords([node("old", "thing", { ctime: "2020-01-01T00:00:00Z", age: "2d" })]);
  expect(await names("age > 3y", { now: new Date("2024-01-01") })).toEqual(["old"]);
  expect(await names("age > 5y", { now: new Date("2024-01-01") })).toEqual([]);
});

test("importing again keeps firstseen, moves lastupdated, and replaces what changed", async () => {
  await importRecords([node("a"), node("b", "aws_vpc", { gone: 1 })], { updateTag: 100 });
  const before = await cypher("MATCH (n:Resource) RETURN n.firstseen AS firstseen");
  const summary = await importRecords([node("a"), node("b", "widget")], { updateTag: 200 });
  expect(summary).toMatchObject({ added: 0, changed: 1, unchanged: 1 });
  expect(await cypher("MATCH (n:Resource {lastupdated: 200}) RETURN n.firstseen AS firstseen")).toEqual(before);
  expect(await names("gone == 1 or is(aws_vpc)")).toEqual([]);
});

test("an edge to a node that is not loaded is named, and shows nothing", async () => {
  const told = [];
  await importRecords([node("a"), edge("a", "lost")], { onWarning: (message) => told.push(message) });
  expect(told).toEqual([expect.stringMatching(/not loaded: 1, among them lost/)]);
  expect(await names("id(a) -[0:]->")).toEqual(["a"]);
});

test("a bad line is reported with its place, and the rest load", async () => {
  const summary = await importRecords([
    node("a"),
    { type: "node", id: "b", reported: {} },
    { type: "node", reported: { kind: "thing" } },
    { ...node("c"), kinds: "thing" },
    { type: "edge", from: "a" },
    edge("a", "a", "x`]->() DELETE"),
  ]);
  expect(summary).toMatchObject({ status: "partial", added: 1 });
  expect(summary.problems.map(({ line, reason }) => [line, reason])).toEqual([
    [2, expect.stringContaining("reported.kind")],
    [3, expect.stringContaining("needs an id")],
    [4, expect.stringContaining("kinds")],
    [5, expect.stringContaining("from and to")],
    [6, expect.stringContaining("edge_type")],
  ]);
});

test("a slip in a field of a kind from Fix is still noticed", async () => {
  await importRecords([node("w", "widget", { colour: "red" })]);
  expect(await warnings("is(widget) and color == red")).toEqual([expect.stringContaining("Did you mean colour?")]);
});

test("secrets are scrubbed from every section and from edges", async () => {
  const planted = "planted-9f2c";
  const keyId = `AKIA${"EXAMPLE1".repeat(2)}`;
  await importRecords([
    node(
      "a",
      "thing",
      { password: planted, tags: { api_key: planted }, env: [{ name: "DB_PASSWORD", value: planted }] },
      { desired: { client_secret: planted } },
    ),
    node("s", "kubernetes_secret", { data: { greeting: planted }, secret_data: { greeting: planted } }),
    node("k", "aws_iam_access_key", { id: keyId }),
    edge("a", "s", "default", { password: planted }),
  ]);
  const stored = JSON.stringify(await cypher("MATCH (n) OPTIONAL MATCH (n)-[r]->() RETURN n, r"));
  expect(stored).not.toContain(planted);
  expect(await names(`id == ${keyId}`)).toEqual(["k"]);
});

test("an integer too large for Neo4j does not hide its document", async () => {
  await importRecords([node("a", "thing", { huge: 1e20, config: { huge: [-1e19], port: 22 } })]);
  expect(await names("huge > 1e19 and config.huge[0] < 0 and config.port == 22")).toEqual(["a"]);
});
