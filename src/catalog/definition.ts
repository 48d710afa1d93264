import { z } from "zod";
import { messageOf } from "../errors.js";
import { ACCESS_EDGES, ASSUME_EDGE } from "./answers.js";
import { checkExpression } from "./check-expression.js";
import { CATEGORIES, CLOUDS, FIELD_TYPES } from "./kind.js";
import { DOCUMENTS, REFERENCES } from "./properties.js";

const OWN_EDGES = [REFERENCES, ...ACCESS_EDGES.filter((type) => type !== ASSUME_EDGE)];

const name = z.string().regex(/^[a-z][a-z0-9_]*$/, "must be lower case with underscores");
const label = z
  .string()
  .regex(/^[A-Z][A-Za-z0-9]*$/, "must be a label such as EC2Instance")
  .refine(
    (text) => !/^(Asset|Resource|Placeholder|FixImport|Sextant.*)$/.test(text),
    "is a label that Sextant sets itself",
  );
const edge = z
  .string()
  .regex(/^[A-Z][A-Z0-9_]*$/, "must be a relationship type such as ATTACHED_TO")
  .refine((text) => !OWN_EDGES.includes(text), "is a type that Sextant sets itself");
const direction = z.enum(["in", "out"]);

const expression = z.string().superRefine((text, context) => {
  try {
    checkExpression(text);
  } catch (error) {
    context.addIssue({ code: "custom", message: `is no JMESPath: ${messageOf(error)}` });
  }
});

const field = z.preprocess(
  (value) => (typeof value === "string" ? { from: value } : value),
  z.strictObject({
    from: expression.optional(),
    type: z.enum(FIELD_TYPES).optional(),
    map: z.record(z.string(), z.string()).optional(),
    otherwise: z.string().optional(),
    verbatim: z.boolean().optional(),
  }),
);
const fields = z.record(name, field);

const link = z
  .strictObject({
    to: name,
    by: expression,
    key: name.optional(),
    edge: edge.optional(),
    reversed: z.boolean().optional(),
    default: direction.optional(),
    delete: direction.optional(),
    on_behalf_of: z.strictObject({ kind: name, by: expression }).optional(),
  })
  .refine((entry) => entry.edge ?? entry.default ?? entry.delete, "needs one of edge, default and delete");

const embeds = z
  .array(
    z.strictObject({
      kind: name,
      each: expression,
      identifier: expression,
      edge: edge.optional(),
      reversed: z.boolean().optional(),
    }),
  )
  .default([]);

const volatile = z.array(
  z
    .string()
    .regex(new RegExp(`^(${DOCUMENTS.join("|")})(\\.[\\w*-]+)+$`), "must be a path such as config.Status.LastSeen"),
);

const kind = z.strictObject({
  type: z.union([z.string(), z.array(z.string())]).default([]),
  when: expression.optional(),
  labels: z.array(label).min(1),
  is: z.array(name).default([]),
  category: z.union([z.enum(CATEGORIES), z.string().regex(/^k8s\/[a-z]+$/)], {
    error: `must be k8s/<kind> or one of ${CATEGORIES.join(", ")}`,
  }),
  part: z.boolean().default(false),
  shared: z.boolean().default(false),
  fields: fields.default({}),
  keys: z.record(name, expression).default({}),
  links: z.array(link).default([]),
  embeds,
  volatile: volatile.optional(),
  derives: z.array(z.strictObject({ to: name, edge, statement: z.string().regex(/^[a-z0-9-]+$/) })).default([]),
  answers: z.array(z.enum(["exposure", "anonymous", "grants", "admin", "foreign"])).optional(),
});

export const basesFile = z.record(name, z.record(name, z.enum(FIELD_TYPES)));
export const kindsFile = z.record(name, kind);
export const userKindsFile = z.record(
  name,
  kind.omit({ derives: true, answers: true }).extend({ cloud: z.enum(CLOUDS).optional() }),
);
export const cloudFile = z.strictObject({
  undeclared_fields: fields,
  embeds,
  volatile,
  categories: z.array(z.strictObject({ category: z.enum(CATEGORIES), types: z.array(z.string()) })),
});

export type KindDefinition = z.infer<typeof kind>;
export type FieldDefinitions = z.infer<typeof fields>;
