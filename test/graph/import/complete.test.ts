import { beforeEach, describe, expect, test } from "vitest";
import { AWS_ESTATE, AZURE_ESTATE, GCP_ESTATE } from "../../support/estate.js";
import { emptyGraph, importRecords } from "../../support/graph.js";
import {
  ACCOUNT,
  armResource,
  asset,
  ec2Row,
  explorerRow,
  got,
  graphRow,
  groupRow,
  listed,
  PLACE,
  PROJECT,
  policyOf,
  searchResult,
  unplaced,
} from "../../support/provider-records.js";
import { column, graphOf, node, recorded, wholeGraph } from "../../support/stored.js";

beforeEach(emptyGraph);

const WEST = { account: ACCOUNT, region: "eu-west-1" };

/** The names of the resources that an import with `complete` deletes. */
async function deletedBy(records, options = {}) {
  const before = await recorded();
  const summary = await importRecords(records, { complete: true, ...options });
  const after = await recorded();
  const gone = before.filter((name) => !after.includes(name));
  expect(summary).toMatchObject({ status: "done", deleted: gone.length });
  return gone;
}

test("an import without --complete deletes nothing", async () => {
  await importRecords([got("EC2::VPC", "vpc-1")]);
  await importRecords([got("EC2::VPC", "vpc-2")]);
  expect(await recorded()).toEqual(["vpc-1", "vpc-2"]);
});

test("--complete leaves the graph that the files would give alone, even under the same update tag", async () => {
  const all = [...AWS_ESTATE, ...GCP_ESTATE, ...AZURE_ESTATE];
  const gone = ["i-1", "worker", "vm", "1234567", "vnet", "os"];
  const rest = all.filter((one) => !gone.includes((one.ResourceDescription?.Identifier ?? one.name).split("/").at(-1)));
  const resources = (graph) => graph.filter((line) => /^(aws|gcp|azure|key)/.test(line));
  const alone = resources(await graphOf(rest));
  await importRecords(all, { updateTag: 5 });
  expect(await importRecords(rest, { complete: true, updateTag: 5 })).toMatchObject({ deleted: 6 });
  expect(resources(await wholeGraph())).toEqual(alone);
});

test("only the accounts that the files name lose resources", async () => {
  const disk = (name, project) => asset("compute/Disk", `zones/us-east1-b/disks/${name}`, {}, project);
  const machine = (name, group) => graphRow(`Compute/virtualMachines/${name}`, {}, {}, group);
  const others = [
    got("EC2::VPC", "vpc-other", {}, { account: "222222222222" }),
    disk("other-disk", "lab"),
    machine("other-vm", "/subscriptions/s2/resourceGroups/Shop"),
  ];
  const kept = [got("EC2::VPC", "vpc-1"), disk("disk"), machine("vm")];
  await importRecords([...others, ...kept, got("EC2::Volume", "vol-old"), disk("old-disk"), machine("old-vm")]);
  expect(await deletedBy(kept)).toEqual(["old-disk", "old-vm", "vol-old"]);
});

describe("AWS", () => {
  test("under --region, other regions and the global resources listed there are kept", async () => {
    await importRecords([unplaced("EC2::VPC", "vpc-west"), unplaced("IAM::Role", "role")], WEST);
    await importRecords([unplaced("EC2::VPC", "vpc-east"), unplaced("EC2::Subnet", "subnet-old")], PLACE);
    const warnings = [];
    const options = { ...PLACE, onWarning: (message) => warnings.push(message) };
    expect(await deletedBy([unplaced("EC2::VPC", "vpc-east")], options)).toEqual(["subnet-old"]);
    expect(warnings).toEqual([expect.stringContaining(`Kept 2 of the resources of ${ACCOUNT}`)]);
  });

  test("a region taken from ARNs limits it in the same way", async () => {
    const topic = (name) => unplaced("SNS::Topic", `arn:aws:sns:us-east-1:${ACCOUNT}:${name}`);
    await importRecords([topic("new"), topic("old"), got("EC2::VPC", "vpc-west", {}, WEST)], PLACE);
    expect(await deletedBy([topic("new")])).toEqual(["old"]);
  });

  test("records that name their own regions stand for the whole account, and an emptied region goes", async () => {
    await importRecords([got("EC2::VPC", "vpc-east"), got("EC2::VPC", "vpc-west", {}, WEST)]);
    expect(await deletedBy([got("EC2::VPC", "vpc-east")])).toEqual(["vpc-west"]);
    expect(await column("MATCH (n:AWSRegion) RETURN n.id")).toEqual(["us-east-1"]);
  });

  test("a global resource that two regions listed goes only by files that list its type", async () => {
    for (const place of [PLACE, WEST]) await importRecords([unplaced("IAM::Role", "old")], place);
    expect(await deletedBy([unplaced("EC2::VPC", "vpc-west")], WEST)).toEqual([]);
    expect(await deletedBy([unplaced("IAM::Role", "new")], PLACE)).toEqual(["old"]);
  });

  describe("a Cloud Control listing covers its own type and region", () => {
    const estate = ["vpc-1", "vpc-2"].map((id) => got("EC2::VPC", id));
    beforeEach(() => importRecords([...estate, got("EC2::Subnet", "subnet-1"), got("EC2::VPC", "vpc-west", {}, WEST)]));

    test("with the gets that follow it", async () => {
      expect(await deletedBy([listed("EC2::VPC", { "vpc-1": {} }), estate[0]])).toEqual(["vpc-2"]);
    });

    test("when it is empty", async () => {
      expect(await deletedBy([listed("EC2::VPC", {}, {})], PLACE)).toEqual(["vpc-1", "vpc-2"]);
    });
  });

  test("Resource Explorer covers the regions that it shows, and not the types that it does not know", async () => {
    const rows = [ec2Row("vpc", "vpc-1"), ec2Row("volume", "vol-old"), ec2Row("vpc", "vpc-west", WEST)];
    await importRecords([...rows, got("EC2::Route", "rtb-1|0.0.0.0/0"), got("EC2::VPC", "vpc-old")]);
    expect(await deletedBy([rows[0]])).toEqual(["vol-old", "vpc-old"]);
  });

  test("Cloud Control does not cover what only Resource Explorer knows", async () => {
    await importRecords([ec2Row("snapshot", "snap-1"), ec2Row("vpc", "vpc-old")]);
    expect(await deletedBy([got("EC2::VPC", "vpc-1")])).toEqual(["vpc-old"]);
  });

  test("a bucket that another region's listing showed stays where Resource Explorer has it", async () => {
    await importRecords([explorerRow("s3:bucket", "arn:aws:s3:::logs", WEST), listed("S3::Bucket", { logs: {} })]);
    expect((await node("(n:S3Bucket)")).region).toBe("eu-west-1");
    expect(await deletedBy([ec2Row("vpc", "vpc-1")])).toEqual([]);
  });
});

