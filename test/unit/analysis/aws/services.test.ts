import { describe, expect, test } from "vitest";
import { analysed } from "../../../support/analysis.js";
import {
  admits,
  allows,
  bucket,
  denies,
  iamArn,
  ingress,
  OTHER,
  organization,
  policy,
  role,
  securityGroup,
  subnet,
  synced,
  trusts,
} from "../../../support/aws-estate.js";
import { ACCOUNT, got, REGION } from "../../../support/provider-records.js";
import { HAS_SAMPLES } from "../../../support/samples.js";
import { allRecorded } from "../../../support/schema/mapping.js";

const HTTPS = ["tcp 443"];

describe("a database", () => {
  const database = (more) =>
    got("RDS::DBInstance", "db", {
      PubliclyAccessible: true,
      Endpoint: { Port: "5432" },
      VPCSecurityGroups: ["sg-1"],
      DBSubnetGroupName: "both",
      ...more,
    });
  const network = [
    securityGroup("sg-1", ingress("tcp", 5000, "0.0.0.0/0", 6000)),
    got("RDS::DBSubnetGroup", "both", { SubnetIds: ["subnet-1", "subnet-2"] }),
    subnet(1, { AvailabilityZone: "us-east-1a" }),
    subnet(2, { AvailabilityZone: "us-east-1b", routes: { "0.0.0.0/0": "nat-1" } }),
  ];
  test.each([
    [{}, ["tcp 5432"]],
    [{ PubliclyAccessible: false }, []],
    [{ Endpoint: { Port: "3306" } }, []],
    [{ AvailabilityZone: "us-east-1a" }, ["tcp 5432"]],
    [{ AvailabilityZone: "us-east-1b" }, []],
    [{ AvailabilityZone: "us-east-1b", MultiAZ: true }, ["tcp 5432"]],
  ])("with %j", async (more, ports) =>
    expect((await analysed([database(more), ...network])).ports("db")).toEqual(ports),
  );

  test.each([true, false])("cluster is as public as its instance: %s", async (PubliclyAccessible) => {
    const member = database({ PubliclyAccessible, DBClusterIdentifier: "aurora", VPCSecurityGroups: [] });
    const estate = await analysed([
      member,
      got("RDS::DBCluster", "aurora", { VpcSecurityGroupIds: ["sg-1"] }),
      ...network,
    ]);
    expect(estate.ports("aurora")).toEqual(PubliclyAccessible ? ["tcp 5432"] : []);
  });

  test.each([true, false])("of Redshift is public: %s", async (PubliclyAccessible) => {
    const cluster = got("Redshift::Cluster", "dwh", { PubliclyAccessible, Port: 5439, VpcSecurityGroupIds: ["sg-1"] });
    expect((await analysed([cluster, ...network])).ports("dwh")).toEqual(PubliclyAccessible ? ["tcp 5439"] : []);
  });
});

test.each([
  [{ EndpointPublicAccess: true }, HTTPS],
  [{ EndpointPublicAccess: true, PublicAccessCidrs: ["198.51.100.0/24"] }, []],
  [{ EndpointPublicAccess: false, PublicAccessCidrs: ["0.0.0.0/0"] }, []],
])("an EKS endpoint with %j", async (ResourcesVpcConfig, ports) => {
  expect((await analysed([got("EKS::Cluster", "k", { ResourcesVpcConfig })])).ports("k")).toEqual(ports);
});

describe("a function", () => {
  const arn = `arn:aws:lambda:${REGION}:${ACCOUNT}:function:f`;
  const lambda = got("Lambda::Function", "f", { Arn: arn });
  const url = (AuthType) => got("Lambda::Url", `${arn}:live`, { AuthType, FunctionUrl: "https://f.example/" });
  const permission = (more) =>
    got("Lambda::Permission", "f|open", {
      FunctionName: arn,
      Principal: "*",
      Action: "lambda:InvokeFunctionUrl",
      ...more,
    });
  const listed = ["aws_lambda_url", "aws_lambda_permission"];
  test.each([
    [[url("NONE"), permission({ FunctionUrlAuthType: "NONE" })], HTTPS],
    [[url("AWS_IAM"), permission({ FunctionUrlAuthType: "NONE" })], []],
    [[url("NONE")], []],
    [[permission()], []],
    [[permission({ Action: "lambda:InvokeFunction" })], HTTPS],
    [[permission({ Action: "lambda:InvokeFunction", InvokedViaFunctionUrl: true })], []],
    [[permission({ Action: "lambda:InvokeFunction", PrincipalOrgID: "o-a1b2c3d4e5" })], []],
  ])("is open by its URL and permissions: %#", async (records, ports) => {
    expect((await analysed([lambda, ...records], { listed })).ports(arn)).toEqual(ports);
  });

  test("is not said to be closed without its URLs or its permissions", async () => {
    expect((await analysed([lambda])).fields(arn)).toEqual({ exposure_unknown: "its function URLs" });
    expect((await analysed([lambda, url("NONE")])).fields(arn).exposure[0].assumed).toEqual(["its permissions"]);
  });
});

