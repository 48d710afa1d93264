import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { emptyGraph, importRecords } from "../../support/graph.js";
import { changes } from "../../support/history.js";
import { got } from "../../support/provider-records.js";

const group = (...SecurityGroupIngress) => got("EC2::SecurityGroup", "sg-1", { VpcId: "vpc-1", SecurityGroupIngress });
const rule = (FromPort, CidrIp) => ({ IpProtocol: "tcp", FromPort, CidrIp });
const vpc = got("EC2::VPC", "vpc-1");

beforeAll(async () => {
  await emptyGraph();
  const Tags = [{ Key: "Name", Value: "web\u001b[2J" }];
  const machine = got("EC2::Instance", "i-1", { InstanceType: "t3.small", PrivateIpAddress: "10.0.0.7", Tags });
  await importRecords([vpc, group(rule(22, "10.0.0.0/8")), machine, got("EC2::Instance", "i-2")]);
  await importRecords([vpc, group(rule(22, "0.0.0.0/0")), got("EC2::Instance", "i-2")], { complete: true });
});

test("it prints a readable diff, oldest first", async () => {
  const { stdout, stderr } = await sextant(["history", "--since", "1h", "--change", "updated", "--change", "deleted"]);
  expect([stdout.replace(/^\d{4}-[\d-]+T[\d:]+Z/gm, "TIME"), stderr]).toEqual([
    String.raw`TIME  updated  aws_ec2_security_group  sg-1  111111111111 us-east-1
    ~ config.SecurityGroupIngress[0].CidrIp: "10.0.0.0/8" -> "0.0.0.0/0"
TIME  deleted  aws_ec2_instance  web\u001b[2J  i-1  111111111111 us-east-1
`,
    "",
  ]);
});

test("a row has change, at, resource and diff, and a deleted resource its last document", async () => {
  const [row, ...others] = JSON.parse(
    (await sextant(["history", "is(instance)", "--change", "deleted", "--format", "json"])).stdout,
  );
  expect([Object.keys(row), others]).toEqual([["change", "at", "resource", "diff"], []]);
  expect(row.resource).toMatchObject({
    kinds: expect.arrayContaining(["instance"]),
    reported: { config: { InstanceType: "t3.small" } },
  });
  expect(Math.abs(Date.now() - Date.parse(row.at))).toBeLessThan(3_600_000);
});

test.each([
  "is(EC2Instance) and instance_type == t3.small",
  "not is(network, security_group) and tags.Name =~ web",
  "config.InstanceType == t3.small",
  '"10.0.0.7"',
  "id == i-1 and /ancestors.region.reported.id == us-east-1",
  'id("aws/111111111111/us-east-1/AWS::EC2::Instance/i-1")',
])("%s finds a deleted resource", async (search) => {
  expect(await changes(search, { strict: true })).toEqual(["created i-1", "deleted i-1"]);
});

test.each(["id == vpc-1 --> is(security_group)", "/ancestors.network.reported.id == vpc-1"])(
  "%s walks the present graph, and says so",
  async (search) => {
    const { stdout, stderr } = await sextant(["history", search, "--format", "ndjson"]);
    expect(stdout.match(/(?<=^\{"change":")\w+/gm)).toEqual(["created", "updated"]);
    expect(stderr).toContain("finds nothing deleted");
  },
);

test.each([
  [["--until", "1d"], 0, /^No changes\./],
  [["--since", "1y", "--until", "6mo"], 0, /^warning: Nothing is kept from before \d/],
  [["--since", "1d", "--until", "7d"], 2, /--since is later than --until/],
  [["--since", "yesterday"], 2, /Give a duration such as/],
  [["--change", "changed"], 2, /created, updated, deleted/],
  [["all | count"], 2, /without an aggregate or a command/],
])("%j exits with %i and says why there is nothing", async (flags, code, message) => {
  expect(await sextant(["history", ...flags])).toMatchObject({
    code,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
