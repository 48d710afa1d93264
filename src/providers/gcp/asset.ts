import type { DocumentName } from "../../catalog/properties.js";
import { isObject, type Json, type JsonObject, textOf } from "../../json.js";
import { type AccountClaim, RANK, type Reading, type SourceRecord } from "../record.js";
import { tagsOf } from "../tags.js";
import { hierarchyOf, RESOURCE_MANAGER } from "./names.js";

/** Exports write members in snake case and the API in camel case. */
function member(object: JsonObject, snake: string): Json | undefined {
  return object[snake] ?? object[snake.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())] ?? undefined;
}

/** Reads a Cloud Asset export line, a listed or temporal asset, or a search result. Undefined for anything else. */
export function readAsset(value: JsonObject): Reading | undefined {
  if (isObject(value.asset) && "window" in value) {
    if (value.deleted === true) return { nothing: true };
    const reading = readPlainAsset(
      value.asset,
      isObject(value.window) ? member(value.window, "start_time") : undefined,
    );
    // A history or a feed is of chosen assets.
    return reading && "record" in reading ? { record: { ...reading.record, standsFor: "itself" } } : reading;
  }
  if (typeof value.resource === "string" && isObject(value.policy)) {
    const { resource, policy, ...rest } = value;
    return readPlainAsset({ ...rest, name: resource, iam_policy: policy });
  }
  return readPlainAsset(value);
}

function readPlainAsset(asset: JsonObject, since?: Json): Reading | undefined {
  const type = textOf(member(asset, "asset_type"));
  const name = textOf(asset.name);
  if (type === undefined && !name?.startsWith("//")) return undefined;
  if (type === undefined) return { problem: "this Cloud Asset record has no asset_type" };
  if (name === undefined || !/^\/\/[^/]+\/./.test(name)) {
    return { problem: "this Cloud Asset record has no name such as //compute.googleapis.com/projects/…" };
  }

  const resource = isObject(asset.resource) ? asset.resource : {};
  const data = resource.data ?? undefined;
  const config = isObject(data) ? data : undefined;
  const unreadable = (data !== undefined && !config) || (!isObject(asset.resource) && Boolean(asset.resource));
  const ancestors = Array.isArray(asset.ancestors) ? asset.ancestors.filter((one) => typeof one === "string") : [];
  const parent = textOf(resource.parent) ?? textOf(member(asset, "parent_full_resource_name"));
  const hierarchy = type.includes("resourcemanager") ? hierarchyOf(name) : undefined;
  const account = claimOf(name, hierarchy, config, [...ancestors, textOf(asset.project), parent]);
  const searched = "project" in asset || member(asset, "display_name") !== undefined || "labels" in asset;
  const listing = searched && !("iam_policy" in asset);

  return {
    record: {
      cloud: "gcp",
      rank: config ? RANK.full : listing ? RANK.listing : RANK.name,
      origin: listing ? "cloud-asset-search" : "cloud-asset",
      standsFor: reachOf(asset, type, config !== undefined),
      time: timeOf(member(asset, "update_time") ?? since),
      facts: {
        type,
        // A search names a project by its id, an export by its number.
        identifier:
          hierarchy === "projects" && account?.number ? `${RESOURCE_MANAGER}projects/${account.number}` : name,
        account,
        location: hierarchy ? undefined : locationOf(name, asset, resource, config),
        parent: parent ?? (hierarchy && ancestors[1] && `${RESOURCE_MANAGER}${ancestors[1]}`),
        listing: listing ? { name: textOf(member(asset, "display_name")), tags: tagsOf(asset.labels) } : undefined,
        config,
        service_data: listing ? searchedFields(asset) : undefined,
        failure: unreadable ? "scrub_failed" : undefined,
        ...policiesOf(asset),
      },
    },
  };
}

const SEARCHED = [
  "description",
  "state",
  "networkTags",
  "kmsKey",
  "kmsKeys",
  "createTime",
  "updateTime",
  "additionalAttributes",
];

/** What a search result tells besides its name and labels. It is no document, so it is kept apart. */
function searchedFields(asset: JsonObject): JsonObject | undefined {
  const fields = SEARCHED.flatMap((name) => {
    const value = member(
      asset,
      name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    );
    return value === undefined ? [] : [[name, value] as const];
  });
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** Exports of these hold only the assets that have one. */
const ATTACHMENTS = ["org_policy", "os_inventory", "related_asset", "related_assets"];

function reachOf(asset: JsonObject, type: string, hasDocument: boolean): SourceRecord["standsFor"] {
  if (!hasDocument && member(asset, "iam_policy") !== undefined) return "policies";
  if (!hasDocument && ATTACHMENTS.some((name) => member(asset, name) !== undefined)) return "itself";
  // A project's own record says nothing of what is in it.
  return type.includes("resourcemanager") ? "type" : "account";
}

function policiesOf(asset: JsonObject): Partial<Record<DocumentName, Json>> {
  const byName = (value: Json | undefined) => (isObject(value) ? { [textOf(value.name) ?? ""]: value } : undefined);
  return {
    iam_policy: member(asset, "iam_policy"),
    org_policy: member(asset, "org_policy"),
    access_policy: member(asset, "access_policy"),
    // An organisation has a record for each of its levels and perimeters.
    access_levels: byName(member(asset, "access_level")),
    service_perimeters: byName(member(asset, "service_perimeter")),
    os_inventory: member(asset, "os_inventory"),
  };
}

/** Names hold the project's id or number; ancestors and parents nearly always its number; a bucket's name neither. */
function claimOf(
  name: string,
  hierarchy: string | undefined,
  config: JsonObject | undefined,
  above: (string | undefined)[],
): AccountClaim | undefined {
  if (hierarchy === "folders" || hierarchy === "organizations") return undefined;
  const named = [name, ...above].map((one) => /^(?:\/\/[^/]+\/)?projects\/([^/]+)/.exec(one ?? "")?.[1]);
  const stated = [config?.projectNumber, hierarchy && config?.projectId].map((one) =>
    typeof one === "number" ? String(one) : textOf(one),
  );
  const all = [...named, ...stated].filter((one) => one !== undefined && one !== "_" && one !== "-");
  const id = all.find((one) => !/^\d+$/.test(one ?? ""));
  const number = all.find((one) => /^\d+$/.test(one ?? ""));
  return id || number ? { id, number } : undefined;
}

function locationOf(name: string, asset: JsonObject, resource: JsonObject, config?: JsonObject): string | undefined {
  return (
    /^\/\/[^/]+\/projects\/[^/]+\/(?:zones|regions|locations)\/([^/]+)\//.exec(name)?.[1] ??
    textOf(resource.location) ??
    textOf(asset.location) ??
    textOf(config?.region) ??
    textOf(config?.location)
  );
}

function timeOf(value: Json | undefined): number | undefined {
  const time = isObject(value) ? Number(value.seconds) * 1000 : Date.parse(textOf(value) ?? "");
  return Number.isFinite(time) ? time : undefined;
}
