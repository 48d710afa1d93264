// For each check, the records of an account that fails it (`bad` is true) and of one that nearly does.
import {
  admits,
  allows,
  bucket,
  iamArn,
  ingress,
  instance,
  OTHER,
  policy,
  role,
  securityGroup,
  subnet,
  trusts,
  user,
} from "../../../support/aws-estate.js";
import { ACCOUNT, got, REGION } from "../../../support/provider-records.js";

const OFFICE = "198.51.100.0/24";
const arn = (service, name) => `arn:aws:${service}:${REGION}:${ACCOUNT}:${name}`;

function synced(type, identifier, config, service_data) {
  const facts = { type: `AWS::${type}`, identifier, account: { id: ACCOUNT }, location: REGION, config, service_data };
  return { sextant: "record", cloud: "aws", rank: 5, facts };
}

const open = (port, source = undefined) => [subnet(), securityGroup("sg-1", ingress("tcp", port, source))];
const server = (statements, more = {}) => [
  ...[open(443), instance("i-1", { IamInstanceProfile: "web", ...more }), role("web", statements)],
  got("IAM::InstanceProfile", "web", { Roles: ["web"] }),
];
const powers = (bad) => [allows(bad ? "*" : "s3:ListBucket")];
const database = (more) => [
  ...[open(5432), got("RDS::DBSubnetGroup", "g", { SubnetIds: ["subnet-1"] })],
  got("RDS::DBInstance", "db", {
    ...{ PubliclyAccessible: true, Endpoint: { Port: "5432" }, VPCSecurityGroups: ["sg-1"], DBSubnetGroupName: "g" },
    ...more,
  }),
];
const shared = (who, action) => bucket("b-CASE", [admits(who, action, { Resource: "arn:aws:s3:::b-CASE/*" })]);
const anyone = (bad) => (bad ? "*" : iamArn("root"));
const root = (report) => synced("IAM::RootUser", iamArn("root"), { Arn: iamArn("root") }, { CredentialReport: report });
const ann = (statements, service_data) =>
  synced("IAM::User", "ann", JSON.parse(user("ann", statements).ResourceDescription.Properties), service_data);
const key = (more) => got("IAM::AccessKey", "key-1", { UserName: "ann", Status: "Active", ...more });
const PRINCIPALS = [role("r"), user("u")];
const QUEUE = `https://sqs.${REGION}.amazonaws.com/${ACCOUNT}/q`;
const BALANCER = arn("elasticloadbalancing", "loadbalancer/app/web/1");

