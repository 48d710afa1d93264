import { didYouMean } from "../catalog/nearest.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { text as textIn } from "../graph/rows.js";
import { statement } from "../graph/statements.js";
import { isObject, type Json, parseJson } from "../json.js";
import type { Attribute, DialectContext, Keys, Reading } from "../language/dialects/context.js";
import { dialectsOf, type ProviderDialect, parseDialect } from "../language/dialects/parse.js";
import { explorerTypes } from "./explorer-types.js";
import { vocabularyOf } from "./search.js";

const DEEPEST_ATTRIBUTE = 6;

/** Without a graph, a name that may be one of a graph's kinds or attributes is taken on trust. */
export function parseIn(dialect: ProviderDialect, text: string, outline: Outline, now = new Date()): Reading {
  return parseDialect(text, dialect, contextOf(outline, now, false));
}

export async function readIn(
  dialect: ProviderDialect,
  text: string,
  outline: Outline,
  graph: Graph,
  now = new Date(),
): Promise<Reading> {
  const context = contextOf(outline, now, true);
  let asksForAttributes = false;
  const noting = () => {
    asksForAttributes = true;
    return undefined;
  };
  const reading = parseDialect(text, dialect, { ...context, attributes: noting });
  if (!asksForAttributes) return reading;
  // No schema says which fields OCI indexes, so they are known from the documents, which most queries can do without.
  const attributes = await readAttributes(graph, context);
  return parseDialect(text, dialect, { ...context, attributes: () => attributes });
}

export function likelyDialects(text: string, outline: Outline): ProviderDialect[] {
  return dialectsOf(text, contextOf(outline, new Date(), false));
}

function contextOf(outline: Outline, now: Date, hasGraph: boolean): DialectContext {
  const { catalog } = outline;
  const vocabulary = vocabularyOf(outline);
  const kinds = catalog.kinds
    .filter(({ part, types }) => !part && types.length > 0)
    .map((kind) => ({ ...kind, held: catalog.holds(kind) }));
  const meant = (names?: readonly string[]) =>
    names?.flatMap((name) => vocabulary.meaningOf(name)?.kinds ?? []) ?? vocabulary.everything;
  let awsTypes: ReturnType<typeof explorerTypes> | undefined;
  return {
    now,
    hasGraph,
    hasFix: vocabulary.hasFix,
    kinds,
    kindNames: vocabulary.kindNames,
    kindsOf(names) {
      const wanted = new Set(meant(names).map(({ name }) => name));
      return kinds.filter(({ name }) => wanted.has(name));
    },
    // Kinds may give one name several types. Text is the likeliest to be meant.
    fields: (names) =>
      new Map(
        meant(names)
          .flatMap(({ fields }) => [...fields])
          .sort(([, a], [, b]) => Number(a === "string") - Number(b === "string")),
      ),
    awsTypes: () => (awsTypes ??= explorerTypes(catalog)),
    attributes: () => undefined,
    suggest: didYouMean,
  };
}

async function readAttributes(graph: Graph, context: DialectContext): Promise<Attribute[]> {
  const kinds = context.kinds.filter(({ cloud, held }) => cloud === "oci" && held).map(({ name }) => name);
  const found = new Map<string, Attribute>();
  for await (const row of graph.stream({ cypher: statement("read/oci-documents"), parameters: { kinds } })) {
    const kind = textIn(row, "kind");
    for (const keys of leavesOf(parseJson(textIn(row, "config")) ?? null, []))
      found.set(JSON.stringify([kind, keys]), { kind, keys });
  }
  return [...found.values()];
}

function leavesOf(value: Json, keys: Keys): Keys[] {
  if (keys.length > DEEPEST_ATTRIBUTE || (keys.length === 1 && /Tags$/.test(keys[0] ?? ""))) return [];
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, [...keys, null]));
  return isObject(value) ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...keys, key])) : [keys];
}
