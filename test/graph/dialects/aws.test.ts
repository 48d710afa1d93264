// Each example and table row of Resource Explorer's syntax reference, among resources that nearly match.
import { beforeAll, expect, test } from "vitest";
import { namesIn } from "../../support/dialects.js";
import { emptyGraph, importRecords, warnings } from "../../support/graph.js";
import { summary } from "../../support/oci.js";
import { armResource, asset, explorerRow, got } from "../../support/provider-records.js";

const [OWNER, OTHER] = ["123456789012", "123456789013"];
const APPLICATION = `arn:aws:resource-groups:us-east-1:${OWNER}:group/MyApplicationName/123456789abced`;
const LICENCE = `arn:aws:license-manager:us-east-1:${OWNER}:license-configuration:lic-ecbd5574fd92cb0d312baea26EXAMPLE`;

function row(Name, type, region, resource, tags = {}, account = OWNER) {
  const arn = `arn:aws:${type.split(":")[0]}:${region}:${account}:${resource}`;
  return { ...explorerRow(type, arn, { tags: Name ? { Name, ...tags } : tags }), OwningAccountId: account };
}
const balancer = (kind) =>
  row(kind, `elasticloadbalancing:loadbalancer/${kind}`, "eu-west-2", `loadbalancer/${kind}/${kind}/x`);
const noted = (name, note) => row(name, "sns:topic", "eu-west-2", name, { note });

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    row("a", "ec2:instance", "us-west-2", "instance/i-a", { environment: "production", use: "billing test gamma" }),
    row("b", "ec2:instance", "us-east-1", "instance/i-b", {
      environment: "production-2",
      stage: "production",
      awsApplication: APPLICATION,
    }),
    row(
      "c",
      "ec2:volume",
      "us-west-2",
      "volume/vol-c",
      { environments: "production", use: "test", awsApplication: APPLICATION.replace("Name", "Name2") },
      OTHER,
    ),
    row("d", "ec2:security-group", "us-west-2", "security-group/sg-d", { "comma,literal": "testing" }),
    row("e", "rds:db", "us-east-2", "db:e", { comma: "Billing", scope: "global" }),
    row(undefined, "iam:role", "", "role/untagged"),
    row(undefined, "sqs:queue", "us-west-1", "stacked", { "aws:cloudformation:stack-name": "s" }),
    row("lic", "license-manager:license-configuration", "us-east-1", LICENCE.split(":").slice(5).join(":")),
    row("lic2", "license-manager:license-configuration", "us-east-1", `${LICENCE.split(":").slice(5).join(":")}2`),
    got("Lambda::Permission", "f|p", {}, { account: OWNER, region: "eu-west-2" }),
    ...[balancer("app"), balancer("net")],
    noted("sentence", "This matches only resources with the whole sentence."),
    noted("shuffled", "The whole sentence. This matches only resources with"),
    ...[noted("hyphens", "my-key-word"), noted("spaces", "my key word")],
    ...[noted("backslash", "some_text\\some_more_text"), noted("slash", "some_text/some_more_text")],
    ...[noted("cat", "cat:blue"), noted("star", "a*b=c")],
    asset("compute/Instance", "zones/europe-west3-a/instances/gce", {
      name: "gce",
      labels: { environment: "production" },
    }),
    armResource("Compute/virtualMachines/vm"),
    summary("Vcn", "vcn", {}, "fra"),
  ]);
});

const NOTED = "backslash cat hyphens sentence shuffled slash spaces star";

test.each([
  ["", `a app b c d e p gce lic lic2 net stacked untagged vcn vm ${NOTED}`],
  ["ec2 billing test gamma", "a b c d e"],
  ["test instance service:EC2 region:us-west-2", "a c"],
  ["region:us-east-1 region:us-west-1", ""],
  ["tag.key:environment tag.key:use", "a"],
  ["service:EC2 region:us-west-2,us-east-1", "a b c d"],
  [`accountid:${OWNER} service:ec2`, "a b d"],
  ["application:MyApplicationName", "b"],
  [`application:${APPLICATION}`, "b"],
  [APPLICATION, "b"],
  [`id:${LICENCE}`, "lic"],
  ["region:us-east-1", "b lic lic2"],
  ["us-east-1", "a b c d e lic lic2 stacked vcn"],
  ['"us-east-1" -tag.key:awsApplication', "lic lic2"],
  ["region:global", "untagged"],
  ["global", "e"],
  ["resourcetype:ec2:instance", "a b"],
  ["resourcetype:ec2:security-group,rds:db,iam:role", "d e untagged"],
  ["resourcetype:elasticloadbalancing:loadbalancer/app", "app"],
  ["resourcetype:elasticloadbalancing:loadbalancer", ""],
  ["resourcetype:ec2:v*", "c"],
  ["resourcetype.supports:tags tag:none", "stacked untagged"],
  ["service:ec2", "a b c d"],
  ["service:elasticloadbalancing,license-manager", "app lic lic2 net"],
  ["tag:environment=production", "a gce"],
  ["tag:Environment=Production*,comma=billing", "a b e gce"],
  ["-tag:all", "p untagged vcn vm"],
  ["tag:all -tag.key:Name", "gce stacked"],
  ["tag:none", "p stacked untagged vcn vm"],
  ["tag.key:environment", "a b gce"],
  ["tag.value:production", "a b c gce"],
  ["tag.key:comma\\,literal", "d"],
  ['tag.key:"comma,literal"', "d"],
  ["tag.key:comma,literal", "e"],
  ['"This matches only resources with the whole sentence."', "sentence"],
  ["This matches resources with any of the words.", "sentence shuffled"],
  ['-tag:"environment=production" service:ec2', "b c d"],
  ["region:us-east*", "b e lic lic2"],
  ["test*", "a c d"],
  ["-service:ec2 region:us-*", "e lic lic2 stacked"],
  ["service:ec2 -test", "b d"],
  ["-tag:none region:us-west-1,us-east-1", "b lic lic2"],
  ["region:us-west-1,us-east-1 -tag:none", "b lic lic2"],
  ['"my\\-key\\-word"', "hyphens"],
  ["my-key-word", "hyphens spaces"],
  ['"some_text\\\\some_more_text"', "backslash"],
  ["tag:note=a\\*b\\=c", "star"],
  ["cat:blue", "cat"],
  ["service:compute", "gce vm"],
  ["resourcetype:compute:virtualmachines,oci:vcn,compute.googleapis.com/Instance", "gce vcn vm"],
  ["resourcetype:instance", "a b gce vm"],
])("%s", async (text, expected) => {
  expect((await namesIn("aws", text)).sort()).toEqual(expected.split(" ").filter(Boolean).sort());
});

test("more keywords rank higher", async () => {
  expect(await namesIn("aws", "ec2 billing test gamma")).toEqual(["a", "c", "b", "d", "e"]);
});

test("what looks like a filter and is none is told of", async () => {
  expect(await warnings("regoin:us-east-1", { dialect: "aws" })).toEqual([
    expect.stringMatching(/no filter.*Did you mean region/),
  ]);
});
