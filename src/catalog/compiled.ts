import { readFileSync } from "node:fs";
import { packageFile } from "../package-file.js";
import type { AwsProperties, AwsTypes } from "./aws-types.js";
import type { AzureChild } from "./compile-azure-children.js";
import type { Schema } from "./kind.js";

export const SCHEMA_FILE = packageFile("dist/schema.json");
export const AWS_TYPES_FILE = packageFile("dist/aws-types.json");
export const AZURE_CHILDREN_FILE = packageFile("dist/azure-children.json");
export const AWS_POLICIES_FILE = packageFile("dist/aws-policies.json");
export const AWS_PROPERTIES_FILE = packageFile("dist/aws-properties.json");
export const MACHINES_FILE = packageFile("dist/machines.json");

/** Cores, and memory in GiB, by `<cloud> <instance type in lower case>`. */
export type Machines = [key: string, size: [cores: number | null, memory: number | null]][];

// The build validated and wrote these files, so they are not checked again.
let schema: Schema | undefined;
let machines: Map<string, Machines[number][1]> | undefined;
let awsTypes: AwsTypes | undefined;
let awsProperties: Map<string, AwsProperties> | undefined;
let awsPolicies: Map<string, string> | undefined;
let azureChildren: AzureChild[] | undefined;

export function compiledSchema(): Schema {
  schema ??= JSON.parse(readFileSync(SCHEMA_FILE, "utf8")) as Schema;
  return schema;
}

export function compiledAwsTypes(): AwsTypes {
  awsTypes ??= JSON.parse(readFileSync(AWS_TYPES_FILE, "utf8")) as AwsTypes;
  return awsTypes;
}

/** By type, for every type of the CloudFormation specification. */
export function compiledAwsProperties(): ReadonlyMap<string, AwsProperties> {
  awsProperties ??= new Map(JSON.parse(readFileSync(AWS_PROPERTIES_FILE, "utf8")) as [string, AwsProperties][]);
  return awsProperties;
}

export function compiledAzureChildren(): readonly AzureChild[] {
  azureChildren ??= JSON.parse(readFileSync(AZURE_CHILDREN_FILE, "utf8")) as AzureChild[];
  return azureChildren;
}

export function compiledMachines(): ReadonlyMap<string, Machines[number][1]> {
  machines ??= new Map(JSON.parse(readFileSync(MACHINES_FILE, "utf8")) as Machines);
  return machines;
}

/** The JSON text of each policy that AWS manages, by name. */
export function compiledAwsPolicies(): ReadonlyMap<string, string> {
  awsPolicies ??= new Map(
    Object.entries(JSON.parse(readFileSync(AWS_POLICIES_FILE, "utf8")) as Record<string, string>),
  );
  return awsPolicies;
}
