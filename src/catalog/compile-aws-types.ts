import { join } from "node:path";
import { loadAwsServiceSpecSync } from "@aws-cdk/aws-service-spec";
import { z } from "zod";
import type { AwsType, AwsTypes } from "./aws-types.js";
import { compileAwsReferences } from "./compile-aws-references.js";
import { readYamlFile } from "./yaml-file.js";

const identityFile = z.strictObject({
  global: z.array(z.string()),
  explorer: z.record(z.string(), z.string()),
  never_from_arn: z.array(z.string()),
  global_in_oregon: z.string(),
  types: z.record(
    z.string(),
    z.strictObject({
      service: z.string().optional(),
      resource: z.string().optional(),
      identifier: z.string().optional(),
      also: z.array(z.strictObject({ resource: z.string(), identifier: z.string() })).optional(),
      look_up: z.boolean().optional(),
      twin_of: z.string().optional(),
      key: z.string().optional(),
      anyRegion: z.boolean().optional(),
    }),
  ),
});

const childrenFile = z.record(z.string(), z.strictObject({ of: z.string(), list: z.string().optional() }));

/** Runs at build time only: the specification is a development dependency. */
export const loadAwsSpecification = loadAwsServiceSpecSync;

export function compileAwsTypes(folder: string, specification = loadAwsSpecification()): AwsTypes {
  const overrides = readYamlFile(join(folder, "_identity.yaml"), identityFile).content;
  const children = readYamlFile(join(folder, "_children.yaml"), childrenFile).content;
  const excluded = new RegExp(`^(?:${overrides.never_from_arn.join("|")})`);
  const types: Record<string, AwsType> = {};
  for (const { cloudFormationType, arnTemplate, primaryIdentifier } of specification.all("resource")) {
    if (excluded.test(cloudFormationType)) continue;
    const identifiers = primaryIdentifier ?? [];
    if (arnTemplate) types[cloudFormationType] = fromTemplate(arnTemplate, identifiers);
    else if (isOneArn(identifiers)) types[cloudFormationType] = { identifier: "{arn}" };
  }
  for (const [type, override] of Object.entries(overrides.types)) types[type] = { ...types[type], ...override };
  const { global, global_in_oregon, explorer } = overrides;
  return {
    global: `^(?:${global.join("|")})`,
    global_in_oregon,
    explorer,
    types,
    children,
    ...compileAwsReferences(folder, specification),
  };
}

function isOneArn(identifiers: readonly string[]): boolean {
  return identifiers.length === 1 && /arn$/i.test(identifiers[0] ?? "");
}

function fromTemplate(template: string, identifiers: readonly string[]): AwsType {
  const [, , service, , , ...rest] = template.split(":");
  const pieces = rest.join(":").split(/\$\{(\w+)\}/);
  const variables = pieces.filter((_, index) => index % 2 === 1).map((name) => name.toLowerCase());
  const resource = pieces
    .map((piece, index) => (index % 2 === 1 ? "(.+?)" : piece.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")))
    .join("");
  return { service, resource: `^${resource}$`, identifier: identifierRule(identifiers, variables) };
}

function identifierRule(identifiers: readonly string[], variables: readonly string[]): string | undefined {
  if (isOneArn(identifiers)) return "{arn}";
  if (identifiers.length === 0 || identifiers.some((name) => /arn$/i.test(name))) return undefined;
  const groups = identifiers.map((name) => variables.indexOf(name.toLowerCase()) + 1);
  if (groups.every((group) => group > 0)) return groups.map((group) => `$${group}`).join("|");
  return identifiers.length === 1 && variables.length === 1 ? "$1" : undefined;
}
