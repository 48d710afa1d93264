import { once } from "node:events";
import { createServer } from "node:net";
import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords } from "../../support/graph.js";

beforeAll(async () => {
  await emptyGraph();
  await importRecords([node("v", ["aws_ec2_volume", "volume"], { volume_size: 8 })]);
});

const NO_SERVER = { env: { NEO4J_URI: "" } };

test("a syntax error shows a caret and what was expected, even with no server", async () => {
  const { code, stdout, stderr } = await sextant(["search", "is(volume) and volume_size >"], NO_SERVER);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: Expected a value.*\n {2}is\(volume\) and volume_size >\n {30}\^\n/);
});

test.each([
  ["is(volumes)", "Did you mean volume?"],
  ["is(volume) -delet-> all", "Did you mean delete"],
  ["/ancestors.acount.reported.id == 1", "Did you mean account?"],
  ["is(volume) and volume_size > big", "Write a number"],
  ['name =~ "a("', "regular expression"],
  [String.raw`name =~ "\p{InNoSuchBlock}"`, "regular expression"],
  ["is(volume) with_usage(7d, cpu)", "does not collect"],
])("%s is refused, and does not read as no results", async (text, hint) => {
  expect(await sextant(["search", text, "--format", "json"])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
});

test("an unknown field is a warning, and an error under --strict", async () => {
  const args = ["search", "is(volume) and volume_sise > 1", "--format", "json"];
  const stderr = expect.stringContaining("Did you mean volume_size?");
  expect(await sextant(args)).toMatchObject({ code: 0, stdout: "[]\n", stderr });
  expect(await sextant([...args, "--strict"])).toMatchObject({ code: 2, stdout: "", stderr });
});

test("mixing and with or is warned of", async () => {
  expect((await sextant(["search", "id(v) or id(w) and id(x)"])).stderr).toMatch(/^warning: .*`and`/);
});

test("explain --parse needs no server, and judges no names", async () => {
  expect(await sextant(["explain", "--parse", "is(nonsense) and a=1 or not b=x"], NO_SERVER)).toMatchObject({
    code: 0,
    stdout: '((is(nonsense) and a == 1) or not b == "x")\n',
  });
});

test("a search that starts with an arrow is no flag", async () => {
  expect(await sextant(["explain", "--parse", "-[0:]-> is(volume)"], NO_SERVER)).toMatchObject({ code: 0 });
  expect(await sextant(["search", "--> is(volume)", "--format", "json"])).toMatchObject({ code: 0, stdout: "[]\n" });
});

test("a wrong password is named with its remedy, and not printed", async () => {
  const { code, stderr } = await sextant(["search", "all"], { env: { NEO4J_PASSWORD: "not-this-one" } });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/refused the user name or password.*\n.*NEO4J_PASSWORD/)]);
  expect(stderr).not.toContain("not-this-one");
});

test.each(["bolt", "neo4j"])("a %s:// server that is silent, or gone, is named with its remedy", async (scheme) => {
  const silent = createServer((socket) => socket.on("error", () => {}).resume()).listen(0, "127.0.0.1");
  await once(silent, "listening");
  const uri = `${scheme}://127.0.0.1:${silent.address().port}`;
  const named = {
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`${uri} .*\nStart it, or correct NEO4J_URI`)),
  };
  expect(await sextant(["search", "all"], { env: { NEO4J_URI: uri } })).toMatchObject(named);
  await new Promise((resolve) => silent.close(resolve));
  expect(await sextant(["search", "all"], { env: { NEO4J_URI: uri } })).toMatchObject(named);
});

test("a managed Neo4j that is stopped is named with its remedy", async () => {
  expect(await sextant(["search", "all"], NO_SERVER)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("sextant db start"),
  });
  expect(await sextant(["db", "status"], NO_SERVER)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("is stopped"),
  });
});

test("db reset wants a yes, and never erases a server of the user's", async () => {
  expect(await sextant(["db", "reset"], NO_SERVER)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--yes"),
  });
  expect(await sextant(["db", "reset", "--yes"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Unset NEO4J_URI"),
  });
});

test.each([
  "MATCH (n) DETACH DELETE n",
  "PROFILE MATCH (n) SET n.x = 1",
  "CREATE INDEX FOR (n:Asset) ON (n.x)",
  "CREATE USER someone SET PASSWORD 'dummy-password'",
  "CALL apoc.cypher.doIt('MATCH (n) DETACH DELETE n', {})",
])("cypher refuses %s", async (statement) => {
  expect(await sextant(["cypher", statement])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("only reads"),
  });
  expect(await cypher("MATCH (n:Resource) RETURN n.uid AS uid, n.x AS x")).toEqual([{ uid: "v", x: null }]);
});

test.each([
  [["search"]],
  [["search", "all", "--format", "xml"]],
  [["search", "all", "--timeout", "soon"]],
  [["serach"]],
  [["kinds", "volumes"]],
])("the wrong call %j exits with 2", async (args) => {
  expect(await sextant(args)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(/^error: /) });
});

test("a missing APOC function is named with its remedy", async () => {
  expect(await sextant(["cypher", "RETURN apoc.not.installed()"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Install the APOC Core plugin"),
  });
});
