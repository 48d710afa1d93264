import { isObject, type Json } from "../json.js";

/** Reads a map of tags or a list of Key/Value pairs. Undefined for anything else. */
export function tagsOf(value: Json | undefined): Record<string, string> | undefined {
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, text]) => [key, asText(text)]));
  if (!Array.isArray(value)) return undefined;
  return Object.fromEntries(
    value.filter(isObject).flatMap((pair) => {
      const key = pair.Key ?? pair.key ?? pair.TagKey;
      return typeof key === "string" ? [[key, asText(pair.Value ?? pair.value ?? pair.TagValue)]] : [];
    }),
  );
}

function asText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}