describe("Google Cloud", () => {
  const [media, logs] = ["media", "logs"].map((name) => asset("storage/Bucket", name, { name }));
  const network = asset("compute/Network", "global/networks/net", {});
  const { resource, ...named } = network;
  const withPolicy = () => column("MATCH (n) WHERE n.iam_policy IS NOT NULL RETURN n.name");
  beforeEach(() => importRecords([PROJECT, media, logs, network, policyOf(media), policyOf(logs)]));

  test("an export of IAM policies deletes the policies that it leaves out, and no resource", async () => {
    expect(await deletedBy([policyOf(media)])).toEqual([]);
    expect(await withPolicy()).toEqual(["media"]);
    expect((await node("(n {name: 'logs'})")).config).toEqual({ name: "logs" });
  });

  test("an export of resources keeps the policies of what it lists, and the project", async () => {
    expect(await deletedBy([media])).toEqual(["logs", "net"]);
    expect(await withPolicy()).toEqual(["media"]);
  });

  test("a project's own record, a history, relationships and a search delete nothing of other types", async () => {
    for (const record of [
      PROJECT,
      { window: { startTime: "2024-01-01T00:00:00Z" }, asset: media },
      { ...named, related_asset: { asset: media.name } },
      searchResult(network),
    ]) {
      expect(await deletedBy([record])).toEqual([]);
    }
  });
});

describe("Azure", () => {
  const machine = graphRow("Compute/virtualMachines/vm");
  const rule = (server, name) => armResource(`Sql/servers/${server}/firewallRules/${name}`);

  test("Resource Graph's table of resources does not cover what lies in other tables or in none", async () => {
    const assignment = graphRow("Authorization/roleAssignments/reader");
    await importRecords([machine, graphRow("Compute/disks/old"), groupRow("Shop"), assignment, rule("sql", "office")]);
    expect(await deletedBy([assignment])).toEqual([]);
    expect(await deletedBy([machine])).toEqual(["old"]);
  });

  test("a Resource Manager list of one type covers that type, and of children their parent", async () => {
    const [kept, old] = ["vm", "old-vm"].map((name) => armResource(`Compute/virtualMachines/${name}`));
    await importRecords([kept, old, armResource("Compute/disks/os"), rule("a", "old-rule"), rule("b", "office")]);
    expect(await deletedBy([{ value: [kept] }, { value: [rule("a", "new-rule")] }])).toEqual(["old-rule", "old-vm"]);
  });

  test("a subscription's list of resources covers every type that it once showed", async () => {
    const [kept, old] = ["Compute/virtualMachines/vm", "Compute/disks/old"].map((path) => armResource(path, null));
    await importRecords([kept, old]);
    expect(await deletedBy([kept])).toEqual(["old"]);
  });

  test("a deleted resource group stands for as long as the graph has resources in it", async () => {
    await importRecords([machine, groupRow("Shop"), groupRow("Empty"), groupRow("Lab")]);
    expect(await deletedBy([groupRow("Lab")])).toEqual(["Empty", "Shop"]);
    expect(await column("MATCH (n:AzureResourceGroup)-[:PARENT_OF]->(:VirtualMachine) RETURN n.name")).toEqual([
      "shop",
    ]);
  });
});
