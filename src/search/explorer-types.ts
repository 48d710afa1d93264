import type { Catalog } from "../catalog/catalog.js";
import { compiledAwsProperties, compiledAwsTypes } from "../catalog/compiled.js";
import type { ExplorerType } from "../language/dialects/context.js";

/** Resource Explorer names a type as its ARNs do: by their service, and by what stands before the resource's own name. */
export function explorerTypes(catalog: Catalog): ExplorerType[] {
  const { types, explorer } = compiledAwsTypes();
  const properties = compiledAwsProperties();
  const all = new Set([
    ...properties.keys(),
    ...catalog.kinds.filter(({ cloud }) => cloud === "aws").flatMap((kind) => kind.types),
  ]);
  const services = new Map(
    Object.entries(types)
      .flatMap(([type, { service }]) => (service ? [[type.split("::")[1], service] as const] : []))
      .reverse(),
  );
  return [...all].map((type) => {
    const { service, resource = "", twin_of } = (Object.hasOwn(types, type) && types[type]) || {};
    const stated = Object.keys(explorer).filter((name) => [type, twin_of].includes(explorer[name]));
    // Those that are stated are listed there, where everything takes tags.
    const taggable = stated.length > 0 || properties.get(type)?.taggable;
    const [, group, thing] = type.split("::");
    if (stated.length > 0 || group === undefined || thing === undefined)
      return { type, taggable, names: stated.length > 0 ? stated : [type] };
    const prefix = /^\^\/?([\w-]+)[/:]/.exec(resource)?.[1] ?? thing.replace(/([a-z0-9])([A-Z])/g, "$1-$2");
    return { type, taggable, names: [`${service ?? services.get(group) ?? group}:${prefix}`.toLowerCase()] };
  });
}
