import { EXPOSURE, TOPICS, topicOfField } from "../../catalog/answers.js";
import { didYouMean } from "../../catalog/nearest.js";
import { AGES, DOCUMENTS, FIX, isDocument, isReserved, METADATA } from "../../catalog/properties.js";
import { excerpt } from "../../language/excerpt.js";
import type { Span } from "../../language/tree.js";
import type { NodeAccess } from "./node.js";
import { tagsValue } from "./tags.js";
import { plain, type Value, type ValueType } from "./value.js";

/** Cartography's properties for the place, which people expect to work as fields too. */
const PLACES = ["cloud", "account", "region", "zone"];

export function reportedValue(access: NodeAccess): Value {
  const { statement, node } = access;
  return {
    ...plain(node),
    shape: { kind: "section", path: ["reported"] },
    member: (name, span) => fieldValue(access, name, span),
    hasKey(name) {
      const native = isReserved(name) ? "false" : `${statement.key(node, name)} IS NOT NULL`;
      const own = name === "tags" ? `${node} IS NOT NULL` : native;
      if (!statement.vocabulary.hasFix) return own;
      const inFix = `${statement.bind(name)} IN keys(${access.parsed(FIX.reported)})`;
      return `CASE WHEN ${node}.${FIX.reported} IS NULL THEN ${own} ELSE ${inFix} OR ${name === "config" ? native : "false"} END`;
    },
  };
}

function fieldValue(access: NodeAccess, name: string, span: Span): Value {
  const { statement, node } = access;
  const { vocabulary } = statement;
  if (name === "tags") return tagsValue(access);
  const inFix = () => statement.key(access.parsed(FIX.reported), name);

  if (isDocument(name)) {
    statement.needsRecords = true;
    if (!vocabulary.isIrregular(name)) {
      return { cypher: () => access.parsed(name), types: [name === "config" ? "map" : "any"], loose: true };
    }
    return { cypher: () => `coalesce(${inFix()}, ${access.parsed(name)})`, types: ["any"], loose: true };
  }

  const topic = topicOfField(name);
  if (topic && name !== TOPICS[topic].unknown) statement.usesAnswers(span, topic);
  if (name === EXPOSURE) {
    typesOf(access, name, span, name);
    const own = () => access.parsed(name);
    if (vocabulary.isIrregular(name)) return { cypher: () => `coalesce(${inFix()}, ${own()})`, types: ["any"] };
    return { cypher: own, types: ["list"], loose: true };
  }

  const age = ageValue(access, name, span);
  if (age) return age;

  const isPlace = PLACES.includes(name);
  const types: ValueType[] = isPlace && !vocabulary.isField(name) ? ["string"] : typesOf(access, name, span, name);
  const hidden = (isReserved(name) && !isPlace) || name.startsWith("tags.");
  const native = hidden ? "null" : isPlace ? `${node}.${name}` : statement.property(node, name);
  const isInJson = isPlace ? vocabulary.isField(name) : vocabulary.isIrregular(name);
  if (!isInJson) return hidden ? plain("null") : { cypher: () => native, types };
  const cypher = isPlace
    ? () => `CASE WHEN ${node}.${FIX.reported} IS NULL THEN ${native} ELSE ${inFix()} END`
    : () => `coalesce(${native}, ${inFix()})`;
  return { cypher, types: [...new Set<ValueType>([...types, "any"])], strays: !types.includes("any") };
}

/** A kind from Fix may have a number of its own by the name of an age. It must not take the age from other kinds. */
function ageValue(access: NodeAccess, name: string, span: Span): Value | undefined {
  const { statement, node, scope = statement.vocabulary.everything } = access;
  const since = AGES.get(name);
  const isOwn = scope.some(({ fields }) => fields.has(name));
  if (since === undefined || (isOwn && scope.every(({ held, fields }) => !held || fields.has(name)))) return undefined;
  typesOf(access, since, span, name);
  const now = statement.bind(BigInt(Math.floor(statement.options.now.getTime() / 1000)));
  const counted = `(${now} - ${node}.${since}.epochSeconds)`;
  const own = `${node}.${name}`;
  const cypher = isOwn ? `coalesce(CASE WHEN ${own} IS :: INTEGER | FLOAT THEN ${own} END, ${counted})` : counted;
  return { ...plain(cypher, "duration"), shape: { kind: "duration" } };
}

/** The field's declared types. It also warns where the field is unknown, or some kind cannot supply it. */
function typesOf({ statement, scope }: NodeAccess, field: string, span: Span, written: string): ValueType[] {
  const { everything } = statement.vocabulary;
  const owners = statement.vocabulary.kindsWith(field);
  const inScope = scope?.filter(({ fields }) => fields.has(field)) ?? owners;
  if (inScope.length === 0) {
    const names = (scope ?? everything).flatMap(({ fields }) => [...fields.keys()]);
    const owner = scope ? scope.slice(0, 1).map(({ name }) => `${name} has no`) : "No kind has a";
    const remedy = remedyFor(field, [...names, ...AGES.keys(), ...DOCUMENTS, "tags"]);
    statement.doubt(span, `${owner} field ${excerpt(field)}.`, remedy);
  }

  const held = inScope.filter((kind) => kind.held);
  if (held.some(({ fromFix }) => fromFix?.has(field) === false)) statement.needsRecords = true;
  const lacking = held.filter(({ uncollected }) => uncollected.has(field)).map(({ name }) => name);
  for (const name of lacking) statement.uncollected.add(name);
  if (lacking.length > 0) {
    const named =
      lacking.length > 4 ? `${lacking.slice(0, 3).join(", ")} and ${lacking.length - 3} more` : lacking.join(", ");
    statement.warn(
      span,
      `The records of ${named} do not give ${written}, so this cannot tell which of them match.`,
      true,
    );
  }

  const declaring = [held, inScope, owners].find(({ length }) => length);
  return declaring ? [...new Set(declaring.flatMap(({ fields }) => fields.get(field) ?? []))] : ["any"];
}

function remedyFor(field: string, names: readonly string[]): string {
  if (["ancestors", "descendants", "metadata", "desired", "reported", "kinds"].includes(field)) {
    return `Did you mean /${field}?`;
  }
  if (METADATA.some((name) => name === field)) return `Did you mean /metadata.${field}?`;
  return `${didYouMean(field, names)}The provider's own names are under config, and \`sextant kinds KIND\` lists the fields.`;
}
