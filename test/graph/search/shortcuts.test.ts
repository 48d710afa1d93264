// The rewrites that save work. The differential tests hold them to the same rows on generated graphs.
import { beforeAll, describe, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { emptyGraph, importRecords, names, search, translation } from "../../support/graph.js";
import { got } from "../../support/provider-records.js";

const machine = (id, SubnetId, more = {}) =>
  got("EC2::Instance", id, { SubnetId, Volumes: [{ VolumeId: `vol-${id}` }], ...more });
const cypherOf = async (text, options) => (await translation(text, options)).cypher;

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    ...["subnet-1", "subnet-2"].map((id) => got("EC2::Subnet", id, { VpcId: "vpc-1" })),
    got("EC2::VPC", "vpc-1"),
    machine("a", "subnet-1", { Note: 'say "é\\"', Options: { Tokens: "optional", Hops: "2", On: true } }),
    machine("b", "subnet-1", { Options: { Tokens: "required", Hops: 2 }, Other: { Tokens: "optional" }, List: ["x"] }),
    ...["vol-a", "vol-b"].map((id) => got("EC2::Volume", id, { Size: 8 })),
    got("EC2::SecurityGroup", "sg-1", { SecurityGroupIngress: [{ IpProtocol: "-1", CidrIp: "0.0.0.0/0" }] }),
  ]);
});

test.each([
  ["config.Options.Tokens == optional", ["a"], true],
  ["config.Options.Tokens in [optional, required]", ["a", "b"], true],
  ["config.Options.On == true", ["a"], true],
  [String.raw`config.Note == "say \"é\\\""`, ["a"], true],
  ["config.List[*] == x", ["b"], true],
  ["config.List any == x", ["b"], true],
  ["config.List all == y", ["a"], false],
  ['config.Options.Hops == "2"', ["a", "b"], false],
  ["config.Options.Tokens != optional", ["b"], false],
  ["not config.Options.Tokens == optional", ["b"], false],
  ["config.Options.On == null", ["b"], false],
])("%s finds %j; documents are sifted first: %s", async (term, found, isSifted) => {
  const text = `is(instance) and ${term}`;
  expect([await names(text), (await cypherOf(text)).includes("CONTAINS")]).toEqual([found, isSifted]);
});

test.each([
  ["is(instance) <-- id == subnet-1", ["subnet-1"]],
  ["is(instance) <-- id in [subnet-2, vpc-1]", []],
  ["is(volume) <-[3:]- id in [vpc-1, subnet-1]", ["vpc-1"]],
  ["is(subnet) <-[0:]- id == subnet-2", ["subnet-2"]],
  ["is(instance) and name == b --> id in [vol-a, vol-b] <-- is(instance)", ["b"]],
  ["kind ~ permission -MEMBER_OF_EC2_SECURITY_GROUP-> id == sg-1", []],
  ["is(IpRule) -MEMBER_OF_EC2_SECURITY_GROUP-> id == sg-1", ["sg-1"]],
])("%s starts at the ids, and finds %j", async (text, found) => {
  expect(await cypherOf(text)).toMatch(/^MATCH \(n1:Asset\)\nWHERE NOT n1:Placeholder\s+AND n1\.id /);
  expect(await names(text)).toEqual(found);
});

test("a merge runs after a limit that does not read it, before one that does, and not at all if nothing does", async () => {
  const merge = "is(instance) {disk: --> is(volume)}";
  expect(await cypherOf(`${merge} sort name limit 1`)).toMatch(/LIMIT.*CALL/s);
  expect(await search(`${merge} sort name limit 1`)).toMatchObject([{ disk: { reported: { id: "vol-a" } } }]);
  expect(await names(`${merge} sort /disk.reported.id desc limit 1`)).toEqual(["b"]);
  expect(await cypherOf(`${merge} | count`)).not.toContain("CALL");
  expect(await cypherOf(`${merge} <-- name == merged1`, { inline: true })).not.toContain("AS merged1");
});

