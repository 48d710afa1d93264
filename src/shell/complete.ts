import { EXPOSURE } from "../catalog/answers.js";
import { LEVELS } from "../catalog/kind.js";
import { AGES, DOCUMENTS, isDocument, METADATA } from "../catalog/properties.js";
import { isObject, type Json, memberAt } from "../json.js";
import { printName } from "../language/print-term.js";
import { visible } from "../output/visible.js";
import type { SearchKind, Vocabulary } from "../translate/vocabulary.js";
import type { Samples } from "./samples.js";
import { read } from "./statement.js";

/** What may stand in place of the text's last word, and that word. */
export type Completions = [candidates: string[], word: string];

const TERMS = ["is(", "id(", "not ", "all ", "has_key(", "in_subnet("];
const AFTER_TERM = ["and ", "or ", "sort ", "limit ", "with(", "in ", "desc "];
const COMMANDS = ["count ", "aggregate ", "list ", "head ", "tail ", "sort ", "limit ", "dump"];
const OPENING = ["protocol", "from_port", "to_port", "via", "assumed"];

const STEP = /`[^`]*`?|\[[\d*]*\]|[\w-]+/g;
const PATH_AT_END = /(?:\/?(?:\w[\w-]*|`[^`]*`?)(?:\.(?:\w[\w-]*|`[^`]*`?)?|\[[\d*]*\])*|\/)?$/;
const ARROW = /->|<-/g;

export async function complete(text: string, vocabulary: Vocabulary, samples: Samples): Promise<Completions> {
  const { bare, open, quote } = read(text);
  const offer = (word: string, names: Iterable<string>): Completions => {
    const fitting = [...new Set(names)].filter((name) => name.startsWith(word) && visible(name) === name);
    return [fitting.sort(), word];
  };
  if (quote !== undefined && text[quote] !== "`") return [[], ""];

  const kind = /\bis\(\s*(?:\w+\s*,\s*)*(\w*)$/.exec(bare)?.[1];
  if (kind !== undefined) return offer(kind, kindNames(vocabulary, kind));
  const edge = /(?:<-|(?:^|[\s)}:,])-)(?:\[[^\]]*\])?(?:\w+[|,])*([A-Za-z_]*)$/.exec(bare)?.[1];
  if (edge !== undefined) {
    const held = ["default", "delete", "iam", ...vocabulary.graphRelationshipTypes];
    return offer(edge, held.some((name) => name.startsWith(edge)) ? held : vocabulary.edgeTypes);
  }

  const start = bare.search(PATH_AT_END);
  const [before, path] = [bare.slice(0, start), text.slice(start)];
  if (/(?:[=~]|(?<!-)>|<|\bin)\s*$/.test(before) || bare[open.at(-1) ?? -1] === "[") return [[], path];
  if (/\|\s*$/.test(before)) return offer(path, COMMANDS);
  if (/[\w)\]}"'`]\s+$/.test(before) && !/\b(?:and|or|not|sort|count|list|aggregate)\s+$/.test(before)) {
    return offer(path, AFTER_TERM);
  }

  // Inside `path.{`, paths start from there.
  const contexts = open.flatMap((at) => (bare.slice(at - 1, at + 1) === ".{" ? at - 1 : []));
  const outer = contexts.map((end) => text.slice(bare.slice(0, end).search(PATH_AT_END), end));
  const full = path.startsWith("/") ? path : [...outer, path].join(".");
  const wordAt = start + bare.slice(start).search(/[^./]*$/);
  const word = text.slice(wordAt);
  const steps = (full.slice(0, full.length - word.length).match(STEP) ?? []).map((step) => step.replaceAll("`", ""));
  const kinds = kindsAtHand(bare, start, vocabulary);
  const names = await namesAt(full.startsWith("/") ? steps : ["reported", ...steps], kinds, vocabulary, samples);
  // A key that needs back-ticks is offered before they are typed.
  const [quoted] = offer(`\`${word}`, names);
  const [plain] = offer(word, full === word ? [...names, ...TERMS] : names);
  return [plain.length > 0 ? plain : quoted, word];
}

/** Those that the graph holds, or failing that all. */
function kindNames(vocabulary: Vocabulary, start: string): string[] {
  const { heldKinds, catalog } = vocabulary;
  const held = [
    ...heldKinds.flatMap(({ name, bases, labels }) => [name, ...bases, ...(start === "" ? [] : labels)]),
    ...catalog.fixKinds.flatMap(({ is }) => is),
  ];
  return held.some((name) => name.startsWith(start)) ? held : vocabulary.kindNames;
}

/** What the last `is(…)` since the last arrow names. Merges that are closed do not count. */
function kindsAtHand(bare: string, end: number, vocabulary: Vocabulary): readonly SearchKind[] {
  let before = bare.slice(0, end);
  for (let last = ""; last !== before; ) [last, before] = [before, before.replace(/\{[^{}]*\}/g, " ")];
  const part = before.split(ARROW).at(-1) ?? "";
  const named = [...part.matchAll(/(?<!\bnot\s+)\bis\(([\w\s,]*)\)/g)].at(-1)?.[1]?.match(/\w+/g) ?? [];
  const kinds = named.flatMap((name) => vocabulary.meaningOf(name)?.kinds ?? []);
  const all = kinds.length > 0 ? kinds : vocabulary.everything;
  return all.some(({ held }) => held) ? all.filter(({ held }) => held) : all;
}

/** What may follow these steps from a resource's root. An object ends in a dot, and a list in `[*]`. */
async function namesAt(
  [section, field, ...rest]: readonly string[],
  kinds: readonly SearchKind[],
  vocabulary: Vocabulary,
  samples: Samples,
): Promise<string[]> {
  if (section === undefined) return ["ancestors.", "descendants.", "metadata.", "reported.", "kinds", "id"];
  if (section === "metadata") return field === undefined ? [...METADATA] : [];
  if (section === "ancestors" || section === "descendants") {
    if (field === undefined) return [...LEVELS, ...kindNames(vocabulary, "")].map((name) => `${name}.`);
    if (rest.length === 0) return ["reported."];
    return namesAt(rest, vocabulary.meaningOf(field)?.kinds.filter(({ held }) => held) ?? [], vocabulary, samples);
  }
  if (section !== "reported") return [];
  if (field === undefined) {
    const fields = kinds.flatMap((kind) => [...kind.fields.keys()].filter((name) => !kind.uncollected.has(name)));
    return [...fields, ...AGES.keys(), "tags.", ...DOCUMENTS.slice(0, 3).map((name) => `${name}.`)];
  }
  const names = [...new Set(kinds.map(({ name }) => name))];
  if (field === "tags") return rest.length === 0 ? (await samples.tagKeys(names)).map(printName) : [];
  if (field === EXPOSURE) return OPENING;
  return isDocument(field) ? keysIn(await samples.documents(names, field), rest) : [];
}

function keysIn(documents: readonly Json[], steps: readonly string[]): string[] {
  const inside = (value: Json, step: string) =>
    step.startsWith("[") ? (Array.isArray(value) ? value : []) : [memberAt(value, [step])];
  const holders = steps.reduce((values, step) => values.flatMap((value) => inside(value, step)), documents);
  const endings = new Map<string, string>();
  for (const [key, value] of holders.filter(isObject).flatMap((holder) => Object.entries(holder))) {
    const ending = Array.isArray(value) ? (value.some(isObject) ? "[*]." : "[*]") : isObject(value) ? "." : "";
    if (ending.length >= (endings.get(key)?.length ?? 0)) endings.set(key, ending);
  }
  return [...endings].map(([key, ending]) => printName(key) + ending);
}
