import { isObject, type Json, memberAt } from "../json.js";
import type { Column } from "../output/format.js";
import type { Member, Shape } from "../translate/shape.js";
import { type Mention, mentionColumns } from "./mentions.js";

const at = (name: string, ...path: string[]): Column => ({ name, of: (row) => memberAt(row, path) });

const IDENTITY = [
  ...["kind", "name"].map((name) => at(name, "reported", name)),
  { ...at("id", "reported", "id"), isMinor: true },
  ...["account", "region"].map((level) => at(level, "ancestors", level, "reported", "id")),
];

/** The columns in which a table or CSV shows a search's results. */
export function columnsOf(shape: Shape, mentions: readonly Mention[]): Column[] {
  if (shape.kind === "record") return memberColumns(shape.members, []);
  return [...IDENTITY, ...evidenceColumns(shape, mentions)];
}

/** What a search for resources has picked them by, and what it has merged into them. */
export function evidenceColumns(shape: Shape, mentions: readonly Mention[]): Column[] {
  const taken = IDENTITY.map(({ name }) => name);
  const merged = memberColumns(shape.kind === "resource" ? shape.merges : [], taken);
  return [...mentionColumns(mentions, [...taken, ...merged.map(({ name }) => name)]), ...merged];
}

function memberColumns(members: readonly Member[], taken: readonly string[]): Column[] {
  const distinct = [...new Map(members.map((member) => [JSON.stringify(member.path), member])).values()];
  const short = distinct.map(({ path }) => path.at(-1) ?? "");
  return distinct.map(({ path, shape }, index) => {
    const name = short[index] ?? "";
    const clashes = taken.includes(name) || short.indexOf(name) !== short.lastIndexOf(name);
    const full = path.length > 1 || taken.length === 0 ? path.join(".") : `/${name}`;
    return { name: clashes ? full : name, of: (row) => brief(memberAt(row, path), shape) };
  });
}

/** A merged resource is shown by its name. */
function brief(value: Json, shape: Shape): Json {
  if (shape.kind === "list" && Array.isArray(value)) return value.map((item) => brief(item, shape.of));
  if (shape.kind !== "resource" || !isObject(value)) return value;
  return memberAt(value, ["reported", "name"]) ?? value.id ?? null;
}
