import { expect, test } from "vitest";
import { emptyGraph, importRecords } from "../../support/graph.js";
import {
  ACCOUNT,
  armResource,
  asset,
  ec2Row,
  explorerRow,
  got,
  graphRow,
  listed,
  policyOf,
  searchResult,
} from "../../support/provider-records.js";
import { graphOf, node, nodes } from "../../support/stored.js";

const ROLE = `arn:aws:iam::${ACCOUNT}:role/service/worker`;
const disk = asset("compute/Disk", "zones/us-east1-b/disks/boot", { sizeGb: "10", labels: { team: "web" } });
const row = (name) => graphRow(`Compute/disks/${name}`, { diskSizeGB: 10 }, { tags: { team: "web" } });
const columns = (record, ...names) => Object.fromEntries(names.map((name) => [name, record[name]]));
const volume = (id) => got("EC2::Volume", id, { Size: 10, Tags: [{ Key: "team", Value: "web" }] });
const renamed = (record, name) => ({ ...record, name: record.name.replace("boot", name) });

/** A full record and a thinner one of the same resource. */
const PAIRS = [
  [volume("vol-1"), listed("EC2::Volume", { "vol-1": { VolumeId: "vol-1" } })],
  [volume("vol-2"), ec2Row("volume", "vol-2", { tags: { team: "old" } })],
  [renamed(disk, "a"), renamed({ ...disk, resource: undefined }, "a")],
  [renamed(disk, "b"), renamed(searchResult(disk, { team: "old" }), "b")],
  [renamed(disk, "c"), renamed(policyOf(disk), "c")],
  [row("a"), columns(row("a"), "id")],
  [row("b"), columns(row("b"), "id", "name", "type", "location")],
  [row("c"), columns(row("c"), "id", "properties")],
  [row("d"), columns(row("d"), "id", "name", "type", "location", "properties")],
  [row("e"), armResource("Compute/disks/e", null)],
];

test("a thinner record never erases a fuller one's document, in either order", async () => {
  const [full, thin] = [0, 1].map((side) => PAIRS.map((pair) => pair[side]));
  const thinFirst = await graphOf(thin, full);
  expect(await graphOf(full, thin)).toEqual(thinFirst);
  const volumes = await nodes("(n:EBSVolume|GCPDisk|AzureDisk)");
  expect(volumes.map((one) => [one.volume_size, one["tags.team"]])).toEqual(PAIRS.map(() => [10, "web"]));
});

test("a Resource Explorer row and a Cloud Control record are one node, whatever the identifier's form", async () => {
  const arn = (service, resource) => `arn:aws:${service}:us-east-1:${ACCOUNT}:${resource}`;
  const pairs = [
    [got("IAM::Role", "worker"), explorerRow("iam:role", ROLE)],
    [got("S3::Bucket", "logs"), explorerRow("s3:bucket", "arn:aws:s3:::logs", { region: "us-east-1" })],
    [got("SQS::Queue", `https://sqs.example/${ACCOUNT}/jobs`), explorerRow("sqs:queue", arn("sqs", "jobs"))],
    [got("Lambda::Function", "resize"), explorerRow("lambda:function", arn("lambda", "function:resize"))],
    [got("RDS::DBInstance", "orders"), explorerRow("rds:db", arn("rds", "db:orders"))],
    [got("RDS::DBCluster", "stock"), explorerRow("rds:cluster", arn("rds", "cluster:stock"))],
    [got("EC2::EIP", "198.51.100.1|eipalloc-1"), ec2Row("elastic-ip", "eipalloc-1")],
    [got("EC2::SecurityGroup", "sg-1"), ec2Row("security-group", "sg-1")],
    [got("EC2::NetworkInterface", "eni-1"), ec2Row("network-interface", "eni-1")],
    [got("EC2::Instance", "i-1"), ec2Row("instance", "i-1")],
    [
      got("IAM::InstanceProfile", "p"),
      explorerRow("iam:instance-profile", `arn:aws:iam::${ACCOUNT}:instance-profile/a/p`),
    ],
    [got("Logs::LogGroup", "/app/web"), explorerRow("logs:log-group", arn("logs", "log-group:/app/web"))],
    [got("DynamoDB::Table", "carts"), explorerRow("dynamodb:table", arn("dynamodb", "table/carts"))],
  ];
  await emptyGraph();
  await importRecords(pairs.flat());
  const stored = await nodes("(n:Resource) WHERE n.provider_type IS NOT NULL");
  expect(stored.map(({ _origins }) => _origins)).toEqual(pairs.map(() => ["cloud-control", "resource-explorer"]));
});

test("between full records the provider's time decides, and without one the later record", async () => {
  const at = (year, sizeGb) => ({
    ...asset("compute/Disk", "zones/us-east1-b/disks/boot", { sizeGb }),
    update_time: `${year}-01-01T00:00:00Z`,
  });
  await emptyGraph();
  await importRecords([at(2024, "20"), got("EC2::Volume", "vol-1", { Size: 20 })]);
  await importRecords([at(2023, "10"), got("EC2::Volume", "vol-1", { Size: 10 })]);
  expect([(await node("(n:GCPDisk)")).volume_size, (await node("(n:EBSVolume)")).volume_size]).toEqual([20, 10]);
});
