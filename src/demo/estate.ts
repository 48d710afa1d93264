import { Readable } from "node:stream";
import type { JsonObject } from "../json.js";
import type { Input } from "../providers/inputs.js";
import { AWS_ACCOUNTS, awsRecords } from "./aws.js";
import { AZURE_SUBSCRIPTION, azureRecords } from "./azure.js";
import { GCP_PROJECTS, gcpRecords } from "./gcp.js";

export const DEMO_ACCOUNTS = [...Object.values(AWS_ACCOUNTS), ...Object.values(GCP_PROJECTS), AZURE_SUBSCRIPTION];

export const DEMO_SEARCHES = [
  {
    question: "Which databases have a public address, in any cloud?",
    search: "is(database) and db_publicly_accessible == true",
  },
  {
    question: "Which machines have a security group that lets the world in on port 22?",
    search:
      'is(security_group) and config.SecurityGroupIngress[*].{CidrIp == "0.0.0.0/0" and FromPort == 22} --> is(instance)',
  },
  {
    question: "Which machines run as an administrator, and with which disks?",
    search:
      "is(role) and config.ManagedPolicyArns[*] =~ AdministratorAccess -[1:]-> is(instance) {disks[]: --> is(volume)}",
  },
  {
    question: "Which buckets can anyone read?",
    search: "is(bucket) and iam_policy.bindings[*].members[*] == allUsers",
  },
  {
    question: "How many gigabytes of disk are attached to nothing?",
    search:
      "aggregate(/ancestors.cloud.reported.id as cloud: sum(volume_size) as gib): is(volume) with(empty, <-- is(instance))",
  },
] as const;

/** The estate as the files that the providers' tools would write. */
export function demoInputs(): Input[] {
  const lines = (records: JsonObject[]) => records.map((record) => JSON.stringify(record)).join("\n");
  const rows = azureRecords();
  const files = {
    "demo-aws.ndjson": lines(awsRecords()),
    "demo-gcp.ndjson": lines(gcpRecords()),
    "demo-azure.json": JSON.stringify({ totalRecords: rows.length, count: rows.length, data: rows }),
  };
  return Object.entries(files).map(([name, text]) => ({
    name,
    found: false,
    rereadable: true,
    open: () => Readable.from([Buffer.from(text)]),
  }));
}