test.each(["EC2::Snapshot", "EC2::Image", "RDS::DBSnapshot", "RDS::ClusterSnapshot"])("a shared %s", async (type) => {
  const ids = ["all", "one", "unread"].map((name) =>
    type.startsWith("RDS")
      ? `arn:aws:rds:${REGION}:${ACCOUNT}:${type.includes("Cl") ? "cluster-" : ""}snapshot:${name}`
      : name,
  );
  const sharing = [{ Public: true }, { Public: false, SharedWith: [OTHER] }, undefined];
  const estate = await analysed(ids.map((id, index) => synced(type, id, {}, sharing[index])));
  expect(["all", "one", "unread"].map((name) => estate.fields(name).exposed_internet)).toEqual([
    true,
    false,
    undefined,
  ]);
});

describe("a bucket", () => {
  const open = (Condition) => admits("*", "s3:GetObject", { Resource: "arn:aws:s3:::b/*", Condition });
  const block = (config) => got("S3::AccountPublicAccessBlock", ACCOUNT, config);
  const fieldsOf = async (...records) => (await analysed(records)).fields("aws/111111111111/global/AWS::S3::Bucket/b");

  test("that anyone can read says by which statement, and what was not seen", async () => {
    expect(await fieldsOf(bucket("b", [open()]))).toEqual({
      exposed_internet: true,
      exposed_internet_type: ["policy"],
      exposure: [
        {
          protocol: "tcp",
          from_port: 443,
          to_port: 443,
          via: ["bucket policy statement 1"],
          assumed: ["the account's public access block"],
        },
      ],
      grants_unknown: "the account's roles",
      anonymous_access: true,
      anonymous_actions: ["s3:GetObject"],
    });
  });

  const unless = (Condition) => denies("s3:*", "*", { Principal: "*", Condition });
  test.each([
    ["to an account", [admits(OTHER)], false],
    ["to a service", [allows("*", "*", { Principal: { Service: "cloudfront.amazonaws.com" } })], false],
    ["to all but one", [allows("s3:GetObject", "*", { NotPrincipal: { AWS: iamArn("role/x") } })], true],
    ["for another bucket", [admits("*", "*", { Resource: "arn:aws:s3:::c/*" })], false],
    ["for one folder", [admits("*", "*", { Resource: "arn:aws:s3:::b/public/*" })], true],
    ["to an office", [open({ IpAddress: { "aws:SourceIp": "198.51.100.0/24" } })], false],
    ["to two halves of the world", [open({ IpAddress: { "aws:SourceIp": ["0.0.0.0/1", "128.0.0.0/1"] } })], true],
    ["to an endpoint", [open({ StringEquals: { "aws:SourceVpce": "vpce-1a2b3c4d" } })], false],
    ["to an endpoint if there is one", [open({ StringEqualsIfExists: { "aws:SourceVpce": "vpce-1a2b3c4d" } })], true],
    ["to an organisation", [open({ StringEquals: { "aws:PrincipalOrgID": "o-a1b2c3d4e5" } })], false],
    ["to all outside an organisation", [open({ StringNotEquals: { "aws:PrincipalOrgID": "o-a1b2c3d4e5" } })], true],
    ["to one account's roles", [open({ ArnLike: { "aws:PrincipalArn": iamArn("role/*") } })], false],
    ["to any account's roles", [open({ ArnLike: { "aws:PrincipalArn": "arn:aws:iam::*:role/ci" } })], true],
    ["over TLS alone", [open(), unless({ Bool: { "aws:SecureTransport": "false" } })], true],
    ["and closed but for an office", [open(), unless({ NotIpAddress: { "aws:SourceIp": "198.51.100.0/24" } })], false],
    ["and closed to an office", [open(), unless({ IpAddress: { "aws:SourceIp": "198.51.100.0/24" } })], true],
    [
      "and closed but for an endpoint",
      [open(), unless({ StringNotEquals: { "aws:SourceVpce": "vpce-1a2b3c4d" } })],
      false,
    ],
  ])("open %s", async (_, statements, isPublic) => {
    expect((await fieldsOf(bucket("b", statements))).exposed_internet).toBe(isPublic);
  });

  test("with a condition that a stranger may meet names it", async () => {
    const { exposure } = await fieldsOf(
      bucket("b", [open({ StringLike: { "aws:Referer": "https://example.com/*" } })]),
      block({}),
    );
    expect(exposure[0].assumed).toEqual(["the condition StringLike aws:Referer https://example.com/*"]);
  });

  test.each([
    ["RestrictPublicBuckets", false, true],
    ["BlockPublicPolicy", true, true],
    ["IgnorePublicAcls", true, false],
    ["BlockPublicAcls", true, true],
  ])("with %s, on itself or its account, is public by policy: %s, and by ACL: %s", async (name, byPolicy, byAcl) => {
    const Grantee = { URI: "http://acs.amazonaws.com/groups/global/AllUsers" };
    const acl = got("S3::BucketAcl", "b", { Grants: [{ Grantee, Permission: "READ" }] });
    for (const [own, account] of [
      [{ [name]: true }, {}],
      [{}, { [name]: true }],
    ]) {
      const made = (statements) => [bucket("b", statements, { PublicAccessBlockConfiguration: own }), block(account)];
      expect((await fieldsOf(...made([open()]))).exposed_internet).toBe(byPolicy);
      expect((await fieldsOf(...made([]), acl)).exposed_internet).toBe(byAcl);
    }
  });

  test("is closed by a resource control policy", async () => {
    const resources = [unless({ StringNotEqualsIfExists: { "aws:PrincipalOrgID": "o-a1b2c3d4e5" } })];
    expect((await fieldsOf(bucket("b", [open()]), organization({ resources }))).exposed_internet).toBe(false);
    expect((await fieldsOf(bucket("b", [open()]), organization())).exposed_internet).toBe(true);
  });

  test("without a policy is closed only if policies were collected, or it is restricted", async () => {
    const [bare] = bucket("b");
    const [restricted] = bucket("b", [], { PublicAccessBlockConfiguration: { RestrictPublicBuckets: true } });
    expect(await fieldsOf(bare)).toMatchObject({ exposure_unknown: "its bucket policy" });
    expect((await fieldsOf(bare)).exposed_internet).toBeUndefined();
    expect((await fieldsOf(bare, bucket("c"))).exposed_internet).toBe(false);
    expect((await fieldsOf(restricted)).exposed_internet).toBe(false);
  });
});

