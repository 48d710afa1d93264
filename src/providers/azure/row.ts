import { isObject, type Json, type JsonObject, textOf } from "../../json.js";
import { RANK, type Reading } from "../record.js";
import { parseId } from "./ids.js";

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
  // A query may project any columns, and `az resource list` leaves out the properties.
  const hasProperties = isObject(row.properties);
  const hasType = textOf(row.type) !== undefined;
  const isContainer = id.subscription !== undefined && !/\/providers\//i.test(identifier);
  return {
    record: {
      cloud: "azure",
      rank: hasProperties ? (hasType ? RANK.full : RANK.partial) : hasType ? RANK.listing : RANK.name,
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
