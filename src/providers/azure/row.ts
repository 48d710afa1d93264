import { isObject, type Json, type JsonObject, textOf } from "../../json.js";
import { RANK, type Rank, type Reading, type SourceRecord } from "../record.js";
import { type AzureId, parseId } from "./ids.js";

/** Reads a Resource Graph row or a Resource Manager resource. Undefined for anything else. */
export function readRow(row: JsonObject): Reading | undefined {
  const identifier = textOf(row.id);
  const id = parseId(identifier ?? "");
  if (identifier === undefined || id === undefined) {
    const looksAzure = /^microsoft\.\w+\//i.test(textOf(row.type) ?? "");
    return looksAzure
      ? { problem: "this Azure row has no id such as /subscriptions/…; project the id column" }
      : undefined;
  }
  const tenant = textOf(row.tenantId)?.toLowerCase();
  const isContainer = id.subscription !== undefined && !/\/providers\//i.test(identifier);
  return {
    record: {
      cloud: "azure",
      rank: rankOf(row),
      ...reachOf(row, identifier, id),
      facts: {
        type: textOf(row.type) ?? id.type,
        identifier,
        account: id.subscription === undefined ? undefined : { id: id.subscription },
        // A resource group's location says only where its metadata is kept.
        location: isContainer ? undefined : textOf(row.location),
        parent: tenant && `/tenants/${tenant}`,
        config: row,
      },
    },
  };
}

/** Resource Graph writes types in lower case, and only a query can leave the type out. */
function isFromResourceGraph(row: JsonObject): boolean {
  return !/[A-Z]/.test(textOf(row.type) ?? "");
}

/** A query may project any columns, and `az resource list` leaves out the properties. */
function rankOf(row: JsonObject): Rank {
  const hasType = textOf(row.type) !== undefined;
  if (!isObject(row.properties)) return hasType ? RANK.listing : RANK.name;
  const isProjected = isFromResourceGraph(row) && !["type", "name", "location", "tags"].every((name) => name in row);
  return isProjected ? RANK.partial : RANK.full;
}

/** Resource Graph keeps these in tables of their own, and a subscription's list of resources lacks them. */
const LISTED_APART = /^microsoft\.(authorization|security|advisor|policyinsights|resourcehealth)\//i;

/** All that a subscription's list of resources says of one. A list with more is that of a single type. */
const GENERAL_MEMBERS: ReadonlySet<string> = new Set(
  `id name type kind location extendedLocation zones resourceGroup managedBy sku plan identity tags createdTime
  changedTime provisioningState systemData etag`.split(/\s+/),
);

function reachOf(row: JsonObject, identifier: string, id: AzureId): Pick<SourceRecord, "origin" | "standsFor"> {
  const isExtension = /\/providers\/.*\/providers\//i.test(identifier);
  if (id.group === undefined || isExtension || LISTED_APART.test(id.type)) return { standsFor: "type" };
  if (isFromResourceGraph(row)) return { origin: "resource-graph", standsFor: "account" };
  const isGeneral = Object.keys(row).every((name) => GENERAL_MEMBERS.has(name) || row[name] === null);
  return isGeneral ? { origin: "resource-manager", standsFor: "account" } : { standsFor: "type" };
}

/** Resource Graph's table shape as the object shape; or what is wrong with it. */
export function rowFromTable(page: JsonObject, cells: Json): JsonObject | string {
  const columns = isObject(page.data) ? page.data.columns : undefined;
  if (!Array.isArray(columns)) return "this Resource Graph table has no columns";
  if (!Array.isArray(cells) || cells.length !== columns.length) {
    return `this Resource Graph row does not have the table's ${columns.length} columns`;
  }
  return Object.fromEntries(
    columns.map((column, index) => [
      (isObject(column) && textOf(column.name)) || `column${index}`,
      cells[index] ?? null,
    ]),
  );
}