test.each([
  ["*", HTTPS],
  [OTHER, []],
])("a role, a key and a domain that admit %s", async (who, ports) => {
  const estate = await analysed([
    role("r", [], { trust: [trusts(who)] }),
    got("KMS::Key", "k", { KeyPolicy: policy(admits(who)) }),
    got("OpenSearchService::Domain", "open", { AccessPolicies: policy(admits(who)) }),
    got("OpenSearchService::Domain", "inside", {
      AccessPolicies: policy(admits(who)),
      VPCOptions: { SubnetIds: ["subnet-1"] },
    }),
  ]);
  expect(["r", "k", "open", "inside"].map(estate.ports)).toEqual([ports, ports, ports, []]);
});

test.skipIf(!HAS_SAMPLES)(
  "of the recorded documents, those with public addresses are exposed, as their groups were not recorded",
  async () => {
    const estate = await analysed((await allRecorded()).filter(({ cloud }) => cloud === "aws"));
    const exposed = estate.nodes.filter(({ uid }) => estate.fields(uid).exposed_internet);
    expect(exposed.map(({ kind, uid }) => `${kind} ${estate.ports(uid)}`).sort()).toEqual([
      ...["aws_alb tcp 443", "aws_alb tcp 443"],
      ...["aws_ec2_instance tcp 0-65535,udp 0-65535", "aws_ec2_instance tcp 0-65535,udp 0-65535"],
      ...["aws_eks_cluster tcp 443", "aws_elb tcp 443", "aws_rds_instance tcp 5432"],
    ]);
  },
);

const inRegion = (service, name) => (region) => `arn:aws:${service}:${region}:${ACCOUNT}:${name}`;
test.each([
  [
    "SQS::Queue",
    "SQS::QueueInlinePolicy",
    "PolicyDocument",
    (region) => `https://sqs.${region}.amazonaws.com/${ACCOUNT}/t`,
  ],
  ["SNS::Topic", "SNS::TopicInlinePolicy", "PolicyDocument", inRegion("sns", "t")],
  [
    "SecretsManager::Secret",
    "SecretsManager::ResourcePolicy",
    "ResourcePolicy",
    inRegion("secretsmanager", "secret:a/t-AbCdEf"),
  ],
])(
  "a %s is opened by its policy record, and its namesake in another region is not",
  async (type, record, member, idIn) => {
    const named = (region) => got(type, idIn(region), {}, { region });
    const estate = await analysed([
      named(REGION),
      named("eu-west-1"),
      got(record, idIn(REGION), { [member]: policy(admits("*")) }),
    ]);
    const uidIn = (region) => `aws/${ACCOUNT}/${region}/AWS::${type}/${type === "SQS::Queue" ? "t" : idIn(region)}`;
    expect([REGION, "eu-west-1"].map((region) => estate.fields(uidIn(region)).exposed_internet)).toEqual([true, false]);
  },
);
