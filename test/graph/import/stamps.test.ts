import { beforeEach, expect, test } from "vitest";
import { AWS_ESTATE, AZURE_ESTATE, GCP_ESTATE } from "../../support/estate.js";
import { ndjson, ndjsonFile, scratchFile } from "../../support/files.js";
import { cypher, emptyGraph, importFiles, importRecords } from "../../support/graph.js";
import { ACCOUNT, asset, got, PROJECT } from "../../support/provider-records.js";
import { column, node } from "../../support/stored.js";

beforeEach(emptyGraph);

/** The distinct stamps of all nodes and schema relationships. */
function stamps() {
  return cypher(`
    CALL () { MATCH (x:Asset&!Placeholder) RETURN x UNION ALL MATCH ()-[x:!PARENT_OF&!DELETE_AFTER]->() RETURN x }
    RETURN DISTINCT x.firstseen AS firstseen, x.lastupdated AS lastupdated`);
}

const subnet = (properties = {}) => got("EC2::Subnet", "subnet-1", { VpcId: "vpc-1", ...properties });

test("importing again keeps firstseen and moves lastupdated, on every node and schema relationship", async () => {
  const estate = [...AWS_ESTATE, ...GCP_ESTATE, ...AZURE_ESTATE];
  const start = Date.now();
  const { update_tag: first } = await importRecords(estate);
  const [{ firstseen }] = await stamps();
  expect(await stamps()).toEqual([{ firstseen, lastupdated: first }]);
  expect(firstseen).toBeGreaterThanOrEqual(start);
  expect(Math.abs(first - start / 1000)).toBeLessThan(60);

  const { update_tag: second } = await importRecords(estate);
  expect(second).toBeGreaterThan(first);
  expect(await stamps()).toEqual([{ firstseen, lastupdated: second }]);
});

test("a changed resource and its relationships keep firstseen too", async () => {
  await importRecords([subnet()], { updateTag: 1 });
  const [{ firstseen }] = await stamps();
  expect(await importRecords([subnet({ CidrBlock: "10.0.0.0/24" })], { updateTag: 2 })).toMatchObject({ changed: 1 });
  expect(await stamps()).toEqual([{ firstseen, lastupdated: 2 }]);
});

test("what a run did not see keeps its stamp, even when the run makes it move or link anew", async () => {
  await importRecords([asset("storage/Bucket", "media", {})], { updateTag: 1 });
  await importRecords([PROJECT], { updateTag: 2 });
  expect(await node("(n:GCPBucket)")).toMatchObject({ account: "shop", lastupdated: 1 });
});

test("an unchanged record is not written again", async () => {
  await importRecords([subnet()]);
  await cypher("MATCH (n:EC2Subnet) SET n.marker = true");
  expect(await importRecords([subnet()])).toMatchObject({ added: 0, changed: 0, unchanged: 1 });
  expect((await node("(n:EC2Subnet)")).marker).toBe(true);
});

test("SyncMetadata says which labels of which account were loaded, and when last", async () => {
  await importRecords([got("S3::Bucket", "logs"), got("EC2::VPC", "vpc-1")], { updateTag: 1 });
  await importRecords([got("S3::Bucket", "logs")], { updateTag: 2 });
  expect(await column("MATCH (n:SyncMetadata:ModuleSyncMetadata) RETURN n.id + ' ' + n.lastupdated")).toEqual([
    `AWSAccount_${ACCOUNT}_AWSS3Bucket 2`,
    `AWSAccount_${ACCOUNT}_AWSVpc 1`,
    `AWSAccount_${ACCOUNT}_S3Bucket 2`,
  ]);
  expect(await node("(n:SyncMetadata {syncedtype: 'AWSVpc'})")).toMatchObject({
    grouptype: "AWSAccount",
    groupid: ACCOUNT,
  });
});

test("SyncMetadata follows a project from its number to its id", async () => {
  const bucket = asset("storage/Bucket", "media", {});
  await importRecords([bucket]);
  await importRecords([bucket, PROJECT]);
  expect(await column("MATCH (n:SyncMetadata) RETURN DISTINCT n.groupid")).toEqual(["shop"]);
});

test("SyncMetadata is not written for what a file with a bad record held", async () => {
  await importFiles([ndjsonFile([got("EC2::VPC", "vpc-1")]), scratchFile(`${ndjson([subnet()])}{`)]);
  expect(await column("MATCH (n:SyncMetadata) RETURN n.syncedtype")).toEqual(["AWSVpc"]);
});
