/** Fix's edge types, as the relationship types that hold them. */
export const DEFAULT_EDGE = "PARENT_OF";
export const DELETE_EDGE = "DELETE_AFTER";

export const TAG_PREFIX = "tags.";

/** Properties that hold a scrubbed document as JSON text. Searches step into them. */
export const DOCUMENTS = [
  "config",
  "iam_policy",
  "org_policy",
  "access_policy",
  "access_levels",
  "service_perimeters",
  "os_inventory",
] as const;
export type DocumentName = (typeof DOCUMENTS)[number];

/** Properties that results show under `/metadata`. */
export const METADATA = [
  "firstseen",
  "lastupdated",
  "category",
  "provider_type",
  "enrichment_status",
  "enrichment_failure_reason",
] as const;

const RESERVED = new Set<string>(["uid", "cloud", "account", "account_name", "region", "zone", ...METADATA]);

/** True for a property that holds no field of `reported`. A leading `_` marks the writer's bookkeeping. */
export function isReserved(property: string): boolean {
  return RESERVED.has(property) || property.startsWith("_");
}

export function isDocument(property: string): property is DocumentName {
  return DOCUMENTS.some((name) => name === property);
}
