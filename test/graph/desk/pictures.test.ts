import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { chain, edge, node } from "../../support/fix.js";
import { emptyGraph, importRecords } from "../../support/graph.js";
import { testWith } from "../../support/programs.js";
import { got } from "../../support/provider-records.js";

const ODD = String.raw`"]; <b>&amp; \N \l ${"\u0007\uffff"}`;
const SHOWN = String.raw`"]; <b>&amp; \N \l \u0007${"\ufffd"}`;
const many = Array.from({ length: 25 }, (_, index) => `m${index}`);

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    got("EC2::VPC", "vpc-1", {
      Tags: [
        { Key: "Name", Value: ODD },
        { Key: ODD, Value: ODD },
      ],
    }),
    got("EC2::Subnet", "subnet-1", { VpcId: "vpc-1" }),
    got("EC2::Instance", "i-1", { SubnetId: "subnet-1", VpcId: "vpc-1", Options: { Tokens: "optional" } }),
    got("EC2::Volume", "vol-1", { Size: 8 }),
    node("hub", "star", { id: ODD }),
    ...many.flatMap((id) => [node(id, "star"), edge("hub", id, "TRUSTS")]),
    ...["a", "b", "c"].map((id) => node(id, "ring")),
    ...[...chain("a", "b", "c", "b"), edge("a", "c")],
  ]);
});

const printed = async (text, format) => (await sextant(["search", text, "--format", format])).stdout;

/** The text and attributes of an XML document's elements, by their names. */
function elementsOf(python, xml) {
  const program = `import json, sys, xml.etree.ElementTree as tree
print(json.dumps([dict(one.attrib, tag=one.tag.split("}")[-1], text=one.text) for one in tree.parse(sys.stdin.buffer).iter()]))`;
  const all = JSON.parse(execFileSync(python, ["-c", program], { input: xml, encoding: "utf8" }));
  return (name) => all.filter(({ tag }) => tag === name);
}

testWith(["python3"], "an SVG has the results and their merges, an arrow a pair, and names as text", async (python) => {
  const svg = elementsOf(python, await printed("is(network) {inside[]: -[1:]-> all}", "svg"));
  expect(
    svg("text")
      .map(({ text }) => text.trim())
      .sort(),
  ).toEqual(
    [
      SHOWN,
      "aws_vpc",
      "subnet-1",
      "aws_subnet",
      "i-1",
      "aws_ec2_instance",
      "MEMBER_OF_AWS_VPC",
      "PART_OF_SUBNET",
    ].sort(),
  );
});

testWith(["python3"], "many arrows have a legend in place of labels", async (python) => {
  const svg = elementsOf(python, await printed("is(star)", "svg"));
  expect(svg("g").filter((one) => one.class === "edge")).toHaveLength(many.length);
  expect(svg("text").filter(({ text }) => text.includes("TRUSTS"))).toHaveLength(1);
  expect(svg("a").flatMap(Object.values)).toContain(SHOWN);
});

testWith(["python3"], "GraphML has every relationship among the results, and their tags", async (python) => {
  const graphml = elementsOf(python, await printed("is(network, subnet, volume)", "graphml"));
  const data = (key) => graphml("data").flatMap((one) => (one.key === key ? one.text : []));
  expect([data("name"), data("type")]).toEqual([
    ["vol-1", "subnet-1", SHOWN],
    ["MEMBER_OF_AWS_VPC", "DELETE_AFTER", "PARENT_OF"],
  ]);
  expect(data(graphml("key").find((one) => one["attr.name"] === `tags.${SHOWN}`).id)).toEqual([SHOWN]);
});

test("on a cycle no edge is taken for implied", async () => {
  expect((await printed("is(ring)", "dot")).match(/n\d -> n\d/g)).toHaveLength(4);
});

test("a count is no picture", async () => {
  expect(await sextant(["search", "all | count", "--format", "dot"])).toMatchObject({ code: 2, stdout: "" });
});

test("a table has the fields that the search mentions of its results", async () => {
  const search =
    "is(volume) and volume_size > 1 <-- is(region) --> config.Options.{Tokens == optional} and tags.id == null sort age";
  expect((await printed(search, "markdown")).split("\n").filter((_, index) => index !== 1)).toEqual([
    "| kind | name | id | account | region | Tokens | tags.id | ctime |",
    "| aws_ec2_instance | i-1 | i-1 | 111111111111 | us-east-1 | optional |  |  |",
    "",
  ]);
});
