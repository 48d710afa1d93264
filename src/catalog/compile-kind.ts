import { ANSWERS, type AnswerGroup, topicOfField } from "./answers.js";
import type { FieldDefinitions, KindDefinition } from "./definition.js";
import type { Cloud, Field, FieldType, Kind, Schema } from "./kind.js";
import { sourceOf } from "./paths.js";
import { isDocument, isReserved } from "./properties.js";

/** Makes an error that names the place of an entry. */
export type Fault = (path: readonly PropertyKey[], problem: string) => Error;

export function compileKind(
  name: string,
  cloud: Cloud,
  definition: KindDefinition,
  { bases, clouds }: Pick<Schema, "bases" | "clouds">,
  fault: Fault,
): Kind {
  const { type, is, fields, embeds, answers = [], volatile = [], ...rest } = definition;
  const part = rest.part || rest.shared;
  const types = [type].flat();
  if (Object.hasOwn(bases, name)) throw fault([], "is declared twice");
  const unknown = is.find((base) => !Object.hasOwn(bases, base));
  if (unknown) throw fault(["is"], `there is no base kind ${unknown}`);
  const shared: Record<string, FieldType> = {};
  for (const base of ["resource", ...is]) Object.assign(shared, bases[base]);
  return {
    ...rest,
    name,
    cloud,
    types,
    part,
    bases: part ? is : [...is, "resource"],
    declared: true,
    fields: { ...compileFields(fields, shared, fault), ...analysedFields(answers) },
    embeds: part || types.length === 0 ? embeds : [...embeds, ...clouds[cloud].embeds],
    volatile: [...volatile, ...clouds[cloud].volatile],
  };
}

function analysedFields(groups: readonly AnswerGroup[]): Record<string, Field> {
  const types = groups.flatMap((group) => Object.entries<FieldType>(ANSWERS[group]));
  return Object.fromEntries(types.map(([name, type]) => [name, { type, analysed: true }]));
}

export function compileFields(
  own: FieldDefinitions,
  shared: Readonly<Record<string, FieldType>>,
  fault: Fault,
): Record<string, Field> {
  const fields: Record<string, Field> = {};
  for (const [name, type] of Object.entries(shared)) fields[name] = { type };
  fields.id = { type: "string", from: "$id" };
  fields.name = { type: "string", from: "$name" };
  for (const [name, field] of Object.entries(own)) {
    if (isReserved(name) || isDocument(name) || topicOfField(name) || name === "kind" || name === "tags") {
      throw fault(["fields", name], "is a property that Sextant sets itself");
    }
    const sharedType = shared[name];
    if (sharedType && field.type) throw fault(["fields", name], `takes its type, ${sharedType}, from its base kind`);
    const { paths } = sourceOf(field.from ?? "@");
    const needsSync = (paths.length > 0 && paths.every((path) => path.startsWith("$service_data"))) || undefined;
    fields[name] = { ...field, type: sharedType ?? field.type ?? "string", needsSync };
  }
  return fields;
}
