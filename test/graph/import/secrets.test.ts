import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { ndjson, scratchFile } from "../../support/files.js";
import { emptyGraph, names } from "../../support/graph.js";
import {
  ACCOUNT,
  asset,
  ec2Row,
  got,
  graphRow,
  listed,
  policyOf,
  searchResult,
  unplaced,
} from "../../support/provider-records.js";
import { node, wholeGraph } from "../../support/stored.js";
import { APPSYNC_KEY, ARN, base64, KEY_ID, PRIVATE_KEY, RANDOM, SECRET, SECRET_KEY } from "../../unit/scrub/fakes.js";

const TOKEN = ["gh", "p_", RANDOM].join("");
const OWN_KEY_ID = ["AK", "IA", "OWNOWNOWNOWNOWN2"].join("");
const SCRIPT = `#!/bin/sh\nexport DB_PASSWORD=${SECRET}\nsystemctl start web\n`;
const URL = `postgres://app:${SECRET}@db.example.com/shop`;
const PLANTED = [SECRET, RANDOM, KEY_ID, APPSYNC_KEY];

const bucket = asset("storage/Bucket", "media");
const RECORDS = [
  got("EC2::Instance", "i-1", {
    UserData: base64(SCRIPT),
    MetadataOptions: { HttpTokens: "required" },
    SubnetId: TOKEN,
    Tags: [
      { Key: "Name", Value: `web ${TOKEN}` },
      { Key: "db_password", Value: SECRET },
      { Key: TOKEN, Value: "in the key" },
    ],
  }),
  got("EC2::Instance", "i-2", { UserData: base64(gzipSync(SCRIPT)) }),
  got("Lambda::Function", "resize", {
    Description: URL,
    Environment: { Variables: { API_KEY: SECRET, ID: KEY_ID, OTHER: SECRET_KEY, SECRET_ARN: ARN } },
  }),
  got("ECS::TaskDefinition", "task", { Definition: JSON.stringify({ env: [{ name: "TOKEN", value: SECRET }] }) }),
  got("IAM::User", "deploy", { PasswordLastUsed: "2024-05-01T10:00:00Z", LoginProfile: { Password: SECRET } }),
  got("IAM::AccessKey", OWN_KEY_ID, { Id: OWN_KEY_ID, SecretAccessKey: SECRET_KEY }),
  got("SecretsManager::Secret", ARN, { Id: ARN, SecretString: SECRET }),
  got("AppSync::ApiKey", `arn:aws:appsync:us-east-1:${ACCOUNT}:apis/a/apikey/${APPSYNC_KEY}`, { ApiKey: APPSYNC_KEY }),
  listed("RDS::DBInstance", { orders: { MasterUserPassword: SECRET } }),
  ec2Row("volume", "vol-1", { tags: { password: SECRET, note: TOKEN } }),
  asset("compute/Instance", "zones/us-east1-b/instances/vm", {
    metadata: { items: [{ key: "startup-script", value: SCRIPT }] },
    networkInterfaces: [{ name: "nic0", note: PRIVATE_KEY }],
    serviceAccounts: [{ email: TOKEN }],
  }),
  {
    ...asset("container/Cluster", "k8s/secrets/s", { metadata: { name: "s" }, data: { x: base64(SECRET) } }),
    asset_type: "k8s.io/Secret",
  },
  { ...searchResult(bucket, { api_key: SECRET }), displayName: URL },
  policyOf(bucket, URL),
  graphRow("Compute/virtualMachines/app", { osProfile: { adminPassword: SECRET, customData: base64(SCRIPT) } }),
  graphRow("Web/sites/shop", { connection: `Server=db;User Id=app;Password=${SECRET};` }, { tags: { pwd: SECRET } }),
  graphRow("Network/virtualNetworks/net", { subnets: [{ name: "a", properties: { sharedKey: SECRET } }] }),
];

const BAD_LINES = [
  `{"TypeName": "AWS::X::Y", "Password": ${SECRET}}`,
  `password=${SECRET}`,
  JSON.stringify({ Error: { Code: "AccessDenied", Message: `no access for ${SECRET}` } }),
  JSON.stringify({ ...got("EC2::VPC", "vpc-1"), Region: SECRET }),
  JSON.stringify(got("RDS::DBCluster", "broken", { Password: SECRET })).replace('\\"}"', '"'),
  JSON.stringify({ ...asset("compute/Disk", "zones/us-east1-b/disks/odd"), resource: { data: `password ${SECRET}` } }),
  `{"Password": "${SECRET}`,
];

/** The text with whatever its base64 and gzip hold. */
function unwrapped(text) {
  const inner = (text.match(/[A-Za-z\d+/]{8,}={0,2}/g) ?? []).map((run) => Buffer.from(run, "base64"));
  return [
    text,
    ...inner.map((bytes) => String(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes)),
  ].join("\n");
}

const leaksIn = (text) => PLANTED.filter((secret) => unwrapped(text).includes(secret));

let run = {};
beforeAll(async () => {
  await emptyGraph();
  run = await sextant(["import", scratchFile(ndjson(RECORDS) + BAD_LINES.join("\n")), "--json"]);
});

test("the search for leaks finds each planted secret in the input, and inside packed user data", () => {
  expect(leaksIn(ndjson(RECORDS))).toEqual(PLANTED);
  expect(leaksIn(ndjson([RECORDS[1]]))).toEqual([SECRET]);
});

test("no secret is in any property of any node or relationship", async () => {
  expect(JSON.parse(run.stdout)).toMatchObject({ records: RECORDS.length + 2, failed: BAD_LINES.length });
  expect(leaksIn((await wholeGraph({ stamps: true })).join("\n"))).toEqual([]);
});

test("no secret is in the output, though the bad lines hold some", () => {
  expect(run.code).toBe(3);
  expect(leaksIn(run.stdout + run.stderr)).toEqual([]);
});

test.for([
  ["a file of another format", `DB_PASSWORD=${SECRET}\n`],
  ["records without a place", ndjson([unplaced("RDS::DBInstance", URL, { MasterUserPassword: SECRET })])],
])("no secret is in the refusal of %s", async ([, input]) => {
  const { code, stdout, stderr } = await sextant(["import", "-"], { input });
  expect([code, leaksIn(stdout + stderr)]).toEqual([2, []]);
});

test("a document that cannot be read is dropped, and its resource is kept and marked", async () => {
  for (const name of ["broken", "odd"]) {
    expect(await node("(n {name: $name})", { name })).toMatchObject({
      config: undefined,
      enrichment_status: "failed",
      enrichment_failure_reason: "scrub_failed",
    });
  }
});

test("what analysts need stays", async () => {
  expect(await names("config.MetadataOptions.HttpTokens == required and id == i-1")).toEqual(["web [REDACTED]"]);
  const config = async (id) => (await node("(n:Resource {id: $id})", { id })).config;
  expect(await config("deploy")).toEqual({
    PasswordLastUsed: "2024-05-01T10:00:00Z",
    LoginProfile: { Password: "[REDACTED]" },
  });
  expect(await config(ARN)).toEqual({ Id: ARN, SecretString: "[REDACTED]" });
  expect(await config(OWN_KEY_ID)).toEqual({ Id: OWN_KEY_ID, SecretAccessKey: "[REDACTED]" });
  expect((await config("resize")).Environment.Variables.SECRET_ARN).toBe(ARN);
  expect(atob((await config("i-1")).UserData)).toBe(SCRIPT.replace(SECRET, "[REDACTED]"));
});
