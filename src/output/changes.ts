import { isObject, type Json, memberAt, textOf } from "../json.js";
import type { Layout, Rows } from "./format.js";
import { type Paint, unpainted } from "./paint.js";
import { visible } from "./visible.js";

/** History for reading: a line for each change, and below it one for each difference. Nothing is cut. */
export async function* changesText(rows: Rows, { paint = unpainted }: Layout): AsyncGenerator<string> {
  for await (const row of rows) {
    const at = (path: string) => visible(textOf(memberAt(row, path.split("."))) ?? "");
    const [change, name, id] = [at("change"), at("resource.reported.name"), at("resource.reported.id")];
    const place = ["account", "region"].map((level) => at(`resource.ancestors.${level}.reported.id`));
    const heading = [
      paint("dim", at("at").replace(/\.\d+Z$/, "Z")),
      paint(change === "created" ? "green" : change === "deleted" ? "red" : "yellow", change),
      at("resource.reported.kind"),
      paint("bold", name || id),
      name && id !== name && id,
      paint("dim", place.filter(Boolean).join(" ")),
    ];
    const lines = Array.isArray(row.diff) ? row.diff.filter(isObject).map((one) => differenceText(one, paint)) : [];
    yield `${[heading.filter(Boolean).join("  "), ...lines].join("\n    ")}\n`;
  }
}

function differenceText({ path, before = null, after = null }: Record<string, Json>, paint: Paint): string {
  const [where, old, fresh] = [visible(String(path)), visible(JSON.stringify(before)), visible(JSON.stringify(after))];
  if (before === null) return paint("green", `+ ${where}: ${fresh}`);
  if (after === null) return paint("red", `- ${where}: ${old}`);
  return `~ ${where}: ${paint("red", old)} -> ${paint("green", fresh)}`;
}
