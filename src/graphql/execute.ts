import DataLoader from "dataloader";
import {
  type DocumentNode,
  execute,
  type FieldNode,
  GraphQLError,
  type GraphQLResolveInfo,
  responsePathAsArray,
} from "graphql";
import type { SearchOptions } from "../api.js";
import { doubtsAboutAnswers, type Topic, topicOfField } from "../catalog/answers.js";
import { isReserved } from "../catalog/properties.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { isObject, type Json, type JsonObject, memberAt, parseJson, valueAt } from "../json.js";
import { withIds } from "../language/build.js";
import type { Term } from "../language/tree.js";
import { readsDocument } from "../search/absence.js";
import { resourceSearchOf, termsOf, walkOf } from "./condition.js";
import { Fetcher, MOST_RESOURCES, type Needs, tooLarge, walkAlong } from "./fetch.js";
import { OTHER_TYPE, type Plan } from "./model.js";
import { fieldsIn, QueryError } from "./query.js";
import { type InventorySchema, schemaOf } from "./schema.js";

const MOST_MEGABYTES = 100;

export interface QueryOptions extends Pick<SearchOptions, "timeout" | "signal"> {
  readonly variables?: JsonObject;
  readonly operation?: string;
  /** For a run on some resources: Sextant's ids of them, by kind. */
  readonly only?: ReadonlyMap<string, readonly string[]>;
}

export interface Answer {
  readonly data: JsonObject;
  /** How many resources it holds, besides the accounts above them. */
  readonly resources: number;
  readonly topics: readonly Topic[];
  /** It asks for more than a listing gives. */
  readonly needsDocuments: boolean;
  readonly warnings: readonly string[];
}

type Arguments = Readonly<Record<string, unknown>>;

/** The whole answer, or an error. A part of one would read as "there is no more". */
export async function runQuery(
  graph: Graph,
  outline: Outline,
  document: DocumentNode,
  options: QueryOptions = {},
): Promise<Answer> {
  const inventory = schemaOf(outline.catalog);
  const fetcher = new Fetcher(graph, outline, { timeout: options.timeout, signal: options.signal, now: new Date() });
  const resolver = new Resolver(inventory, fetcher, options.only);
  const { data, errors } = await execute({
    schema: inventory.schema,
    document,
    rootValue: {},
    variableValues: options.variables,
    operationName: options.operation,
    fieldResolver: (source: JsonObject, given: Arguments, _, info) => resolver.resolve(source, given, info),
    typeResolver: (result: JsonObject) =>
      inventory.typeNames.get(String(memberAt(result, ["reported", "kind"]))) ?? OTHER_TYPE,
  });
  if (resolver.failure) throw resolver.failure;
  if (errors) throw new QueryError(errors.slice(0, 10));
  const topics = [...fetcher.topics];
  const doubts = topics.length > 0 ? doubtsAboutAnswers(outline.answers, topics) : [];
  const plain = parseJson(JSON.stringify(data));
  return {
    data: isObject(plain) ? plain : {},
    resources: resolver.belowAccounts,
    topics,
    needsDocuments: resolver.needsDocuments,
    warnings: [...new Set([...fetcher.warnings, ...doubts])],
  };
}

/** Gathers the parents of each field of the query, so that the statements do not grow with the rows. */
class Resolver {
  /** After the first, nothing more is fetched. */
  failure: unknown;
  belowAccounts = 0;
  needsDocuments = false;
  private resources = 0;
  private bytes = 0;
  private readonly loaders = new Map<string, DataLoader<string, JsonObject[]>>();

  constructor(
    private readonly inventory: InventorySchema,
    private readonly fetcher: Fetcher,
    private readonly only: QueryOptions["only"],
  ) {}

  resolve(source: JsonObject, given: Arguments, info: GraphQLResolveInfo): Json | Promise<Json> {
    const plan = this.inventory.types.get(info.parentType.name)?.fields.get(info.fieldName)?.plan;
    if (plan === undefined) throw new Error(`${info.parentType.name}.${info.fieldName} has no plan`);
    if (plan.kind === "group") return source;
    if ("path" in plan) {
      const keys = typeof given.path === "string" && given.path !== "" ? given.path.split(".") : [];
      const value = valueAt(memberAt(source, plan.path), keys) ?? null;
      if (!this.failure) this.bytes += String(info.path.key).length + JSON.stringify(value).length;
      if (this.bytes > MOST_MEGABYTES * 1e6) this.failure ??= tooLarge(`${MOST_MEGABYTES} MB`);
      return value;
    }
    const parent = String(memberAt(source, plan.kind === "list" ? ["reported", "id"] : ["id"]) ?? "");
    return this.loaderFor(plan, given, info)
      .load(parent)
      .then((results) => {
        this.resources += results.length;
        if (plan.kind !== "list" || !plan.of.bases.includes("account")) this.belowAccounts += results.length;
        if (this.resources > MOST_RESOURCES) this.failure ??= tooLarge(`${MOST_RESOURCES} resources`);
        if (plan.kind !== "link" || !plan.isOne) return this.failure ? [] : results;
        if (results.length <= 1) return results[0] ?? null;
        throw new GraphQLError(
          `${parent} has ${results.length} of ${info.fieldName}. Use the field that gives a list.`,
        );
      });
  }

