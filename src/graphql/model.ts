import type { Catalog } from "../catalog/catalog.js";
import { capitalise } from "../catalog/derive.js";
import { CLOUDS, type Cloud, type FieldType, type Kind } from "../catalog/kind.js";
import { DOCUMENTS } from "../catalog/properties.js";
import { isToOne, type Way, waysOf } from "./links.js";
import { camelCase, freeName, nameWithin, plural, ROOTS, serviceOf } from "./names.js";

/** How a field gets its value. Its source is a search's result, or nothing above the accounts. */
export type Plan =
  /** Its own fields read the same source. */
  | { readonly kind: "group" }
  /** `property` is the node's property that holds it, or `*` if that takes the whole node. */
  | { readonly kind: "value" | "document"; readonly path: readonly string[]; readonly property?: string }
  | { readonly kind: "list"; readonly of: Kind }
  | { readonly kind: "link"; readonly way: Way; readonly isOne: boolean }
  | { readonly kind: "search" | "related" };

export interface FieldModel {
  /** What follows its name in the schema. */
  readonly signature: string;
  readonly plan: Plan;
}

export interface TypeModel {
  readonly isResource: boolean;
  readonly fields: Map<string, FieldModel>;
}

export interface Model {
  readonly types: ReadonlyMap<string, TypeModel>;
  /** By the name of the kind. */
  readonly typeNames: ReadonlyMap<string, string>;
}

/** The type of a resource whose kind only Fix knows. */
export const OTHER_TYPE = "OtherResource";

const SCALARS: Record<FieldType, string> = {
  string: "String",
  integer: "Int64",
  number: "Float",
  boolean: "Boolean",
  datetime: "DateTime",
  "string[]": "[String!]",
  "object[]": "JSON",
};

const group = (type: string): FieldModel => ({ signature: `: ${type}!`, plan: { kind: "group" } });
const value = (type: string, path: string, property?: string): FieldModel => ({
  signature: `: ${type}`,
  plan: { kind: "value", path: path.split("."), property },
});
const document = (name: string): FieldModel => ({
  signature: "(path: String): JSON",
  plan: { kind: "document", path: ["reported", name], property: name },
});

/** Those of the interface `Resource`. */
export const COMMON_FIELDS: readonly (readonly [string, FieldModel])[] = [
  ["metadata", group("Metadata")],
  ["id", value("String", "reported.id")],
  ["name", value("String", "reported.name")],
  ["tags", value("JSON", "reported.tags", "*")],
  ["config", document("config")],
  ["related", { signature: "(search: String!): [Resource!]!", plan: { kind: "related" } }],
];

const METADATA_FIELDS: readonly (readonly [string, FieldModel])[] = [
  ["id", value("ID!", "id")],
  ["displayName", value("String", "reported.name")],
  ["kind", value("String", "reported.kind")],
  ...["cloud", "account", "region", "zone"].map(
    (level) => [level, value("String", `ancestors.${level}.reported.id`)] as const,
  ),
  ["category", value("String", "metadata.category", "category")],
  ["providerType", value("String", "metadata.provider_type", "provider_type")],
  ["enrichmentStatus", value("String", "metadata.enrichment_status", "enrichment_status")],
  ["firstSeen", value("DateTime", "metadata.firstseen", "firstseen")],
  ["lastUpdated", value("DateTime", "metadata.lastupdated", "lastupdated")],
];

/** Objects inside a document that have a type of their own: kind, field, member of `config`, and its booleans. */
const VIEWS = [
  [
    "gcp_instance",
    "shieldedInstanceConfiguration",
    "shieldedInstanceConfig",
    ["enableSecureBoot", "enableVtpm", "enableIntegrityMonitoring"],
  ],
] as const;

const RESERVED = [
  "Resource",
  "Condition",
  "TagCondition",
  "JSON",
  "Int64",
  "DateTime",
  "String",
  "Boolean",
  "Float",
  "Int",
  "ID",
];

