import { type JsonObject, memberAt, textOf } from "../../json.js";
import { RANK, type Reading } from "../record.js";
import { regionName, regionOf, TENANCY_ID } from "./ocid.js";

const ACTION_REGIONS = [
  ["regionName"],
  ["metadata", "regionName"],
  ["extendedMetadata", "regionName"],
  ["extendedMetadata", "region"],
];

/** Reads a result of OCI's resource search, or a Cloud Advisor resource action, without its tenancy. Undefined for anything else. */
export function readSummary(given: JsonObject): Reading | undefined {
  if (!("identifier" in given) && !("compartmentId" in given || "compartment-id" in given || "compartment_id" in given))
    return undefined;
  // The CLI writes `display-name` and the Python SDK `display_name`. The keys of the maps inside stay as they are.
  const camelCase = (key: string) => key.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  // `searchContext` says what the query matched, and nothing of the resource.
  const entries = Object.entries(given)
    .map(([key, value]) => [camelCase(key), value] as const)
    .filter(([key]) => key !== "searchContext");
  const config: JsonObject = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  const isAction = "recommendationId" in config && "resourceId" in config;
  const [identifier, parent] = [textOf(isAction ? config.id : config.identifier), textOf(config.compartmentId)];
  if (!identifier?.startsWith("ocid1.") && !parent?.startsWith("ocid1.")) return undefined;

  const stated = isAction ? "ResourceAction" : textOf(config.resourceType);
  if (identifier === undefined || stated === undefined) {
    return {
      problem:
        "this OCI record has no identifier or resource type; give the output of `oci search resource structured-search`",
    };
  }
  const isTenancy = TENANCY_ID.test(identifier);
  if (!isTenancy && !parent?.startsWith("ocid1.")) return { problem: "this OCI record has no compartment's OCID" };
  const named = isAction ? ACTION_REGIONS.map((path) => textOf(memberAt(config, path))).find(Boolean) : undefined;
  const location =
    named && /^[\w-]+$/.test(named) ? regionName(named) : regionOf(isAction ? String(config.resourceId) : identifier);
  return {
    record: {
      cloud: "oci",
      rank: RANK.full,
      standsFor: isTenancy ? "itself" : "type",
      facts: {
        type: isTenancy ? "Tenancy" : stated,
        identifier,
        location: location ?? "global",
        parent: isTenancy ? undefined : parent,
        config,
      },
    },
  };
}
