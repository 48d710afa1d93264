import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { ndjson, ndjsonFile, scratchFile } from "../../support/files.js";
import { emptyGraph, importFiles, importRecords } from "../../support/graph.js";
import {
  ACCOUNT,
  armResource,
  asset,
  ec2Row,
  got,
  graphRow,
  listed,
  PLACE,
  searchResult,
  unplaced,
} from "../../support/provider-records.js";
import { recorded } from "../../support/stored.js";

const vpc = got("EC2::VPC", "vpc-1");
const topic = (name, region = "us-east-1", account = ACCOUNT) => `arn:aws:sns:${region}:${account}:${name}`;
const disk = (name, project) => asset("compute/Disk", `zones/us-east1-b/disks/${name}`, {}, project);
const row = (name, group) => graphRow(`Compute/disks/${name}`, {}, {}, group);
const machine = (name) => armResource(`Compute/virtualMachines/${name}`);
const MORE_MACHINES = "https://management.example/subscriptions/s1/providers/Microsoft.Compute/virtualMachines?skip=1";

const PRECIOUS = [
  got("EC2::VPC", "precious-vpc"),
  got("SNS::Topic", topic("precious-topic")),
  disk("precious-disk"),
  row("precious-row"),
  machine("precious-vm"),
];

beforeAll(async () => {
  await emptyGraph();
  await importRecords(PRECIOUS);
});

async function expectRefusal(paths, reason, options = {}) {
  const summary = await importFiles(paths, { complete: true, ...options });
  expect(summary).toMatchObject({ status: "partial", deleted: 0, not_deleted: [expect.stringContaining(reason)] });
  expect((await recorded()).filter((name) => name.startsWith("precious"))).toHaveLength(PRECIOUS.length);
}

function folderWith(name, content) {
  const folder = dirname(ndjsonFile([vpc]));
  writeFileSync(join(folder, name), content);
  return folder;
}