export function modelOf(catalog: Catalog): Model {
  const types = new Map<string, TypeModel>();
  const declare = (wanted: string, fields: Iterable<readonly [string, FieldModel]> = [], isResource = false) => {
    const name = freeName({ has: (one) => types.has(one) || RESERVED.includes(one) }, wanted);
    types.set(name, { isResource, fields: new Map(fields) });
    return name;
  };
  const fieldsOf = (type = "") => types.get(type)?.fields ?? new Map<string, FieldModel>();

  const query = fieldsOf(declare("Query"));
  declare("Metadata", METADATA_FIELDS);
  declare(OTHER_TYPE, COMMON_FIELDS, true);
  for (const cloud of CLOUDS) query.set(ROOTS[cloud].field, group(declare(ROOTS[cloud].type)));
  query.set("search", { signature: "(query: String!): [Resource!]!", plan: { kind: "search" } });

  const typeNames = new Map(
    catalog.kinds.map((kind) => [kind.name, declare(camelCase(kind.labels[0] ?? kind.name), COMMON_FIELDS, true)]),
  );
  const listOf = (kind: Kind, plan: Plan, more = ""): FieldModel => ({
    signature: `(condition: Condition): [${typeNames.get(kind.name)}!]! @resource(kind: ${JSON.stringify(kind.name)}) @canBePartial${more}`,
    plan,
  });

  for (const cloud of CLOUDS) {
    const { type, accounts } = ROOTS[cloud];
    const root = fieldsOf(type);
    if (accounts) {
      const of = catalog.declaredKind(accounts[1]);
      root.set(accounts[0], listOf(of, { kind: "list", of }));
    }
    for (const [service, kinds] of servicesOf(catalog, cloud)) {
      const inner = service === undefined ? type : declare(`${type}${capitalise(service)}Service`);
      for (const of of kinds) {
        const names = [nameWithin(serviceOf(of), of), nameWithin(undefined, of)].map(plural);
        fieldsOf(inner).set(freeName(fieldsOf(inner), ...names), listOf(of, { kind: "list", of }));
      }
      if (service === undefined || accounts === undefined) continue;
      for (const holder of [root, fieldsOf(typeNames.get(accounts[1]))]) {
        holder.set(freeName(holder, service, `${service}Service`), group(inner));
      }
    }
  }

  const ways = waysOf(catalog);
  for (const kind of catalog.kinds) {
    const fields = fieldsOf(typeNames.get(kind.name));
    for (const [name, { type, from, otherwise, analysed }] of Object.entries(kind.fields)) {
      // A field that no record fills would read as "none".
      if (name === "id" || name === "name" || (from ?? otherwise ?? (analysed || undefined)) === undefined) continue;
      fields.set(freeName(fields, camelCase(name), name), value(SCALARS[type], `reported.${name}`, name));
    }
    for (const name of DOCUMENTS.filter((one) => hasDocument(kind, one))) fields.set(camelCase(name), document(name));
    for (const [, field, member, names] of VIEWS.filter(([owner]) => owner === kind.name)) {
      const inner = names.map(
        (name) => [name, value("Boolean", `reported.config.${member}.${name}`, "config")] as const,
      );
      fields.set(field, group(declare(`${typeNames.get(kind.name)}${capitalise(field)}`, inner)));
    }
    for (const way of ways.get(kind.name) ?? []) {
      const local = nameWithin(serviceOf(kind), way.to, kind.cloud);
      const name = way.isReferring ? `referring${capitalise(local)}` : local;
      const free = (one: string) => freeName(fields, one, `linked${capitalise(one)}`);
      const locatable = way.isOwnPart ? ` @locatable(parentKind: ${JSON.stringify(kind.name)})` : "";
      fields.set(free(plural(name)), listOf(way.to, { kind: "link", way, isOne: false }, locatable));
      if (!isToOne(way)) continue;
      const signature = `: ${typeNames.get(way.to.name)} @resource(kind: ${JSON.stringify(way.to.name)})`;
      fields.set(free(name), { signature, plan: { kind: "link", way, isOne: true } });
    }
  }
  return { types, typeNames };
}

function hasDocument({ cloud, part, bases, types }: Kind, name: (typeof DOCUMENTS)[number]): boolean {
  if (part || name === "config") return false;
  if (name === "service_data") return cloud === "aws";
  if (name === "os_inventory") return cloud === "gcp" && bases.includes("instance");
  return cloud === "gcp" && (name === "iam_policy" || types.some((type) => type.includes("resourcemanager")));
}

/** The kinds that can be listed, by service. The networks of AWS and Google are under `network` too. */
function servicesOf(catalog: Catalog, cloud: Cloud): Map<string | undefined, Kind[]> {
  const services = new Map<string | undefined, Kind[]>();
  for (const kind of catalog.kinds) {
    if (kind.cloud !== cloud || kind.part || kind.types.length === 0 || kind.name === ROOTS[cloud].accounts?.[1])
      continue;
    const own = serviceOf(kind);
    const isNetwork = kind.category === "network" && (own === "ec2" || own === "computeEngine");
    for (const service of isNetwork ? [own, "network"] : [own])
      services.set(service, [...(services.get(service) ?? []), kind]);
  }
  return services;
}
