import { LEVELS } from "../catalog/kind.js";
import { AGES, METADATA } from "../catalog/properties.js";
import { type Json, memberAt } from "../json.js";
import { printPath } from "../language/print-term.js";
import type { Path, Search, Step, Term } from "../language/tree.js";
import type { Column } from "../output/format.js";
import { isPlainName } from "../translate/quote.js";

/** From the resource's root. */
export type Mention = readonly Step[];

const MOST = 8;
const SHOWN = /^(reported\.(kind|name|id)|ancestors\.(account|region)\.reported\.id)$/;
/** No result has it. */
const UNSHOWN = /^index\./;

const keys = (...names: string[]): Step[] => names.map((name) => ({ kind: "key", name }));
const keyOf = (step: Step | undefined) => (step?.kind === "key" ? step.name : "");
const textOf = (steps: Mention) => printPath({ absolute: false, steps });

/** The values by which a search picks and sorts its results, but for those that a table shows anyway. */
export function mentionsIn({ parts, commands }: Search, section: readonly string[]): Mention[] {
  const last = parts.at(-1);
  if (last === undefined) return [];
  const merges = last.merges.map(({ name }) => name.join("."));
  const resolve = ({ absolute, steps }: Path, base: Mention): Mention =>
    absolute || last.merges.some(({ name }) => name[0] === keyOf(steps[0])) ? steps : [...base, ...steps];
  const inTerm = (term: Term, base: Mention): Mention[] => {
    if ("terms" in term) return term.terms.flatMap((one) => inTerm(one, base));
    if (term.kind === "not") return inTerm(term.term, base);
    if (term.kind === "context") return inTerm(term.term, resolve(term.path, base));
    if (term.kind === "has_key") return term.keys.map((key) => [...resolve(term.path, base), ...keys(key)]);
    return term.kind === "predicate" || term.kind === "in_subnet" ? [resolve(term.path, base)] : [];
  };
  const sorts = [...last.sort, ...commands.flatMap((command) => (command.kind === "sort" ? command.keys : []))];
  const all = [
    ...[last.term, last.afterMerges ?? []].flat().flatMap((term) => inTerm(term, keys(...section))),
    ...sorts.flatMap((key) => ("path" in key ? [resolve(key.path, keys(...section))] : [])),
  ].map(asStored);
  const distinct = new Map(all.map((steps) => [textOf(steps), steps]));
  return [...distinct]
    .filter(([text]) => !SHOWN.test(text) && !UNSHOWN.test(text) && !merges.includes(text))
    .map(([, steps]) => steps)
    .slice(0, MOST);
}

/** A result has no `age` but its `ctime`, and its place among its ancestors. */
function asStored(steps: Mention): Mention {
  const name = steps.length === 2 && keyOf(steps[0]) === "reported" ? keyOf(steps[1]) : "";
  const time = AGES.get(name);
  if (time) return keys("reported", time);
  return LEVELS.some((level) => level === name) ? keys("ancestors", name, "reported", "id") : steps;
}

/** The node's properties that hold them. Undefined if that takes the whole node. */
export function propertiesFor(mentions: readonly Mention[]): string[] | undefined {
  const names = mentions.map(([first, second]) => {
    const [section, name] = [keyOf(first), keyOf(second)];
    if (section === "metadata") return METADATA.find((one) => one === name);
    return section === "reported" && name !== "tags" && isPlainName(name) ? name : undefined;
  });
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Each is named by its last key, where that is not taken. */
export function mentionColumns(mentions: readonly Mention[], taken: readonly string[]): Column[] {
  const full = mentions.map((steps) =>
    textOf(steps)
      .replace(/^reported\./, "")
      .replaceAll(".reported.", "."),
  );
  const short = mentions.map((steps) => keyOf(steps.findLast(({ kind }) => kind === "key")));
  return mentions.map((steps, index) => {
    const [name = "", path = ""] = [short[index], full[index]];
    const isClear = !taken.includes(name) && short.indexOf(name) === short.lastIndexOf(name) && !/\btags\./.test(path);
    const hasMany = steps.some(({ kind }) => kind === "each");
    return {
      name: isClear ? name : path.replace(/^ancestors\.(\w+)\.id$/, "$1").replace(/^ancestors\./, ""),
      of: (row) => (hasMany ? valuesAt(row, steps) : (valuesAt(row, steps)[0] ?? null)),
    };
  });
}

function valuesAt(root: Json, steps: Mention): Json[] {
  const inside = (value: Json, step: Step): Json[] => {
    if (step.kind === "key") return [memberAt(value, [step.name])];
    if (!Array.isArray(value)) return [];
    return step.kind === "each" ? value : [value.at(step.index) ?? null];
  };
  return steps
    .reduce<Json[]>((values, step) => values.flatMap((value) => inside(value, step)), [root])
    .filter((value) => value !== null);
}
