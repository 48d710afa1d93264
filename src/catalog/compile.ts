import { readdirSync } from "node:fs";
import { join } from "node:path";
import { basesFile, cloudFile, type FieldDefinitions, type KindDefinition, kindsFile } from "./definition.js";
import { CLOUDS, type Cloud, type CloudSchema, type Field, type FieldType, type Kind, type Schema } from "./kind.js";
import { isDocument, isReserved } from "./properties.js";
import { readYamlFile } from "./yaml-file.js";

type Fault = (path: readonly PropertyKey[], problem: string) => Error;
type Bases = Schema["bases"];

/** Reads and validates a folder laid out as `schema/` is. Files whose name starts with `_` hold no kinds. */
export function compileSchema(folder: string): Schema {
  const bases = readYamlFile(join(folder, "base.yaml"), basesFile).content;
  const kinds = new Map<string, { kind: Kind; fault: Fault }>();
  for (const cloud of CLOUDS) {
    const files = readdirSync(join(folder, cloud)).filter((name) => /^[^_].*\.yaml$/.test(name));
    for (const name of files.sort()) {
      const file = readYamlFile(join(folder, cloud, name), kindsFile);
      for (const [kindName, definition] of Object.entries(file.content)) {
        const fault: Fault = (path, problem) => file.fault([kindName, ...path], problem);
        if (kinds.has(kindName) || Object.hasOwn(bases, kindName)) throw fault([], "is declared twice");
        kinds.set(kindName, { kind: compileKind(kindName, cloud, definition, bases, fault), fault });
      }
    }
  }
  checkTypes(kinds.values());
  for (const { kind, fault } of kinds.values()) checkTargets(kind, (name) => kinds.get(name)?.kind, fault);

  const cloudSchema = (cloud: Cloud) => compileCloud(join(folder, cloud, "_cloud.yaml"), bases);
  return {
    bases,
    clouds: { aws: cloudSchema("aws"), gcp: cloudSchema("gcp"), azure: cloudSchema("azure") },
    kinds: [...kinds.values()].map(({ kind }) => kind),
  };
}

function compileCloud(path: string, bases: Bases): CloudSchema {
  const { content, fault } = readYamlFile(path, cloudFile);
  return {
    fields: compileFields(content.undeclared_fields, bases.resource ?? {}, fault),
    categories: content.categories.map(({ category, types }) => ({ category, types: `^(?:${types.join("|")})` })),
  };
}

function compileKind(name: string, cloud: Cloud, definition: KindDefinition, bases: Bases, fault: Fault): Kind {
  const { type, is, fields, ...rest } = definition;
  const unknown = is.find((base) => !Object.hasOwn(bases, base));
  if (unknown) throw fault(["is"], `there is no base kind ${unknown}`);
  const shared: Record<string, FieldType> = {};
  for (const base of ["resource", ...is]) Object.assign(shared, bases[base]);
  return {
    ...rest,
    name,
    cloud,
    types: [type].flat(),
    bases: definition.part ? is : [...is, "resource"],
    declared: true,
    fields: compileFields(fields, shared, fault),
  };
}

function compileFields(
  own: FieldDefinitions,
  shared: Readonly<Record<string, FieldType>>,
  fault: Fault,
): Record<string, Field> {
  const fields: Record<string, Field> = {};
  for (const [name, type] of Object.entries(shared)) fields[name] = { type };
  fields.id = { type: "string", from: "$id" };
  fields.name = { type: "string", from: "$name" };
  for (const [name, field] of Object.entries(own)) {
    if (isReserved(name) || isDocument(name) || name === "kind" || name === "tags") {
      throw fault(["fields", name], "is a property that Sextant sets itself");
    }
    const sharedType = shared[name];
    if (sharedType && field.type) throw fault(["fields", name], `takes its type, ${sharedType}, from its base kind`);
    fields[name] = { ...field, type: sharedType ?? field.type ?? "string" };
  }
  return fields;
}

/** The first kind that fits gets a record, so none can follow a kind that has the same type and no `when`. */
function checkTypes(kinds: Iterable<{ kind: Kind; fault: Fault }>): void {
  const owners = new Map<string, string>();
  for (const { kind, fault } of kinds) {
    for (const type of kind.types) {
      const key = `${kind.cloud} ${type.toLowerCase()}`;
      const owner = owners.get(key);
      if (owner !== undefined) throw fault(["type"], `${type} is the type of ${owner}, which has no \`when\``);
      if (kind.when === undefined) owners.set(key, kind.name);
    }
  }
}

function checkTargets(kind: Kind, find: (name: string) => Kind | undefined, fault: Fault): void {
  const target = (path: readonly PropertyKey[], name: string) => {
    const found = find(name);
    if (found?.cloud !== kind.cloud) throw fault(path, `there is no ${kind.cloud} kind ${name}`);
    return found;
  };
  for (const [index, link] of kind.links.entries()) {
    const path = ["links", index];
    const to = target(path, link.to);
    const from = link.on_behalf_of ? target(path, link.on_behalf_of.kind) : kind;
    if (link.key && !Object.hasOwn(to.keys, link.key)) throw fault(path, `${to.name} has no key ${link.key}`);
    if ((link.default || link.delete) && (to.part || from.part)) {
      throw fault(path, "a part has no default or delete edges");
    }
  }
  for (const [index, embedding] of kind.embeds.entries()) target(["embeds", index], embedding.kind);
}