test("a table fetches no documents, and a statement to paste has the kinds that are not loaded yet", async () => {
  const { stdout } = await sextant(["search", "is(instance) {disk: --> is(volume)}", "--format", "csv"]);
  expect(stdout).toContain("aws_ec2_instance,a,a,111111111111,us-east-1,vol-a");
  expect(await cypherOf("is(instance)", { shows: "identity" })).toContain("RETURN n1 {.uid");
  expect(await cypherOf("is(instance)")).not.toContain("GCPInstance");
  expect(await cypherOf("is(instance)", { inline: true })).toContain("GCPInstance");
});

describe("a search for a tag's value", () => {
  const volume = (id, Tags) => got("EC2::Volume", id, { Tags });
  const long = "x".repeat(3000);

  beforeAll(() =>
    importRecords([
      volume("vol-1", { env: "prod", "a:b": "c", a: "b:c", long }),
      volume("vol-2", { env: "10", a: "b:c" }),
      { name: "//storage.googleapis.com/logs", asset_type: "storage.googleapis.com/Bucket", ...labelled("prod") },
    ]),
  );
  const labelled = (env) => ({ ancestors: ["projects/1"], resource: { data: { name: "logs", labels: { env } } } });

  test.each([
    ["tags.env == prod", ["logs", "vol-1"], true],
    ["tags.env in [prod, 10] and is(volume)", ["vol-1", "vol-2"], true],
    ["tags.`a:b` == c", ["vol-1"], true],
    ["is(bucket) and tags.env == prod", ["logs"], false],
    ["tags.env == prod and id == vol-1", ["vol-1"], false],
    ["is(volume) and tags.env in [10, null]", ["vol-2", "vol-a", "vol-b"], false],
    [`tags.long == ${long}`, ["vol-1"], false],
  ])("case %#: the same rows, whether or not it starts at the tag's node", async (text, found, startsThere) => {
    expect([await names(text), (await cypherOf(text)).includes("TAGGED")]).toEqual([found, startsThere]);
  });
});

test.each([
  ["is(volume) sort volume_size desc, name desc limit 1", ["vol-b"]],
  ["is(volume) sort volume_size limit 1, 2", ["vol-2", "vol-a"]],
  ["is(volume) | tail 1", ["vol-b"]],
])("%s sorts only the rows of the first values, and finds %j", async (text, found) => {
  expect([await names(text), (await cypherOf(text)).includes("collect(n1)")]).toEqual([found, true]);
});

describe("a walk from a common kind up to the accounts", () => {
  const [FIRST, SECOND] = ["111111111111", "222222222222"];
  const task = (id, account, more) => got("ECS::TaskDefinition", id, { Family: id, ...more }, { account });

  beforeAll(async () => {
    await emptyGraph();
    await importRecords([
      got("IAM::Role", "shared"),
      task("own", FIRST, { Cpu: "256" }),
      task("borrower", SECOND, { Cpu: "256", TaskRoleArn: `arn:aws:iam::${FIRST}:role/shared` }),
      task("alone", SECOND, { Cpu: "512" }),
    ]);
  });

  test.each([
    ["config.Cpu == 256", [FIRST, SECOND]],
    ["config.Family == own", [FIRST]],
    ["config.Family == alone", [SECOND]],
    ["config.Family == borrower", [FIRST, SECOND]],
    ["config.Family == nothing", []],
  ])("with %s gives the accounts that a plain walk gives", async (term, found) => {
    const [quick, plain] = ["0:", "0:99"].map(
      (range) => `is(aws_ecs_task_definition) and ${term} <-[${range}]- is(account)`,
    );
    expect([await cypherOf(quick), await cypherOf(plain)].map((one) => one.includes("is_all"))).toEqual([true, false]);
    expect([await names(quick), await names(plain)]).toEqual([found, found]);
  });
});
