import { buildSchema, type GraphQLSchema } from "graphql";
import type { Catalog } from "../catalog/catalog.js";
import { COMMON_FIELDS, type FieldModel, type Model, modelOf } from "./model.js";

const PREAMBLE = `"The kind of the resources that the field gives."
directive @resource(kind: String!) on FIELD_DEFINITION
"In a run on some resources of its kind, the field gives only those."
directive @canBePartial on FIELD_DEFINITION
"The field gives parts of one resource. In a run on some of these parts, it gives only those."
directive @locatable(parentKind: String!) on FIELD_DEFINITION
"The field gives everything, even in a run on some resources."
directive @mustBeTotal on FIELD

scalar JSON
"A whole number that may need more than 32 bits."
scalar Int64
"ISO 8601 text."
scalar DateTime

"All that is given must hold."
input Condition {
  "The provider's ids, or Sextant's."
  ids: [String!]
  names: [String!]
  regions: [String!]
  tags: [TagCondition!]
  "A term of the search language, such as \`volume_size > 100\`."
  filter: String
}

"Without a value, any will do."
input TagCondition {
  key: String!
  value: String
}`;

export interface InventorySchema extends Model {
  readonly text: string;
  readonly schema: GraphQLSchema;
}

let latest: { key: string; built: InventorySchema } | undefined;

/** Building it takes longer than most queries do, so a process keeps it until the graph has other kinds. */
export function schemaOf(catalog: Catalog): InventorySchema {
  const key = [catalog.digest, ...catalog.kinds.map(({ name }) => name).sort()].join();
  if (latest?.key === key) return latest.built;
  const model = modelOf(catalog);
  const body = (fields: Iterable<readonly [string, FieldModel]>) =>
    `{\n${[...fields].map(([name, { signature }]) => `  ${name}${signature}\n`).join("")}}`;
  const types = [...model.types].map(
    ([name, { isResource, fields }]) => `type ${name} ${isResource ? "implements Resource " : ""}${body(fields)}`,
  );
  const text = ["schema {\n  query: Query\n}", PREAMBLE, `interface Resource ${body(COMMON_FIELDS)}`, ...types].join(
    "\n\n",
  );
  latest = { key, built: { ...model, text, schema: buildSchema(text, { assumeValid: true, noLocation: true }) } };
  return latest.built;
}
