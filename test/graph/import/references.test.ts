import { beforeEach, describe, expect, test } from "vitest";
import { cypher, emptyGraph, importRecords, names } from "../../support/graph.js";
import { asset, awsUid, azureId, got, graphRow } from "../../support/provider-records.js";
import { column, count, links, node, nodes } from "../../support/stored.js";

beforeEach(emptyGraph);

const vpc = got("EC2::VPC", "vpc-1");
const subnet = (VpcId = "vpc-1") => got("EC2::Subnet", "subnet-1", { VpcId });

describe("placeholders", () => {
  test("a reference to what is not loaded makes one, which no search shows and the record fills", async () => {
    await importRecords([subnet()]);
    expect(await node("(n:Placeholder)")).toEqual({
      uid: awsUid("EC2::VPC", "vpc-1"),
      labels: ["Asset", "Placeholder"],
    });
    expect(await names("is(subnet) <-[1:]- all")).toEqual(["111111111111", "aws", "us-east-1"]);

    expect(await importRecords([vpc])).toMatchObject({ added: 1 });
    expect(await links("MEMBER_OF_AWS_VPC")).toEqual(["subnet-1 > vpc-1"]);
    expect(await count("(:Placeholder)")).toBe(0);
  });

  test("a deleted resource that others name turns back into one, and is new when it returns", async () => {
    await importRecords([vpc, subnet()]);
    const { uid, firstseen } = await node("(n:AWSVpc)");
    await importRecords([subnet()], { complete: true });
    expect(await node("(:EC2Subnet)-[:MEMBER_OF_AWS_VPC]->(n)")).toEqual({ uid, labels: ["Asset", "Placeholder"] });
    await importRecords([vpc]);
    expect((await node("(n:AWSVpc)")).firstseen).toBeGreaterThan(firstseen);
  });

  test("one goes with the last reference to it", async () => {
    await importRecords([subnet("vpc-1")]);
    await importRecords([subnet("vpc-2")]);
    expect(await column("MATCH (n:Placeholder) RETURN n.uid")).toEqual([awsUid("EC2::VPC", "vpc-2")]);
  });

  test("a reference by e-mail follows the service account that has the address now", async () => {
    const email = "runner@shop.iam.gserviceaccount.com";
    const machine = asset("compute/Instance", "zones/us-east1-b/instances/vm", { serviceAccounts: [{ email }] });
    const account = (id) => asset("iam/ServiceAccount", `serviceAccounts/${id}`, { email, uniqueId: id });
    const runsAs = () => column("MATCH (:GCPInstance)-[:RUNS_AS]->(n) RETURN n.unique_id");
    await importRecords([machine]);
    await importRecords([account("1")]);
    expect(await runsAs()).toEqual(["1"]);
    await importRecords([machine, account("2")], { complete: true });
    expect(await runsAs()).toEqual(["2"]);
    expect(await count("(:Placeholder)")).toBe(0);
  });
});

describe("ownership", () => {
  test("a relationship that two records declare goes with the second", async () => {
    const machine = (...ids) => got("EC2::Instance", "i-1", { Volumes: ids.map((VolumeId) => ({ VolumeId })) });
    const attachment = got("EC2::VolumeAttachment", "vol-1|i-1", { VolumeId: "vol-1", InstanceId: "i-1" });
    const volume = got("EC2::Volume", "vol-1");
    await importRecords([machine("vol-1"), volume, attachment]);
    await importRecords([machine()]);
    expect(await links("ATTACHED_TO")).toEqual(["vol-1 > i-1"]);
    await importRecords([machine(), volume], { complete: true });
    expect(await count("(:EC2Instance)--(:EBSVolume)")).toBe(0);
  });

  test("a changed record keeps the relationships that others declared to it", async () => {
    await importRecords([vpc, subnet()]);
    await importRecords([got("EC2::VPC", "vpc-1", { Tags: [{ Key: "Name", Value: "main" }] })]);
    expect(await links("MEMBER_OF_AWS_VPC")).toEqual(["subnet-1 > main"]);
  });

  test("nested resources, tags and fields are replaced with their record", async () => {
    const network = (subnets, tags) =>
      graphRow("Network/virtualNetworks/net", { subnets: subnets.map((name) => ({ name })) }, { tags });
    await importRecords([network(["a", "b"], { old: "1" })]);
    await importRecords([network(["b", "c"], {})]);
    expect(await links("CONTAINS")).toEqual(["net > b", "net > c"]);
    expect(await count("(n) WHERE n.uid ENDS WITH '/subnets/a' OR n.`tags.old` IS NOT NULL")).toBe(0);
  });

  test("a resource whose kind changes loses the old labels", async () => {
    await importRecords([graphRow("Web/sites/app", {}, { kind: "app" })]);
    await importRecords([graphRow("Web/sites/app", {}, { kind: "functionapp" })]);
    expect((await node("(n {id: $id})", { id: azureId("Web/sites/app") })).labels).toEqual([
      "Asset",
      "AzureFunctionApp",
      "Resource",
    ]);
  });
});

describe("what Sextant did not write", () => {
  test("is left alone, even with the same labels and ids", async () => {
    await cypher(`
      CREATE (:AWSAccount {id: '111111111111'})-[:RESOURCE {lastupdated: 1}]->(:AWSVpc {id: 'vpc-1', lastupdated: 1})
      CREATE (:SyncMetadata:ModuleSyncMetadata {id: 'AWSAccount_111111111111_AWSVpc', lastupdated: 1})
      CREATE (:Asset {account: '111111111111'}), (:Placeholder), (:Resource {account: '111111111111'})`);
    const ids = await column("MATCH (n) RETURN elementId(n)");
    const theirs = () =>
      cypher("MATCH (n) WHERE elementId(n) IN $ids RETURN n, [(n)-[r]-() | r] AS rs ORDER BY elementId(n)", { ids });
    const before = await theirs();
    await importRecords([vpc, subnet()]);
    await importRecords([subnet()], { complete: true });
    expect(await theirs()).toEqual(before);
  });

  test("keeps its relationships to a resource that changes or is deleted", async () => {
    await importRecords([vpc, subnet()]);
    await cypher(`
      MATCH (v:AWSVpc), (s:EC2Subnet)
      CREATE (:Team)-[:OWNS {by: 'us'}]->(v), (s)-[:PARENT_OF {by: 'us'}]->(:Team), (s)-[:PEERS {by: 'us'}]->(v)`);
    await importRecords([subnet("vpc-2")], { complete: true });
    expect(await column("MATCH ()-[r {by: 'us'}]->() RETURN keys(r)")).toEqual([["by"], ["by"], ["by"]]);
    expect((await nodes("(:Team)-[:OWNS]->(n)"))[0].labels).toEqual(["Asset", "Placeholder"]);
  });
});

test("a graph of a newer format is refused and not touched", async () => {
  await importRecords([vpc]);
  expect(await column("MATCH (n:SextantFormat) RETURN n.version")).toEqual([1]);
  await cypher("MATCH (n:SextantFormat) SET n.version = 99");
  await expect(importRecords([subnet()])).rejects.toThrow("format version 99, written by a newer Sextant");
  await expect(names("all")).rejects.toThrow("format version 99");
  expect(await count("(:EC2Subnet)")).toBe(0);
  await emptyGraph();
});