describe("--complete deletes nothing", () => {
  const many = ndjson(Array.from({ length: 50 }, (_, index) => got("EC2::VPC", `vpc-${index}`)));

  test.for([
    ["a line that is no JSON", `${ndjson([vpc])}An error occurred (ThrottlingException)\n`],
    ["a provider's error reply", ndjson([vpc, { Error: { Code: "AccessDeniedException" } }])],
    ["a record without an identifier", ndjson([vpc, got("EC2::VPC", "")])],
    ["a document that cannot be parsed", ndjson([vpc]).replace('"{}"', '"{"')],
    ["a file cut inside a record", many.slice(0, -20)],
    ["an array cut between records", `[${JSON.stringify(vpc)},`],
    ["a page cut between records", `{"value": [${JSON.stringify(machine("a"))}`],
    ["a gzip file without its end", gzipSync(many).subarray(0, -6)],
  ])("after %s", ([, content]) => expectRefusal([scratchFile(content)], "could not be read"));

  test("when a folder holds the empty file of a command that failed", () =>
    expectRefusal([folderWith("subnets.json", "")], "could not be read"));

  test("when a folder holds an export in a format that is passed over", () =>
    expectRefusal([folderWith("subnets.yaml", "TypeName: AWS::EC2::Subnet\n")], "subnets.yaml was passed over"));

  test.for([
    [
      "Cloud Control",
      [listed("EC2::VPC", { "vpc-1": {} }, { AccountId: ACCOUNT, Region: "us-east-1", NextToken: "t" })],
    ],
    ["Resource Explorer", [{ Resources: [ec2Row("vpc", "vpc-1")], NextToken: "t" }]],
    ["Cloud Asset", [{ readTime: "2024-01-01T00:00:00Z", assets: [disk("a")], nextPageToken: "t" }]],
    ["Resource Graph", [{ data: [row("a")], skip_token: "t" }]],
    ["Resource Manager", [{ value: [machine("a")], nextLink: MORE_MACHINES }]],
    [
      "one project, though another's is whole",
      [{ results: [searchResult(disk("a"))], nextPageToken: "t" }, { results: [searchResult(disk("b", "lab"))] }],
    ],
    [
      "one Azure type, though another's is whole",
      [{ value: [machine("a")], nextLink: MORE_MACHINES }, { value: [armResource("Compute/snapshots/b")] }],
    ],
  ])("without the last page of %s", ([, pages]) => expectRefusal([ndjsonFile(pages)], "last page is not in the files"));

  test("without the last page of one region, though another's is whole", () => {
    const cut = listed("SNS::Topic", { [topic("a")]: {} }, { NextToken: "t" });
    const whole = listed("SNS::Topic", { [topic("b", "eu-west-1")]: {} }, {});
    return expectRefusal([ndjsonFile([cut]), ndjsonFile([whole])], "last page is not in the files");
  });

  const first = { totalRecords: 3, data: [row("a")], $skipToken: "t" };
  const elsewhere = ["x", "y", "z"].map((name) => row(name, "/subscriptions/s2/resourceGroups/g"));

  test.for([
    ["a page is missing and another is there twice", [first, first, { totalRecords: 3, data: [row("c")] }]],
    ["a total that is written as text is not reached", [{ totalRecords: "3", data: [row("a")] }]],
    ["a cut listing has the total of a whole one", [first, { totalRecords: 3, data: elsewhere }]],
  ])("when %s", ([, pages]) => expectRefusal([ndjsonFile(pages)], "the listing has 3 resources"));

  test.for([
    { Resources: [ec2Row("vpc", "vpc-1")], Count: { Complete: false, TotalResources: 1 } },
    { data: [row("a")], resultTruncated: "true" },
  ])("when the provider cut the listing short (%#)", (page) => expectRefusal([ndjsonFile([page])], "cut this listing"));

  test.for([
    ["--region", unplaced("SNS::Topic", topic("a", "eu-west-1"))],
    ["--region", unplaced("EC2::Subnet", "subnet-1", { AvailabilityZone: "eu-west-1a" })],
    ["--account", unplaced("IAM::Role", "r", { Arn: "arn:aws:iam::222222222222:role/r" })],
  ])("when the resources contradict %s", ([flag, record]) => expectRefusal([ndjsonFile([record])], flag, PLACE));

  test("when the account is known only from a reference, which may be to another account", () => {
    const volume = unplaced("EC2::Volume", "vol-1", { KmsKeyId: `arn:aws:kms:us-east-1:${ACCOUNT}:key/1` });
    return expectRefusal([ndjsonFile([volume])], "give --account", { region: "us-east-1" });
  });

  test("and the command says why, with exit code 3", async () => {
    const { code, stderr } = await sextant(["import", "-", "--complete"], { input: `${ndjson([vpc])}{"Type` });
    expect(code).toBe(3);
    expect(stderr).toContain("--complete deleted nothing: a record that could not be read");
  });
});

describe("--complete goes ahead", () => {
  test("with all the pages, in any order and any files", async () => {
    const pages = [
      { value: [machine("c")] },
      { value: [machine("b")], nextLink: `${MORE_MACHINES}2` },
      { value: [machine("a")], nextLink: MORE_MACHINES },
    ];
    const files = pages.map((page) => ndjsonFile([page]));
    expect(await importFiles(files, { complete: true })).toMatchObject({ status: "done", deleted: 1 });
  });

  test("when the last page is empty and names no place", async () => {
    const pages = [listed("SNS::Topic", { [topic("a")]: {} }, { NextToken: "t" }), listed("SNS::Topic", {}, {})];
    const files = pages.map((page) => ndjsonFile([page]));
    expect(await importFiles(files, { complete: true })).toMatchObject({ status: "done" });
    expect(await recorded()).not.toContain("precious-topic");
  });

  test("with a README beside the exports", async () => {
    expect(await importFiles([folderWith("README.md", "Our exports.\n")], { complete: true })).toMatchObject({
      status: "done",
    });
    expect(await recorded()).not.toContain("precious-vpc");
  });
});
