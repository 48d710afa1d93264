import { IAM_EDGE } from "./answers.js";
import type { Level } from "./kind.js";

/** Fix's edge types, as the relationship types that hold them. */
export const DEFAULT_EDGE = "PARENT_OF";
export const DELETE_EDGE = "DELETE_AFTER";
export const FIX_EDGES: ReadonlyMap<string, string> = new Map([
  ["default", DEFAULT_EDGE],
  ["delete", DELETE_EDGE],
  ["iam", IAM_EDGE],
]);

/** From a resource to one that its document names, where no link is declared. */
export const REFERENCES = "REFERENCES";

export const TAG_PREFIX = "tags.";

/** Properties that hold a scrubbed document as JSON text. Searches step into them. */
export const DOCUMENTS = [
  "config",
  "service_data",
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

/** Durations that searches count from a time, and the field that holds that time. */
export const AGES: ReadonlyMap<string, string> = new Map([
  ["age", "ctime"],
  ["last_update", "mtime"],
  ["last_access", "atime"],
]);

/** The property beside `account`, `region` and so on that holds the name, where that may differ from the id. */
export function placeNameProperty(level: Level): string {
  return level === "account" ? "account_name" : `_${level}_name`;
}

export const RESERVED: ReadonlySet<string> = new Set([
  "uid",
  "cloud",
  "account",
  "account_name",
  "region",
  "zone",
  ...METADATA,
]);

/** True for a property that holds no field of `reported`. A leading `_` marks the writer's bookkeeping. */
export function isReserved(property: string): boolean {
  return RESERVED.has(property) || property.startsWith("_");
}

const DOCUMENT_NAMES: ReadonlySet<string> = new Set(DOCUMENTS);

export function isDocument(property: string): property is DocumentName {
  return DOCUMENT_NAMES.has(property);
}

/** A node or edge from a Fix graph keeps its sections whole as JSON text, beside native copies of the plain values. */
export const FIX = {
  label: "FixImport",
  kinds: "_fix_kinds",
  reported: "_fix_reported",
  /** `metadata`, `desired` and any other section. */
  sections: "_fix_sections",
} as const;

/** A past version has each property under this prefix, so that a query for a property finds only what exists. */
export const PAST_PREFIX = "was_";
