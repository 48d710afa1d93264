import { EC2 } from "@aws-sdk/client-ec2";
import { IAM } from "@aws-sdk/client-iam";
import { Organizations } from "@aws-sdk/client-organizations";
import { expect, test } from "vitest";
import { AWS_EXTRAS } from "../../../src/providers/aws/live/settings.js";
import { role } from "../../support/clouds/aws-services.js";
import { ACCOUNT, BEYOND_MOTO, CREDENTIALS } from "../../support/clouds/aws-services-reading.js";
import { describeWithMoto } from "../../support/moto.js";
import { column, wholeGraph } from "../../support/stored.js";
import { failuresOf, sync } from "../../support/sync.js";

describeWithMoto("a whole sync against moto, which has no Resource Explorer", (moto) => {
  const client = (Class) => new Class({ endpoint: moto.url, region: "us-east-1", credentials: CREDENTIALS });
  const credentials = { access_key_id: CREDENTIALS.accessKeyId, secret_access_key: CREDENTIALS.secretAccessKey };

  test("the services of each account of an organisation are loaded, and their deletions followed", async () => {
    const [iam, ec2, organizations] = [IAM, EC2, Organizations].map(client);
    await organizations.createOrganization({ FeatureSet: "ALL" });
    const made = await organizations.createAccount({ AccountName: "lab", Email: "lab@example.com" });
    const AssumeRolePolicyDocument = JSON.stringify(role("web").trust);
    for (const RoleName of ["stays", "goes"]) await iam.createRole({ RoleName, AssumeRolePolicyDocument });
    await iam.createUser({ UserName: "deploy" });
    const { SecretAccessKey } = (await iam.createAccessKey({ UserName: "deploy" })).AccessKey;
    const { VolumeId } = await ec2.createVolume({ AvailabilityZone: "us-east-1a", Size: 1 });
    const { SnapshotId } = await ec2.createSnapshot({ VolumeId });
    const extras = AWS_EXTRAS.filter((name) => !BEYOND_MOTO.includes(name));
    const source = { cloud: "aws", endpoint: moto.url, credentials, extras, regions: ["global", "us-east-1"] };
    const run = () => sync({ ...source, organization: { role: "Sextant" } }, { config: { retries: 0 } });
    const accountsOf = (type) => column(`MATCH (n:Resource {provider_type: '${type}'}) RETURN n.account`);

    const first = await run();
    expect(first.accounts.map(({ status }) => status)).toEqual(["partial", "partial"]);
    // Unlike AWS, moto shows a member account the organisation's root, and then fails on it.
    const failures = failuresOf(first).filter(({ api, account }) => api !== "organizations" || account === ACCOUNT);
    expect(failures.map(({ api }) => api)).toEqual(["resource-explorer", "resource-explorer"]);
    expect(await accountsOf("AWS::IAM::User")).toEqual([ACCOUNT]);
    expect(await accountsOf("AWS::EC2::NetworkAcl")).toEqual([ACCOUNT, made.CreateAccountStatus.AccountId].sort());
    expect((await wholeGraph({ stamps: true })).join()).not.toContain(SecretAccessKey);

    await iam.deleteRole({ RoleName: "goes" });
    await ec2.deleteSnapshot({ SnapshotId });
    expect(await run()).toMatchObject({ added: 0, deleted: 2 });
    expect(await column("MATCH (n:AWSRole) RETURN n.name")).toEqual(["OrganizationAccountAccessRole", "stays"]);
  });
});
