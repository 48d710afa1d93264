import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getNamedType,
  Kind,
  NoFragmentCyclesRule,
  parse,
  type SelectionSetNode,
  specifiedRules,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { SextantError } from "../errors.js";
import { filterOf, resourceSearchOf, walkOf } from "./condition.js";
import type { InventorySchema } from "./schema.js";

const QUERY_LIMITS = { characters: 100_000, tokens: 5000, depth: 15, fields: 500, fetches: 50 } as const;

/** A query that is wrong. Each error has its place in the text. */
export class QueryError extends SextantError {
  constructor(readonly errors: readonly GraphQLError[]) {
    super(
      "usage",
      errors.map(({ message }) => message).join("\n"),
      "`sextant graphql --schema` prints all types and fields.",
    );
  }
}

type Fragments = (name: string) => FragmentDefinitionNode | undefined;

/** Reads a query, and holds it against the schema and the limits. */
export function readQuery(text: string, inventory: InventorySchema): DocumentNode {
  const refuse = (errors: readonly GraphQLError[]) => {
    if (errors.length > 0) throw new QueryError(errors);
  };
  const document = parsed(text);
  const writes = document.definitions.filter(
    (one) => one.kind === Kind.OPERATION_DEFINITION && one.operation !== "query",
  );
  refuse(
    writes.map((nodes) => new GraphQLError("The schema is read-only: it has queries, and nothing else.", { nodes })),
  );
  refuse(validate(inventory.schema, document, [NoFragmentCyclesRule]));
  refuse(beyondLimits(document, inventory));
  refuse(validate(inventory.schema, document, specifiedRules, { maxErrors: 10 }));
  refuse(wrongSearches(document, inventory.schema));
  return document;
}

function parsed(text: string): DocumentNode {
  const { characters, tokens } = QUERY_LIMITS;
  try {
    if (text.length > characters) throw new GraphQLError(`A query has at most ${characters} characters.`);
    return parse(text, { maxTokens: tokens });
  } catch (error) {
    if (error instanceof RangeError) throw new QueryError([new GraphQLError("The query is nested too deeply.")]);
    throw error instanceof GraphQLError ? new QueryError([error]) : error;
  }
}

/** The fields directly in a selection, those of its fragments included. */
export function* fieldsIn(
  set: SelectionSetNode | undefined,
  fragments: Fragments,
  seen = new Set<string>(),
): Generator<FieldNode> {
  for (const selection of set?.selections ?? []) {
    if (selection.kind === Kind.FIELD) yield selection;
    else if (selection.kind === Kind.INLINE_FRAGMENT) yield* fieldsIn(selection.selectionSet, fragments, seen);
    else if (!seen.has(selection.name.value)) {
      yield* fieldsIn(fragments(selection.name.value)?.selectionSet, fragments, seen.add(selection.name.value));
    }
  }
}

/** A fragment counts in each place where it is used. */
function beyondLimits(document: DocumentNode, { schema, types }: InventorySchema): GraphQLError[] {
  const definitions = document.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const fragments: Fragments = (name) => definitions.find((one) => one.name.value === name);
  const fetching = new Set<FieldNode>();
  const info = new TypeInfo(schema);
  const Field = (node: FieldNode) => {
    const plan = types.get(info.getParentType()?.name ?? "")?.fields.get(node.name.value)?.plan.kind;
    if (node.name.value === "related" || plan === "list" || plan === "link" || plan === "search") fetching.add(node);
  };
  visit(document, visitWithTypeInfo(info, { Field }));

  const used = { fields: 0, fetches: 0 };
  const check = (set: SelectionSetNode | undefined, depth: number): GraphQLError | undefined => {
    for (const nodes of fieldsIn(set, fragments)) {
      const beyond = (count: number, what: string) =>
        new GraphQLError(`A query has at most ${count} ${what}. Split it.`, { nodes });
      if (depth > QUERY_LIMITS.depth) return beyond(QUERY_LIMITS.depth, "levels");
      if (++used.fields > QUERY_LIMITS.fields) return beyond(QUERY_LIMITS.fields, "fields");
      if (fetching.has(nodes) && ++used.fetches > QUERY_LIMITS.fetches)
        return beyond(QUERY_LIMITS.fetches, "fields that give resources");
      // Tools ask for a type's wrappers many levels deep, and that is a chain.
      const error = check(nodes.selectionSet, nodes.name.value === "ofType" ? depth : depth + 1);
      if (error) return error;
    }
    return undefined;
  };
  const operations = document.definitions.filter((one) => one.kind === Kind.OPERATION_DEFINITION);
  return operations.flatMap(({ selectionSet }) => check(selectionSet, 1) ?? []).slice(0, 1);
}

/** So that a slip is named even where no resource leads to it. */
function wrongSearches(document: DocumentNode, schema: GraphQLSchema): GraphQLError[] {
  const errors: GraphQLError[] = [];
  const info = new TypeInfo(schema);
  const readers: Record<string, (text: string) => unknown> = {
    filter: filterOf,
    search: walkOf,
    query: resourceSearchOf,
  };
  const visitor = visitWithTypeInfo(info, {
    enter(node) {
      if ((node.kind !== Kind.ARGUMENT && node.kind !== Kind.OBJECT_FIELD) || node.value.kind !== Kind.STRING) return;
      try {
        if (getNamedType(info.getInputType())?.name === "String") readers[node.name.value]?.(node.value.value);
      } catch (error) {
        if (!(error instanceof SextantError)) throw error;
        errors.push(new GraphQLError(`In ${node.name.value}: ${error.message} ${error.remedy}`, { nodes: node }));
      }
    },
  });
  visit(document, visitor);
  return errors;
}