export const AWS = {
  "aws-instance-exposed-admin": (bad) => server(powers(bad)),
  "aws-function-exposed-admin": (bad) => [
    got("Lambda::Function", "f", { Arn: arn("lambda", "function:f"), Role: iamArn("role/f") }),
    got("Lambda::Permission", "f|all", { FunctionName: "f", Principal: "*", Action: "lambda:InvokeFunction" }),
    got("Lambda::Url", arn("lambda", "function:f"), { AuthType: "AWS_IAM" }),
    role("f", powers(bad)),
  ],
  "aws-instance-exposed-reaches-admin": (bad) => [
    server([allows("sts:AssumeRole")]),
    role("boss", [allows("*")], { trust: [trusts(iamArn(bad ? "role/web" : "role/other"))] }),
  ],
  "aws-instance-exposed-reads-secrets": (bad) => [
    server([allows(bad ? "secretsmanager:GetSecretValue" : "secretsmanager:ListSecrets")]),
    got("SecretsManager::Secret", arn("secretsmanager", "secret:db-AbCdEf"), { Name: "db" }),
  ],
  "aws-role-admin-trusts-outside": (bad) => role("r", [allows("*")], { trust: [trusts(bad ? OTHER : ACCOUNT)] }),
  "aws-role-outside-without-external-id": (bad) => {
    const Condition = { StringEquals: { [bad ? "sts:RoleSessionName" : "sts:ExternalId"]: "shop" } };
    return role("r", [], { trust: [trusts(iamArn("role/scanner", OTHER), { Condition })] });
  },
  "aws-role-anyone-can-assume": (bad) => role("r", [], { trust: [trusts(anyone(bad))] }),
  "aws-bucket-outside-can-write": (bad) => [PRINCIPALS, shared(OTHER, bad ? "s3:PutObject" : "s3:GetObject")],
  "aws-key-outside-can-use": (bad) => [
    PRINCIPALS,
    got("KMS::Key", "k", { Arn: arn("kms", "key/k"), KeyPolicy: policy(admits(bad ? OTHER : ACCOUNT, "kms:Decrypt")) }),
  ],
  "aws-user-admin-with-key": (bad) => [
    ann([allows("*")], { UserId: "u" }),
    key({ Status: bad ? "Active" : "Inactive" }),
  ],
  "aws-user-without-mfa": (bad) => ann([], { CredentialReport: { password_enabled: true, mfa_active: !bad } }),
  "aws-root-access-key": (bad) => root({ access_key_1_active: false, access_key_2_active: bad }),
  "aws-root-without-mfa": (bad) => root({ password_enabled: bad, mfa_active: false }),
  "aws-access-key-old": (bad) => key({ CreateDate: new Date(Date.now() - (bad ? 91 : 89) * 86_400_000) }),

  "aws-instance-remote-login-open": (bad) => [open(bad ? 3389 : 3390), instance("i-1")],
  "aws-instance-database-port-open": (bad) => [open(6379, bad ? undefined : OFFICE), instance("i-1")],
  "aws-instance-exposed-imdsv1": (bad) =>
    server([], { MetadataOptions: { HttpTokens: bad ? "optional" : "required" } }),
  "aws-instance-exposed-unencrypted-volume": (bad) => [
    server([], { Volumes: [{ VolumeId: "vol-1" }] }),
    got("EC2::Volume", "vol-1", { Encrypted: !bad }),
  ],
  "aws-database-exposed-unencrypted": (bad) => database({ StorageEncrypted: !bad }),
  "aws-database-exposed": (bad) => database({ PubliclyAccessible: bad }),
  "aws-bucket-public": (bad) => shared(anyone(bad), "s3:GetObject"),
  "aws-bucket-public-write": (bad) => shared("*", bad ? "s3:PutObject" : "s3:GetObject"),
  "aws-snapshot-public": (bad) => synced("EC2::Snapshot", "snap-1", { VolumeSize: 8 }, { Public: bad }),
  "aws-messaging-public": (bad) => [
    got("SQS::Queue", QUEUE, { Arn: arn("sqs", "q") }),
    got("SQS::QueueInlinePolicy", QUEUE, { PolicyDocument: policy(admits(anyone(bad), "sqs:SendMessage")) }),
  ],
  "aws-repository-public": (bad) =>
    got("ECR::Repository", "r", {
      Arn: arn("ecr", "repository/r"),
      RepositoryPolicyText: policy(admits(anyone(bad), "ecr:BatchGetImage")),
    }),
  "aws-eks-endpoint-open": (bad) =>
    got("EKS::Cluster", "k", {
      ResourcesVpcConfig: { EndpointPublicAccess: true, PublicAccessCidrs: [bad ? "0.0.0.0/0" : OFFICE] },
    }),
  "aws-load-balancer-exposed-plain-http": (bad) => [
    open(80),
    got("ElasticLoadBalancingV2::LoadBalancer", BALANCER, {
      ...{ Scheme: "internet-facing", Type: "application", SecurityGroups: ["sg-1"], Subnets: ["subnet-1"] },
    }),
    got("ElasticLoadBalancingV2::Listener", arn("elasticloadbalancing", "listener/app/web/1/2"), {
      ...{ LoadBalancerArn: BALANCER, Protocol: "HTTP", Port: 80 },
      DefaultActions: [{ Type: bad ? "forward" : "redirect" }],
    }),
  ],
  "aws-security-group-remote-login": (bad) =>
    securityGroup("sg-1", ingress("tcp", 443), ingress("tcp", 20, bad ? "::/0" : OFFICE, 25)),

  "aws-volume-unencrypted": (bad) => got("EC2::Volume", "vol-1", { Encrypted: !bad }),
  "aws-file-system-unencrypted": (bad) => got("EFS::FileSystem", "fs-1", { Encrypted: !bad }),
  "aws-database-without-backups": (bad) => got("RDS::DBInstance", "db", { BackupRetentionPeriod: bad ? 0 : 1 }),
  "aws-trail-bucket-public": (bad) => [
    shared(anyone(bad), "s3:GetObject"),
    got("CloudTrail::Trail", "t", { S3BucketName: "b-CASE" }),
  ],
  "aws-trail-stopped": (bad) => got("CloudTrail::Trail", "t", { IsLogging: !bad }),
  "aws-container-privileged": (bad) =>
    got("ECS::TaskDefinition", arn("ecs", "task-definition/web:1"), {
      ContainerDefinitions: [{ Name: "web", Privileged: bad }],
    }),
};
