// Where the graph has each field of OCI's search, for a resource of any cloud.
import { joined, negated } from "../build.js";
import { excerpt } from "../excerpt.js";
import { SearchError } from "../search-error.js";
import type { Column, Name, Path, Span, Term } from "../tree.js";
import type { DialectContext, Keys } from "./context.js";
import { type OciOperator, type OciValue, testOf } from "./oci-values.js";
import { at, inCloud, lettersOf, pathTo } from "./terms.js";

/** The attributes that every resource has, with their paths here. */
const COMMON: Readonly<Record<string, readonly string[]>> = {
  displayName: ["name"],
  identifier: ["id", "arn"],
  id: ["id"],
  compartmentId: ["compartment_id"],
  lifecycleState: ["lifecycle_state", "state", "status"],
  timeCreated: ["ctime"],
  availabilityDomain: ["zone"],
  region: ["region"],
  regionName: ["region"],
  resourceType: ["/metadata.provider_type"],
};
const PLACES = ["zone", "region"];

interface Place {
  readonly path: Path;
  /** A field's type, or `any` inside a document. */
  readonly type: string;
}

/** The fields of some kinds, or of all. */
export class OciFields {
  private readonly own: ReadonlyMap<string, string>;

  constructor(
    private readonly context: DialectContext,
    private readonly kinds: readonly string[] | undefined,
  ) {
    this.own = context.fields(kinds);
  }

  compare(name: Name, operator: OciOperator, values: readonly OciValue[]): Term {
    const { span } = name;
    const test = (type: string) => testOf(type, operator, values, this.context.now);
    const [common, ofText] = [this.commonName(name), test("string")];
    if (!(ofText instanceof SearchError)) {
      if (common === "lifecycleState") return ofText(at("/index.states[*]", span));
      // The other clouds have accounts where OCI has compartments.
      const elsewhere = joined("and", [negated(inCloud("oci", span)), ofText(at("account", span))]);
      if (common === "compartmentId")
        return this.own.has("compartment_id")
          ? joined("or", [ofText(at("compartment_id", span)), elsewhere])
          : elsewhere;
    }
    const tried = this.placesOf(name).map(({ path, type }) => ({ path, test: test(type) }));
    const terms = tried.flatMap((one) => (one.test instanceof SearchError ? [] : one.test(one.path)));
    if (terms.length === 0) throw tried[0]?.test;
    return joined("or", terms);
  }

  pathsOf(name: Name): Path[] {
    return this.placesOf(name).map(({ path }) => path);
  }

  /** A field that the kinds have in several places gets a column for each. */
  columnsOf(name: Name): Column[] {
    const paths = this.pathsOf(name).slice(0, this.commonName(name) === "identifier" ? 1 : undefined);
    return paths.map((path, index) => ({ path, name: index === 0 ? name.text : `${name.text}_${index + 1}` }));
  }

  /** What OCI's search indexes besides the common fields; for the other clouds, the whole document. */
  additional(span: Span): Column[] {
    const hasOthers = this.context.kindsOf(this.kinds).some(({ cloud, held }) => cloud !== "oci" && held);
    return [
      { name: "additionalDetails", path: at("config.additionalDetails", span) },
      ...(hasOthers ? [{ name: "config", path: at("config", span) }] : []),
    ];
  }

  private commonName({ text }: Name): string | undefined {
    return Object.keys(COMMON).find((name) => lettersOf(name) === lettersOf(text));
  }

  private placesOf(name: Name): Place[] {
    const { text, span } = name;
    const field = (written: string): Place[] => {
      const type = written.startsWith("/") || PLACES.includes(written) ? "string" : this.own.get(written);
      if (type === undefined) return [];
      return [
        type === "string[]" ? { path: at(`${written}[*]`, span), type: "string" } : { path: at(written, span), type },
      ];
    };
    const common = this.commonName(name);
    // An action's type is that of the resource which it is for.
    const isOfAction = common === "resourceType" && this.kinds?.join() === "oci_resource_action";
    const named = isOfAction
      ? ["resource_type"]
      : common
        ? (COMMON[common] ?? [])
        : [...this.own.keys()].filter((one) => lettersOf(one) === lettersOf(text));
    const places = named.flatMap(field);
    const isSettled =
      common !== undefined || text === "name" || (places.length > 0 && this.kinds?.join() === "oci_resource_action");
    if (!isSettled)
      places.push(
        ...this.attributesNamed(text, places.length > 0).map((keys) => ({
          path: pathTo(["config", ...keys], span),
          type: "any",
        })),
      );
    if (places.length > 0) return places;

    const attributes = this.attributes()?.map((keys) => written(keys).join(".")) ?? [];
    const hint = this.context.suggest(text, [...Object.keys(COMMON), ...attributes, ...this.own.keys()]);
    const remedy = /tags/i.test(text)
      ? "Tags are freeformTags.key and .value, and definedTags.namespace, .key and .value."
      : `${hint}OCI gives more fields only to a search with \`return allAdditionalFields\`; import that.`;
    throw new SearchError(span, `No resource of these types has a field ${excerpt(text)}.`, remedy);
  }

  private attributes(): Keys[] | undefined {
    const names = new Set(this.context.kindsOf(this.kinds).map(({ name }) => name));
    const own = this.context.attributes()?.filter(({ kind }) => names.has(kind));
    return own && [...new Map(own.map(({ keys }) => [JSON.stringify(keys), keys])).values()];
  }

  /** By the whole path, or failing that by its end. A list's name may be in the singular, as in `attachedVnic.privateIp`. */
  private attributesNamed(text: string, isField: boolean): Keys[] {
    const all = this.attributes();
    if (all === undefined)
      return isField || /^(freeform|defined|system)tags/i.test(text) ? [] : [["additionalDetails", ...text.split(".")]];
    const wanted = text.split(".").map(lettersOf);
    const ending = all.filter((keys) => {
      const last = written(keys).slice(-wanted.length).map(lettersOf);
      return wanted.every((key, index) => [key, `${key}s`].includes(last[index] ?? ""));
    });
    const whole = ending.filter((keys) => written(keys).length === wanted.length);
    return whole.length > 0 ? whole : ending;
  }
}

function written(keys: Keys): string[] {
  return keys.filter((key, index): key is string => key !== null && !(index === 0 && key === "additionalDetails"));
}
