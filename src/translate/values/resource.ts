import { didYouMean } from "../../catalog/nearest.js";
import { FIX, METADATA } from "../../catalog/properties.js";
import { excerpt } from "../../language/excerpt.js";
import type { Span } from "../../language/tree.js";
import { indexValue } from "./index-lists.js";
import { accessAt, type NodeAccess } from "./node.js";
import { membersOf, overlay, type Placed } from "./overlay.js";
import { relativesValue } from "./relatives.js";
import { reportedValue } from "./reported.js";
import { ifMap } from "./steps.js";
import { MISSING, plain, type Value } from "./value.js";

const SECTIONS = ["id", "kinds", "reported", "metadata", "desired", "ancestors", "descendants", "index"];

/** A node as the JSON object that a search sees, with the values merged into it. */
export function resourceValue(access: NodeAccess, merges: readonly Placed[]): Value {
  const { statement, node } = access;
  const base: Value = {
    cypher: () => (merges.length > 0 ? `[${[node, ...merges.map(({ value }) => value.cypher())].join(", ")}]` : node),
    types: [],
    shape: { kind: "resource", merges: membersOf(merges) },
    node,
    member: (name, span) => movableSection(access, name, span, merges),
    hasKey(name) {
      if (["id", "kinds", "reported", "metadata", "ancestors"].includes(name)) return `${node} IS NOT NULL`;
      return statement.vocabulary.hasFix ? `${statement.bind(name)} IN keys(${access.parsed(FIX.sections)})` : "false";
    },
  };
  const own = [...SECTIONS, ...statement.vocabulary.fixSections];
  return overlay(statement, node, base, merges, (name) => own.includes(name));
}

function movableSection(access: NodeAccess, name: string, span: Span, merges: readonly Placed[]): Value {
  const value = sectionValue(access, name, span, merges);
  if (value.shape?.kind !== "section") return value;
  return { ...value, at: (node) => movableSection(accessAt(access, node), name, span, merges) };
}

function sectionValue(access: NodeAccess, name: string, span: Span, merges: readonly Placed[]): Value {
  const { statement, node } = access;
  switch (name) {
    case "id":
      return plain(`${node}.uid`, "string");
    case "kinds":
      return kindsValue(access);
    case "reported":
      return reportedValue(access);
    case "metadata":
      return metadataValue(access);
    case "index":
      return indexValue(access);
    case "ancestors":
    case "descendants":
      return relativesValue(access, name);
  }
  const { fixSections, hasFix } = statement.vocabulary;
  if (name !== "desired" && !fixSections.includes(name)) {
    const names = [...SECTIONS, ...fixSections, ...merges.flatMap(({ path }) => path.slice(0, 1))];
    const remedy = statement.vocabulary.isField(name) ? "Leave out the slash. " : didYouMean(name, names);
    statement.doubt(span, `A resource has no section ${excerpt(name)}.`, `${remedy}A leading / starts above reported.`);
  }
  return hasFix ? { cypher: () => statement.key(access.parsed(FIX.sections), name), types: ["any"] } : MISSING;
}

function kindsValue({ statement, node }: NodeAccess): Value {
  const { catalog } = statement.vocabulary;
  const lists = statement.bind(
    catalog.kinds.filter((kind) => catalog.holds(kind)).map(({ name, bases }) => [name, ...bases]),
  );
  const list = statement.variable("e");
  return plain(`coalesce(${node}.${FIX.kinds}, [${list} IN ${lists} WHERE ${list}[0] = ${node}.kind][0])`, "string[]");
}

function metadataValue(access: NodeAccess): Value {
  const { statement, node } = access;
  const { hasFix } = statement.vocabulary;
  const inFix = (body: (map: string) => string) => ifMap(statement, `${access.parsed(FIX.sections)}.metadata`, body);
  const isOwn = (name: string) => METADATA.some((own) => own === name);
  return {
    ...plain(node),
    shape: { kind: "section", path: ["metadata"] },
    hasKey(name) {
      const own = isOwn(name) ? `${node}.${name} IS NOT NULL` : "false";
      return hasFix ? `(${own} OR ${inFix((map) => `${statement.bind(name)} IN keys(${map})`)})` : own;
    },
    member(name, span) {
      if (name === "firstseen" || name === "lastupdated") {
        const time = `datetime({${name === "firstseen" ? "epochMillis" : "epochSeconds"}: ${node}.${name}})`;
        return plain(`CASE WHEN ${node}.${name} IS NOT NULL THEN ${time} END`, "datetime");
      }
      const given = () => inFix((map) => statement.key(map, name));
      if (isOwn(name) && !hasFix) return plain(`${node}.${name}`, "string");
      if (isOwn(name))
        return { cypher: () => `coalesce(${node}.${name}, ${given()})`, types: ["string", "any"], strays: true };
      if (hasFix) return { cypher: given, types: ["any"] };
      const remedy = `${didYouMean(name, METADATA)}It has ${METADATA.join(", ")}.`;
      if (name !== "query_tag") statement.doubt(span, `/metadata has no ${excerpt(name)}.`, remedy);
      return MISSING;
    },
  };
}
