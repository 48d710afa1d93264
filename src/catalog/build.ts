// The last step of `npm run build`: compiles schema/, so that no command pays for parsing YAML.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { SextantError } from "../errors.js";
import { packageFile } from "../package-file.js";
import { compileSchema } from "./compile.js";
import { compileAwsPolicies } from "./compile-aws-policies.js";
import { compileAwsProperties } from "./compile-aws-properties.js";
import { compileAwsTypes, loadAwsSpecification } from "./compile-aws-types.js";
import { compileAzureChildren } from "./compile-azure-children.js";
import { compileMachines } from "./compile-machines.js";
import {
  AWS_POLICIES_FILE,
  AWS_PROPERTIES_FILE,
  AWS_TYPES_FILE,
  AZURE_CHILDREN_FILE,
  MACHINES_FILE,
  SCHEMA_FILE,
} from "./compiled.js";

/** Raise it when the code that maps or analyses records changes its output, so that stored nodes go through both again. */
const MAPPING_VERSION = 2;

try {
  const specification = loadAwsSpecification();
  const schema = compileSchema(packageFile("schema"));
  const [awsTypes, machines] = [
    compileAwsTypes(packageFile("schema/aws"), specification),
    compileMachines(packageFile("schema")),
  ];
  const awsPolicies = JSON.stringify(compileAwsPolicies());
  const digest = createHash("sha256")
    .update(JSON.stringify([MAPPING_VERSION, schema, awsTypes, machines, awsPolicies]))
    .digest("base64url");
  writeFileSync(SCHEMA_FILE, JSON.stringify({ digest, ...schema }));
  writeFileSync(AWS_TYPES_FILE, JSON.stringify(awsTypes));
  writeFileSync(AWS_PROPERTIES_FILE, JSON.stringify(compileAwsProperties(packageFile("schema/aws"), specification)));
  writeFileSync(AWS_POLICIES_FILE, awsPolicies);
  writeFileSync(AZURE_CHILDREN_FILE, JSON.stringify(compileAzureChildren(packageFile("schema/azure"))));
  writeFileSync(MACHINES_FILE, JSON.stringify(machines));
} catch (error) {
  if (!(error instanceof SextantError)) throw error;
  console.error(`${error.message}\n${error.remedy}`);
  process.exitCode = 1;
}
