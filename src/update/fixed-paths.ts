// The properties that no update can change.
import { compiledAwsProperties } from "../catalog/compiled.js";
import type { JsonObject } from "../json.js";
import { differAt, isWithin } from "./changes.js";
import { type Patch, writtenPaths } from "./patch.js";

function fixedPathsOf(type: string): { path: string; why: string }[] {
  const { readOnly = [], createOnly = [] } = compiledAwsProperties().get(type) ?? {};
  return [
    ...readOnly.map((path) => ({ path, why: `${path} of ${type} is read-only.` })),
    ...createOnly.map((path) => ({
      path,
      why: `${path} of ${type} is create-only: changing it takes a new resource.`,
    })),
  ];
}

/** What is wrong with the patch for any resource of the type. */
export function refusalsFor(type: string, patch: Patch): string[] {
  const written = writtenPaths(patch);
  return fixedPathsOf(type)
    .filter(({ path }) => written.some((one) => isWithin(one, path)))
    .map(({ why }) => why);
}

/** A patch may also change such a property by replacing what holds it. */
export function refusalOfChange(type: string, before: JsonObject, after: JsonObject): string | undefined {
  return fixedPathsOf(type).find(({ path }) => differAt(before, after, path))?.why;
}

export function doubtsAboutChange(type: string, before: JsonObject, after: JsonObject): string[] {
  const known = compiledAwsProperties().get(type);
  if (known === undefined) return [`Sextant does not know which properties of ${type} can be changed.`];
  return known.conditional
    .filter((path) => differAt(before, after, path))
    .map((path) => `A change of ${path} may interrupt the resource, or be refused.`);
}
