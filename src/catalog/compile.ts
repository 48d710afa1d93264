import { readdirSync } from "node:fs";
import { join } from "node:path";
import { checkKinds, type Placed } from "./check-kinds.js";
import { compileFields, compileKind, type Fault } from "./compile-kind.js";
import { basesFile, cloudFile, kindsFile } from "./definition.js";
import { CLOUDS, type Cloud, type CloudSchema, type Schema } from "./kind.js";
import { readYamlFile } from "./yaml-file.js";

/** Reads and validates a folder laid out as `schema/` is. Files whose name starts with `_` hold no kinds. */
export function compileSchema(folder: string): Omit<Schema, "digest"> {
  const bases = readYamlFile(join(folder, "base.yaml"), basesFile).content;
  const cloudSchema = (cloud: Cloud) => compileCloud(join(folder, cloud, "_cloud.yaml"), bases);
  const clouds = {
    aws: cloudSchema("aws"),
    gcp: cloudSchema("gcp"),
    azure: cloudSchema("azure"),
    kubernetes: cloudSchema("kubernetes"),
    oci: cloudSchema("oci"),
  };

  const kinds: Placed[] = [];
  for (const cloud of CLOUDS) {
    const files = readdirSync(join(folder, cloud)).filter((name) => /^[^_].*\.yaml$/.test(name));
    for (const name of files.sort()) {
      const file = readYamlFile(join(folder, cloud, name), kindsFile);
      for (const [kindName, definition] of Object.entries(file.content)) {
        const fault: Fault = (path, problem) => file.fault([kindName, ...path], problem);
        kinds.push({ kind: compileKind(kindName, cloud, definition, { bases, clouds }, fault), fault });
      }
    }
  }
  checkKinds(kinds);
  return { bases, clouds, kinds: kinds.map(({ kind }) => kind) };
}

function compileCloud(path: string, bases: Schema["bases"]): CloudSchema {
  const { content, fault } = readYamlFile(path, cloudFile);
  return {
    fields: compileFields(content.undeclared_fields, bases.resource ?? {}, fault),
    embeds: content.embeds,
    volatile: content.volatile,
    categories: content.categories.map(({ category, types }) => ({ category, types: `^(?:${types.join("|")})` })),
  };
}
