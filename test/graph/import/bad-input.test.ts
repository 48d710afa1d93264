import { beforeEach, describe, expect, test } from "vitest";
import { MAX_IDENTIFIER_LENGTH, MAX_RECORD_DEPTH, MAX_RECORD_LENGTH } from "../../../src/limits.js";
import { sextant } from "../../support/cli.js";
import { ndjson, ndjsonFile, scratchFile } from "../../support/files.js";
import { emptyGraph, importFiles, importRecords } from "../../support/graph.js";
import { ACCOUNT, asset, got, graphRow, PLACE, unplaced } from "../../support/provider-records.js";
import { column, count, node, recorded } from "../../support/stored.js";

beforeEach(emptyGraph);

const [first, last] = [got("EC2::VPC", "vpc-1"), got("EC2::VPC", "vpc-2")];
const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`);

test("a bad record is reported with its file and line, the rest load, and the exit code is 3", async () => {
  const file = scratchFile(`${ndjson([first])}\n{"TypeName": oops}\n${ndjson([{ hello: "world" }, last])}`);
  const { code, stdout, stderr } = await sextant(["import", file]);
  expect(code).toBe(3);
  expect(stderr).toContain(`${file}:3: not valid JSON`);
  expect(stderr).toContain(`${file}:4: this is no record of`);
  expect(stdout).toContain("Imported 2 records, with 2 problems");
  expect(await recorded()).toEqual(["vpc-1", "vpc-2"]);
});

test("a bad element of a pretty-printed page is reported with its own line", async () => {
  const text = JSON.stringify({ data: [{ type: "microsoft.compute/disks" }, graphRow("Compute/disks/os")] }, null, 2);
  const { problems } = await importFiles([scratchFile(text)]);
  expect(problems).toMatchObject([{ line: 3, reason: expect.stringContaining("project the id column") }]);
  expect(await recorded()).toEqual(["os"]);
});

test("an unknown format is exit code 2, names the accepted ones, and stops the other files too", async () => {
  const { code, stderr } = await sextant(["import", ndjsonFile([first]), scratchFile("id,name\n1,web\n", "a.csv")]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/a\.csv is in no format.*Cloud Control.*Resource Explorer.*Cloud Asset.*Resource Graph/s);
  expect(await count("()")).toBe(0);
});

test("a missing file and an empty one are refused by name", async () => {
  await expect(importFiles(["no-such.json"])).rejects.toThrow("Cannot read no-such.json: no such file or folder");
  await expect(importFiles([scratchFile("\n")])).rejects.toThrow("export.json is empty");
});

test("records over the limits are refused by the limit's name, and their neighbours load", async () => {
  const { problems } = await importRecords([
    first,
    graphRow("Compute/disks/long", { text: "x".repeat(MAX_RECORD_LENGTH) }),
    graphRow("Compute/disks/deep", nested(MAX_RECORD_DEPTH)),
    got("EC2::VPC", "v".repeat(MAX_IDENTIFIER_LENGTH + 1)),
    graphRow("Compute/disks/within", nested(MAX_RECORD_DEPTH - 1)),
  ]);
  expect(problems.map(({ line, reason }) => `${line} ${/limit of \d+/.exec(reason)}`)).toEqual([
    `2 limit of ${MAX_RECORD_LENGTH}`,
    `3 limit of ${MAX_RECORD_DEPTH}`,
    `4 limit of ${MAX_IDENTIFIER_LENGTH}`,
  ]);
  expect(await recorded()).toEqual(["vpc-1", "within"]);
});

test("the longest identifier loads in any script, and so do references of that length", async () => {
  const id = "語".repeat(MAX_IDENTIFIER_LENGTH);
  expect(await importRecords([got("EC2::VPC", id), got("EC2::Subnet", "s", { VpcId: id })])).toMatchObject({
    added: 2,
  });
  expect(await count("(:EC2Subnet)-[:MEMBER_OF_AWS_VPC]->(:AWSVpc)")).toBe(1);
});

test("members of an unexpected shape cost a field, never the resource or the import", async () => {
  const odd = [null, 7, true, "text", [], [null, [1]], { a: {} }];
  const records = odd.flatMap((value, index) => [
    got("EC2::Instance", `i-${index}`, { Tags: value, Volumes: value, CpuOptions: { CoreCount: value }, State: value }),
    asset("compute/Instance", `zones/us-east1-b/instances/g${index}`, { networkInterfaces: value, labels: value }),
    graphRow(`Compute/virtualMachines/v${index}`, value, { identity: { userAssignedIdentities: value }, zones: value }),
    graphRow(`Network/virtualNetworks/n${index}`, { subnets: [value, { id: value, name: value }] }),
    graphRow(`Sql/servers/s/databases/d${index}`, { maxSizeBytes: value, creationDate: value }),
  ]);
  expect(await importRecords(records)).toMatchObject({ status: "done", added: records.length });
});

test("tags and types with any characters are stored as data", async () => {
  const tags = JSON.parse('{"": "1", "a`b": "2", "__proto__": "3", "n\\u0000l": "4", "half\\ud800": "5"}');
  const record = { ...asset("compute/Disk", "things/x", { labels: tags }), asset_type: "odd.example/`) DELETE (n" };
  expect(await importRecords([record, { ...record, name: `${record.name}2`, asset_type: "???" }])).toMatchObject({
    status: "done",
    added: 2,
  });
  expect(await node("(n {name: 'x'})")).toMatchObject({ "tags.": "1", "tags.a`b": "2", "tags.__proto__": "3" });
});

describe("a Cloud Control record takes its place", () => {
  const places = () => column("MATCH (n:AWSVpc) RETURN n.id + ' ' + n.account + ' ' + n.region");
  const topic = (region, account = ACCOUNT) => unplaced("SNS::Topic", `arn:aws:sns:${region}:${account}:news`);
  const vpc = unplaced("EC2::VPC", "vpc-1");

  test("from beside its type, else from the flags", async () => {
    await importRecords([vpc, got("EC2::VPC", "vpc-2", {}, { account: "222222222222", region: "eu-west-1" })], PLACE);
    expect(await places()).toEqual([`vpc-1 ${ACCOUNT} us-east-1`, "vpc-2 222222222222 eu-west-1"]);
  });

  test("else from the ARNs of its own file", async () => {
    await importFiles([ndjsonFile([vpc, topic("eu-west-1")]), ndjsonFile([topic("us-east-2"), vpc])]);
    expect(await places()).toEqual([`vpc-1 ${ACCOUNT} eu-west-1`, `vpc-1 ${ACCOUNT} us-east-2`]);
  });

  test.for([
    ["there are none", [vpc], "no ARN in it gives the account"],
    ["they disagree", [vpc, topic("eu-west-1"), topic("us-east-2")], "several regions (eu-west-1, us-east-2)"],
  ])("and where %s, the error names the flags", async ([, records, cause]) => {
    await expect(importRecords(records)).rejects.toMatchObject({
      fault: "usage",
      message: expect.stringContaining(cause),
      remedy: expect.stringContaining("--account and --region"),
    });
  });

  test("with a warning if its own ARN contradicts a flag", async () => {
    const warnings = [];
    await importRecords([topic("eu-west-1")], { ...PLACE, onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([
      "the files were placed in region us-east-1, but their resources say eu-west-1; check --region",
    ]);
  });
});