  private loaderFor(plan: Plan, given: Arguments, info: GraphQLResolveInfo): DataLoader<string, JsonObject[]> {
    // Under an interface, one field of the query serves parents of several types.
    const place = responsePathAsArray(info.path).filter((step) => typeof step === "string");
    const key = `${place.join(".")} ${info.fieldNodes.map(({ loc }) => loc?.start).join()}`;
    const known = this.loaders.get(key);
    if (known) return known;
    const load = async (parents: readonly string[]) => {
      try {
        if (!this.failure) return await this.fetch(plan, parents, given, info);
      } catch (error) {
        const isSlip = error instanceof SextantError && error.fault === "usage";
        this.failure ??= isSlip
          ? new QueryError([new GraphQLError(`${error.message} ${error.remedy}`, { nodes: info.fieldNodes })])
          : error;
      }
      return parents.map(() => []);
    };
    // All the parents of a field come from one search, and so are here before the event loop goes on.
    const loader = new DataLoader(load, { batchScheduleFn: (dispatch) => setImmediate(dispatch) });
    this.loaders.set(key, loader);
    return loader;
  }

  private async fetch(
    plan: Plan,
    parents: readonly string[],
    given: Arguments,
    info: GraphQLResolveInfo,
  ): Promise<JsonObject[][]> {
    const { fetcher } = this;
    const needs = this.needsOf(info);
    this.needsDocuments ||= plan.kind !== "list" || termsOf(given.condition).some(readsDocument);
    if (plan.kind === "search") return [await fetcher.search(resourceSearchOf(String(given.query)), needs)];
    if (plan.kind === "link") {
      const terms = plan.isOne ? [] : this.termsFor(plan.way.to.name, given, info);
      return fetcher.relatives(parents, walkAlong(plan.way, terms), needs);
    }
    if (plan.kind !== "list") return fetcher.relatives(parents, walkOf(String(given.search)), needs);
    const terms = this.termsFor(plan.of.name, given, info);
    return parents[0] === ""
      ? [await fetcher.all(plan.of, terms, needs)]
      : fetcher.inAccounts(parents, plan.of, terms, needs);
  }

  private termsFor(kind: string, { condition }: Arguments, { fieldNodes }: GraphQLResolveInfo): Term[] {
    const isTotal = fieldNodes.some(({ directives }) => directives?.some(({ name }) => name.value === "mustBeTotal"));
    const only = isTotal ? undefined : this.only?.get(kind);
    return [...(only ? [withIds(only)] : []), ...termsOf(condition)];
  }

  /** Documents are most of a node, and most queries read none. */
  private needsOf({ fieldNodes, fragments, returnType }: GraphQLResolveInfo): Needs {
    const { types } = this.inventory;
    const propertiesIn = (nodes: readonly FieldNode[], typeText: string): string[] => {
      const type = /\w+/.exec(typeText)?.[0] ?? "";
      const candidates =
        type === "Resource" ? [...types.values()].filter(({ isResource }) => isResource) : [types.get(type)];
      const selected = nodes.flatMap(({ selectionSet }) => [...fieldsIn(selectionSet, (name) => fragments[name])]);
      return selected.flatMap((node) =>
        [...new Set(candidates.flatMap((one) => one?.fields.get(node.name.value) ?? []))].flatMap(
          ({ plan, signature }) =>
            plan.kind === "group" ? propertiesIn([node], signature) : "path" in plan ? (plan.property ?? []) : [],
        ),
      );
    };
    const needs = new Set(propertiesIn(fieldNodes, String(returnType)));
    for (const topic of [...needs].flatMap((name) => topicOfField(name) ?? [])) this.fetcher.topics.add(topic);
    this.needsDocuments ||= [...needs].some((name) => name !== "*" && !isReserved(name));
    return needs.has("*") ? undefined : [...needs];
  }
}
