import { loadAwsServiceSpecSync } from "@aws-cdk/aws-service-spec";
import { z } from "zod";
import type { AwsType, AwsTypes } from "./aws-types.js";
import { readYamlFile } from "./yaml-file.js";

const identityFile = z.strictObject({
  global: z.array(z.string()),
  explorer: z.record(z.string(), z.string()),
  never_from_arn: z.array(z.string()),
  types: z.record(
    z.string(),
    z.strictObject({
      service: z.string().optional(),
      resource: z.string().optional(),
      identifier: z.string().optional(),
      key: z.string().optional(),
      anyRegion: z.boolean().optional(),
    }),
  ),
});

/** Runs at build time only: the specification is a development dependency. */
export function compileAwsTypes(file: string): AwsTypes {
  const overrides = readYamlFile(file, identityFile).content;
  const excluded = new RegExp(`^(?:${overrides.never_from_arn.join("|")})`);
  const types: Record<string, AwsType> = {};
  for (const { cloudFormationType, arnTemplate, primaryIdentifier } of loadAwsServiceSpecSync().all("resource")) {
    if (arnTemplate && !excluded.test(cloudFormationType)) {
      types[cloudFormationType] = fromTemplate(arnTemplate, primaryIdentifier ?? []);
    }
  }
  for (const [type, override] of Object.entries(overrides.types)) types[type] = { ...types[type], ...override };
  return { global: `^(?:${overrides.global.join("|")})`, explorer: overrides.explorer, types };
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
  if (identifiers.length === 0 || identifiers.some((name) => /arn$/i.test(name))) return undefined;
  const groups = identifiers.map((name) => variables.indexOf(name.toLowerCase()) + 1);
  if (groups.every((group) => group > 0)) return groups.map((group) => `$${group}`).join("|");
  return identifiers.length === 1 && variables.length === 1 ? "$1" : undefined;
}
