import { readFileSync } from "node:fs";
import { packageFile } from "../package-file.js";
import type { AwsTypes } from "./aws-types.js";
import type { Schema } from "./kind.js";

export const SCHEMA_FILE = packageFile("dist/schema.json");
export const AWS_TYPES_FILE = packageFile("dist/aws-types.json");

// The build validated and wrote both files, so they are not checked again.
let schema: Schema | undefined;
let awsTypes: AwsTypes | undefined;

export function compiledSchema(): Schema {
  schema ??= JSON.parse(readFileSync(SCHEMA_FILE, "utf8")) as Schema;
  return schema;
}

export function compiledAwsTypes(): AwsTypes {
  awsTypes ??= JSON.parse(readFileSync(AWS_TYPES_FILE, "utf8")) as AwsTypes;
  return awsTypes;
}
