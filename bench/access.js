// Times the import of one account with 2,000 roles, 5% of them administrators, and 5,000 data stores.
// It runs on a Neo4j of its own: `npm run bench:access`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "../dist/index.js";
import { timed } from "./measure.js";
import { withServer } from "./server.js";

const [ROLES, STORES] = [2000, 5000];
const [AccountId, Region] = ["111122223333", "eu-west-1"];
const arn = (service, name) => `arn:aws:${service}:${Region}:${AccountId}:${name}`;
const policy = (...Statement) => ({ Version: "2012-10-17", Statement });
const ACCOUNT = { AWS: `arn:aws:iam::${AccountId}:root` };

function record(type, Identifier, properties) {
  const ResourceDescription = { Identifier, Properties: JSON.stringify(properties) };
  return JSON.stringify({ TypeName: `AWS::${type}`, AccountId, Region, ResourceDescription });
}

/** Of ten stores, six are buckets, two are tables, one is a secret and one a key. Half the buckets have a policy. */
function store(index) {
  const name = `team-${index % 500}-${index}`;
  const turn = Math.floor(index / 500);
  if (turn === 9) {
    const KeyPolicy = policy({ Effect: "Allow", Principal: ACCOUNT, Action: "kms:*", Resource: "*" });
    return [record("KMS::Key", name, { Arn: arn("kms", `key/${name}`), KeyPolicy })];
  }
  if (turn === 8)
    return [record("SecretsManager::Secret", arn("secretsmanager", `secret:${name}-AbCdEf`), { Name: name })];
  if (turn > 5) return [record("DynamoDB::Table", name, { Arn: arn("dynamodb", `table/${name}`) })];
  const Condition = { Bool: { "aws:SecureTransport": "false" } };
  const tlsOnly = policy({
    Effect: "Deny",
    Principal: "*",
    Action: "s3:*",
    Resource: `arn:aws:s3:::${name}/*`,
    Condition,
  });
  const bucket = record("S3::Bucket", name, { Arn: `arn:aws:s3:::${name}` });
  return turn % 2 ? [bucket] : [bucket, record("S3::BucketPolicy", name, { Bucket: name, PolicyDocument: tlsOnly })];
}

/** Any other role uses its team's buckets and tables. One role in seven can be assumed within the account. */
function role(index, isAdmin = index % 20 === 0) {
  const [RoleName, team] = [`role-${index}`, `team-${index % 500}-*`];
  const Principal = index % 7 === 0 ? ACCOUNT : { Service: "ec2.amazonaws.com" };
  const PolicyDocument = policy(
    { Effect: "Allow", Action: ["s3:Get*", "s3:PutObject", "s3:List*"], Resource: `arn:aws:s3:::${team}` },
    { Effect: "Allow", Action: ["dynamodb:GetItem", "dynamodb:Query"], Resource: arn("dynamodb", `table/${team}`) },
  );
  return record("IAM::Role", RoleName, {
    RoleName,
    Arn: `arn:aws:iam::${AccountId}:role/${RoleName}`,
    AssumeRolePolicyDocument: policy({ Effect: "Allow", Principal, Action: "sts:AssumeRole" }),
    ...(isAdmin
      ? { ManagedPolicyArns: ["arn:aws:iam::aws:policy/AdministratorAccess"] }
      : { Policies: [{ PolicyName: "team", PolicyDocument }] }),
  });
}

await withServer(async (server, scratch) => {
  const inventory = await open(server.settings);
  const estate = [
    ...Array.from({ length: ROLES }, (_, index) => role(index)),
    ...Array.from({ length: STORES }, (_, index) => store(index)).flat(),
  ];
  const steps = {
    "first import, on a server that has just started": estate.map((line) => line.replaceAll(AccountId, "444455556666")),
    "first import of a second such account": estate,
    "nothing changed": estate,
    "one more bucket": [record("S3::Bucket", "team-1-new", { Arn: "arn:aws:s3:::team-1-new" })],
    "one more administrator": [role(1, true)],
  };
  for (const [name, records] of Object.entries(steps)) {
    const file = join(scratch, "estate.ndjson");
    writeFileSync(file, records.join("\n"));
    console.log(`${name}: ${(await timed(() => inventory.import([file]))).toFixed(1)} s`);
  }
  for (const search of [
    "is_admin == true | count",
    "name == role-0 -CAN_READ-> all | count",
    "name == role-2 -iam-> all | count",
  ]) {
    for await (const { count } of inventory.search(`account == "${AccountId}" and ${search}`, { onWarning() {} }))
      console.log(`${search}: ${count}`);
  }
  await inventory.close();
});
