import { beforeAll, expect, test } from "vitest";
import { chain, edge, node } from "../../support/fix.js";
import { emptyGraph, importRecords, search } from "../../support/graph.js";

// The examples of Fix's manual, on a graph in which each has matches and near misses.

const INSTANCE = ["aws_ec2_instance", "instance"];
const VOLUME = ["aws_ec2_volume", "volume"];
const some = (nested) => ({ some: { nested } });

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    node("aws", "cloud"),
    node("dev", ["aws_account", "account"], { name: "engineering" }),
    node("prod", ["aws_account", "account"], { name: "sunshine" }),
    node("old", ["aws_account", "account"], { name: "sunset" }),
    node("east", ["aws_region", "region"]),
    node("global", ["aws_region", "region"]),
    node(
      "i1",
      INSTANCE,
      { name: "sunrise", instance_type: "m5a.large", instance_cores: 2, cpu_count: 4 },
      { desired: { clean: true } },
    ),
    node(
      "i2",
      INSTANCE,
      { instance_type: "c5.xlarge", instance_cores: 4, cpu_count: 4 },
      { desired: { clean: false } },
    ),
    node("i3", ["gcp_instance", "instance"], { instance_cores: 8, cpu_count: 2 }, { desired: { clean: true } }),
    node("v1", VOLUME, { name: "foo", tags: { owner: "ops" } }),
    node("v2", VOLUME, { name: "other", tags: { owner: null } }),
    node("v3", VOLUME, { tags: {} }),
    node("lb1", "load_balancer", { public_ip_address: "167.123.4.5" }),
    node("lb2", "load_balancer", { public_ip_address: "167.124.0.0" }),
    node("group", "aws_alb_target_groups"),
    node("profile", "aws_iam_instance_profile"),
    node("xyz", "thing", { answer: 42, test: [1, 2, 3, 4], ...some({ prop: 42 }) }),
    node("dotted", "thing", { test: [0, 101], some: { "non.compliant.key": { prop: 42 } } }),
    node("numbers", "thing", some([1, 2, 3])),
    node("objects", "thing", some([{ prop: 1 }, { prop: 2 }, { prop: 3 }])),
    ...chain("aws", "dev", "east", "i1", "v1"),
    ...chain("aws", "prod", "global", "i2", "v2"),
    ...chain("aws", "old"),
    ...chain("profile", "i1", "group"),
    edge("v1", "i1", "delete"),
    edge("i1", "profile", "delete"),
    edge("east", "v1", "delete"),
  ]);
});

const ids = async (text, options = {}) =>
  (await search(text, options))
    .map(({ id }) => id)
    .sort()
    .join(" ");

test.each([
  ["is(instance)", "i1 i2 i3"],
  ["is(aws_ec2_instance)", "i1 i2"],
  ["id(xyz)", "xyz"],
  ["is(thing) and answer!=42", "dotted numbers objects"],
  ["some.nested.prop == 42", "xyz"],
  ["some.`non.compliant.key`.prop == 42", "dotted"],
  ["some.nested[0] == 1 and some.nested[2] == 3", "numbers"],
  ["some.nested[0].prop == 1", "objects"],
  ["some.nested[0].prop > 2", ""],
  ["some.nested[*].prop > 2", "objects"],
  ["some.nested[*].prop==2", "objects"],
  ["some.nested[*].prop>1", "objects"],
  ["some.nested[*].prop>3", ""],
  ["search cpu_count > 3 and /desired.clean==true", "i1"],
  ["section=reported search cpu_count>3 and /desired.clean==true", "i1"],
  ["section=/ search reported.cpu_count>3 and desired.clean==true", "i1"],
  ["section=desired search /reported.cpu_count>3 and clean==true", "i1"],
  ['name == "sunset"', "old"],
  ["name == sunset", "old"],
  ["instance_cores > 2", "i2 i3"],
  ['name =~ "sun.*"', "i1 old prod"],
  ['name in ["sunset", "sunrise"]', "i1 old"],
  ["id(xyz, dotted) and test all >= 1", "xyz"],
  ["test any > 2", "dotted xyz"],
  ["id(xyz, dotted) and test none > 100", "xyz"],
  ["search name in [sunset, sunrise]", "i1 old"],
  ["search is(instance) and name==sunrise", "i1"],
  ['search is(aws_ec2_instance) and (instance_type=="m5a.large" or instance_cores>2)', "i1 i2"],
  ["search is(instance) and /ancestors.account.reported.name=~engineering", "i1"],
  ["search is(instance) and not /ancestors.account.reported.name==engineering", "i2 i3"],
  ["search is(volume) and has_key(tags, owner)", "v1 v2"],
  ["search is(volume) and tags.owner!=null", "v1"],
  ['search is(load_balancer) and in_subnet(public_ip_address, "167.123.0.0/16")', "lb1"],

  ["is(aws_account) -->", "east global"],
  ["is(aws_ec2_instance) <-- is(aws_region)", "east global"],
  ["is(aws_region) -[0:1]->", "east global i1 i2"],
  ["is(aws_region) and name==global <-[0:1]-", "global prod"],
  ["is(aws_alb_target_groups) <-[2:2]- is(aws_iam_instance_profile)", "profile"],
  ["is(aws_account) and name==sunshine -[0:]->", "global i2 prod v2"],
  ['name="sunset" and is(aws_account) <-[0:]->', "aws old"],
  ["is(instance) -default-> is(volume)", "v1 v2"],
  ["is(volume) and name == foo -delete[1:]->", "i1 profile"],
  ["is(volume) and name==foo -default,delete->", "i1"],
  ["is(volume) limit 1 <-delete[1:1]->", "east i1"],
  ["is(volume) limit 1 <-delete[1:1]default,delete->", "east i1"],
  ["search is(aws_account) -[1:1]->", "east global"],
  ["search is(aws_region) <-->", "dev i1 i2 prod"],
  ["search is(aws_region) <-[1:1]->", "dev i1 i2 prod"],
  ["search is(aws_region) <-[3]->", ""],
  ["search is(aws_region) <-[3:3]->", ""],
  ["search is(aws_region) <-[2]->", "aws group v1 v2"],

  ["search is(volume) and /ancestors.account.reported.id==dev limit 1", "v1"],
  ["search is(volume) {/ancestors.account: <-[1:]- is(account)} /ancestors.account.reported.id==dev", "v1"],
])("%s finds [%s]", async (text, expected) => {
  expect(await ids(text)).toBe(expected);
});

test.each([
  ["/", "reported.cpu_count>3 and desired.clean==true"],
  ["desired", "/reported.cpu_count>3 and clean==true"],
])("the section %s as an option", async (section, text) => {
  expect(await ids(text, { section })).toBe("i1");
});

test.each([
  ["search is(volume) { account: <-[0:]- is(account) } limit 1 | dump", { account: { id: "dev" } }],
  ["search is(volume) { predecessors[]: <-- all } limit 1 | dump", { predecessors: [{ id: "i1" }] }],
  [
    "search is(volume) { account: <-[0:]- is(account), region: <-[0:]- is(region) } limit 1 | dump",
    { account: { reported: { name: "engineering" } }, region: { reported: { name: "east" } } },
  ],
])("%s merges its nodes", async (text, merged) => {
  expect(await search(text)).toMatchObject([{ id: "v1", ...merged }]);
});
