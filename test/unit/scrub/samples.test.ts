import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { scrubIdentifier } from "../../../src/ingest/scrub/scrub.js";
import { isObject, type Json, textOf } from "../../../src/json.js";
import { describeWithSamples, sample } from "../../support/samples.js";
import { scrubbed } from "./fakes.js";

function recordsOf(file: string): Json[] {
  const text = readFileSync(sample(file), "utf8");
  const values = (file.endsWith(".ndjson") ? text.trim().split("\n") : [text]).map((part) => JSON.parse(part) as Json);
  return values.flatMap((value) => (isObject(value) && Array.isArray(value.value) ? value.value : value));
}

function changes(before: Json | undefined, after: Json | undefined, path: string): string[] {
  if (before === after) return [];
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return [`${path}: ${after}`];
  const members = new Map(Object.entries(after));
  return Object.entries(before).flatMap(([name, value]) => changes(value, members.get(name), `${path}.${name}`));
}

describeWithSamples("scrubbing the providers' samples", () => {
  it("changes nothing, as they hold no secret", () => {
    const files = readdirSync(sample(""), { recursive: true, encoding: "utf8" });
    const found: string[] = [];
    let count = 0;
    // The schemas describe types, and are no resources.
    for (const file of files.filter((name) => name.endsWith("json") && !name.includes("schemas"))) {
      for (const record of recordsOf(file).filter(isObject)) {
        const description = isObject(record.ResourceDescription) ? record.ResourceDescription : {};
        const type = textOf(record.TypeName ?? record.asset_type ?? record.type) ?? "";
        const identifier = textOf(description.Identifier ?? record.id ?? record.name) ?? "";
        const properties = textOf(description.Properties);
        const document = properties ? (JSON.parse(properties) as Json) : record;
        found.push(...changes(document, scrubbed(document, type, identifier), type));
        found.push(...changes(identifier, scrubIdentifier({ type, identifier }), `${type} identifier`));
        count++;
      }
    }
    expect([...new Set(found)]).toEqual([]);
    expect(count).toBeGreaterThan(1200);
  });
});
