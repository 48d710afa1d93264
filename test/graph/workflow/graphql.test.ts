import { beforeAll, expect, test } from "vitest";
import { readOutline } from "../../../src/graph/outline.js";
import { runQuery } from "../../../src/graphql/execute.js";
import { readQuery } from "../../../src/graphql/query.js";
import { schemaOf } from "../../../src/graphql/schema.js";
import { graph } from "../../support/checks.js";
import { sextant } from "../../support/cli.js";
import { loadDemo } from "../../support/demo.js";
import { importRecords, names, search } from "../../support/graph.js";
import { got } from "../../support/provider-records.js";

beforeAll(loadDemo);

async function ask(text, options = {}) {
  const outline = await readOutline(graph);
  let statements = 0;
  const counting = Object.assign(Object.create(graph), { stream: (query) => ++statements && graph.stream(query) });
  const { data } = await runQuery(counting, outline, readQuery(text, schemaOf(outline.catalog)), options);
  return { ...data, statements };
}
const sorted = (resources) => resources.map(({ name }) => name).sort();

test.each([
  ["aws", "accounts", "ec2", "instances", "aws_ec2_instance"],
  ["googleCloud", "projects", "computeEngine", "instances", "gcp_instance"],
  ["azure", "subscriptions", "compute", "virtualMachines", "azure_virtual_machine"],
])("%s gives each machine under its account, and all of them without", async (cloud, accounts, service, list, kind) => {
  const inner = `${service} { ${list} { name metadata { account } } }`;
  const answer = (await ask(`{ ${cloud} { ${accounts} { id ${inner} } ${inner} } }`))[cloud];
  const placed = answer[accounts].flatMap((account) =>
    account[service][list].filter(({ metadata }) => metadata.account === account.id),
  );
  const all = await names(`is(${kind})`);
  expect([sorted(placed), sorted(answer[service][list])]).toEqual([all, all]);
  expect(all.length).toBeGreaterThan(10);
});

test("links give what the same walks do, with as many statements for one row as for all", async () => {
  const fields =
    "name vpc { id } volumes { name } securityGroups { ipPermissionInbounds { fromport ipRanges { id } } }";
  const query = (condition) => ask(`{ aws { accounts { ec2 { instances(condition: ${condition}) { ${fields} } } } } }`);
  const [all, one] = [await query("{}"), await query('{names: "legacy-bastion"}')];
  const instances = ({ aws }) => aws.accounts.flatMap(({ ec2 }) => ec2.instances);
  expect([instances(all).length, instances(one).length, all.statements, one.statements]).toEqual([17, 1, 12, 12]);
  expect(instances(one)[0].securityGroups).toMatchObject([
    { ipPermissionInbounds: [{ fromport: 22, ipRanges: [{ id: "0.0.0.0/0" }, {}] }] },
  ]);
  const walked = await search("is(aws_ec2_instance) {disks[]: --> is(volume), net: <-[1:]- is(network)}");
  expect(
    instances(all)
      .map(({ name, vpc, volumes }) => [name, vpc.id, sorted(volumes)])
      .sort(),
  ).toEqual(
    walked
      .map(({ reported, net, disks }) => [reported.name, net.reported.id, sorted(disks.map((disk) => disk.reported))])
      .sort(),
  );
});

test.each([
  ['{regions: ["us-east-1"]}', "/ancestors.region.reported.id == us-east-1"],
  ['{tags: [{key: "env", value: "prod"}, {key: "owner"}]}', "tags.env == prod and tags.owner != null"],
  [
    '{filter: "volume_size >= 200 or volume_encrypted == false", regions: "eu-west-1"}',
    "(volume_size >= 200 or volume_encrypted == false) and region == eu-west-1",
  ],
])("the condition %s is the term %s", async (condition, term) => {
  const { volumes } = (await ask(`{ aws { ec2 { volumes(condition: ${condition}) { name } } } }`)).aws.ec2;
  expect(sorted(volumes)).toEqual(await names(`is(aws_ec2_volume) and ${term}`));
  expect([volumes.length > 0, volumes.length < 18]).toEqual([true, true]);
});

test("`search` and `related` reach any kind, with fragments, aliases and variables", async () => {
  const text = `query ($name: String!) { search(query: $name) { __typename ...own roles: related(search: "-RUNS_AS-> all") { ... on AWSRole { isAdmin } } } }
    fragment own on EC2Instance { tokens: config(path: "MetadataOptions.HttpTokens") tags }`;
  expect((await ask(text, { variables: { name: "is(instance) and name == legacy-bastion" } })).search).toMatchObject([
    { __typename: "EC2Instance", tokens: "optional", tags: { env: "prod" }, roles: [{ isAdmin: true }] },
  ]);
});

test("a run on some resources narrows the fields of their kind, but for those that must be total", async () => {
  const [{ id }] = await search("is(aws_ec2_route_table) and region == eu-west-1");
  const text =
    '{ aws { network { vpcs(condition: {regions: "eu-west-1"}) { some: routeTables { metadata { id } } all: routeTables @mustBeTotal { id } } } } }';
  const { vpcs } = (await ask(text, { only: new Map([["aws_ec2_route_table", [id]]]) })).aws.network;
  expect(vpcs).toMatchObject([{ some: [{ metadata: { id } }], all: [{}, {}] }]);
});

test("the command prints the answer, and names the place of a slip", async () => {
  const run = (input) => sextant(["graphql", "-"], { input });
  const [right, wrong] = await Promise.all([
    run("{ aws { accounts { id } } }"),
    run('{ aws {\n accounts(condition: {filter: "nme == x"}) { id } } }'),
  ]);
  expect(JSON.parse(right.stdout).data.aws.accounts).toHaveLength(3);
  expect(wrong).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(/-:2:2: .*no field `nme`/) });
});

test("an answer that multiplies beyond the limit is an error, and never a part of one", async () => {
  await importRecords([
    got("EC2::Subnet", "subnet-1"),
    ...Array.from({ length: 70 }, (_, n) => got("EC2::Instance", `i-${n}`, { SubnetId: "subnet-1" })),
  ]);
  const text =
    '{ aws { ec2 { subnets(condition: {ids: "subnet-1"}) { instances { subnets { instances { subnets { instances { id } } } } } } } } }';
  await expect(ask(text)).rejects.toThrow("more than 250000 resources");
});
