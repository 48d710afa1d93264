import { readFileSync } from "node:fs";
import { buildSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { readQuery } from "../../src/graphql/query.js";
import { schemaOf } from "../../src/graphql/schema.js";

const inventory = schemaOf(
  new Catalog([{ name: "aws_athena_work_group", cloud: "aws", type: "AWS::Athena::WorkGroup" }]),
);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" ");

test("the schema is valid, has no mutation, and has the directives", () => {
  const schema = buildSchema(inventory.text);
  expect([validateSchema(schema), schema.getMutationType()]).toEqual([[], undefined]);
  expect(inventory.text).toContain('vpcs(condition: Condition): [AWSVpc!]! @resource(kind: "aws_vpc") @canBePartial');
  expect(inventory.text).toMatch(/networkInterfaces.*@locatable\(parentKind: "gcp_instance"\)/);
});

test("every kind that a provider lists has a field that lists it", () => {
  const plans = [...inventory.types.values()].flatMap(({ fields }) => [...fields.values()].map(({ plan }) => plan));
  const listed = new Set(plans.map(({ of }) => of?.name));
  const wanted = new Catalog().kinds.filter(({ part, types }) => !part && types.length > 0);
  expect(wanted.filter(({ name }) => !listed.has(name))).toEqual([]);
});

const MANUAL = readFileSync(new URL("../../docs/graphql.md", import.meta.url), "utf8");

test.each([
  getIntrospectionQuery(),
  "{ __typename }",
  "{ aws { accounts { athena { workGroups { id } } } } }",
  '{ aws { accounts { network { vpcs(condition: {regions: ["us-west-2"]}) { metadata { id } isDefault routeTables @mustBeTotal { id } } } ec2 { instances { vpc { routeTables { metadata { id } } } } } } } }',
  "{ googleCloud { projects { computeEngine { instances { metadata { id displayName } shieldedInstanceConfiguration { enableSecureBoot } } } } } }",
  "{ azure { subscriptions { compute { virtualMachines { disks { volumeSize } } } } } }",
  ...[...MANUAL.matchAll(/```graphql\n(.*?)```/gs)].map(([, text]) => text),
])("the query is taken: %#", (text) => {
  expect(readQuery(text, inventory).definitions).not.toEqual([]);
});

test.each([
  ["mutation { aws }", "read-only"],
  [`{ aws { ec2 { instances { ${"vpc { subnets { instances { ".repeat(4)} id ${"}".repeat(16)}`, "at most 15 levels"],
  [`{ aws { accounts { ${times(501, (n) => `a${n}: id`)} } } }`, "at most 500 fields"],
  [`{ aws { ${times(51, (n) => `a${n}: accounts { id }`)} } }`, "at most 50 fields that give resources"],
  [
    `{ aws { accounts { ...f0 } } } fragment f40 on AWSAccount { id } ${times(40, (n) => `fragment f${n} on AWSAccount { a: related(search: "-->") { ...f${n + 1} } b: related(search: "-->") { ...f${n + 1} } }`)}`,
    "at most",
  ],
  ["{ aws { ...a } } fragment a on AWS { ...a }", "within itself"],
  ["{ a ".repeat(20_000), /5000 tokens|too deeply/],
  [" ".repeat(100_001), "at most 100000 characters"],
  ['{ aws { accounts(condition: {filter: "name =="}) { id } } }', "In filter: "],
  ['{ aws { accounts(condition: {filter: "all --> all"}) { id } } }', "only terms"],
  ['{ search(query: "all | count") { id } }', "must give resources"],
])("the query is refused: %#", (text, message) => {
  expect(() => readQuery(text, inventory)).toThrow(message);
});
