// Where the graph has each field of Google's search results, for a resource of any cloud.
import { compared, joined, negated, ofKinds, partOf, pathOf, searchOf, withIds } from "../build.js";
import { excerpt } from "../excerpt.js";
import { SearchError } from "../search-error.js";
import type { Merge, Span, Term } from "../tree.js";
import type { DialectContext } from "./context.js";
import { type Phrase, patternsOf, timeOf } from "./gcp-text.js";
import {
  at,
  atAny,
  comparedWith,
  exactly,
  inCloud,
  lettersOf,
  matching,
  someTag,
  type Test,
  toTheSecond,
} from "./terms.js";

export type GcpOperator = ":" | "=" | "<" | "<=" | ">" | ">=";

/** Makes the term for one phrase. */
type Compare = (phrase: Phrase) => Term;
/** Makes the term that holds if the field passes a test. */
type Field = (test: Test, phrase: Phrase) => Term;

const NUMBER = /^-?\d{1,15}(\.\d{1,6})?$/;
const TIMES = new Map([
  ["createTime", "ctime"],
  ["updateTime", "mtime"],
]);

const NOT_COLLECTED: readonly (readonly [RegExp, string])[] = [
  [
    /^(parentFullResourceName|parentAssetType|relationships)\b/,
    "Use project, folders or organization, or a walk in Fix's language.",
  ],
  [
    /^(tagKeys|tagKeyIds|tagValues|tagValueIds|tags|effectiveTag\w*)\b/,
    "Google's tags are not collected. Its labels, and the other clouds' tags, are under labels.",
  ],
  [/^(sccSecurityMarks|enrichments|attachedResources)\b/, "It is not collected."],
  [
    /^(additionalAttributes|versionedResources)\b/,
    "Search the document in Fix's language, as in config.machineType =~ e2.",
  ],
  [/^(policy\.|memberTypes$)/, "Use policy or roles, or the iam edges in Fix's language."],
];

export class GcpFields {
  /** What the terms so far need to have merged into each resource. */
  readonly merges: Merge[] = [];
  private readonly own: ReadonlyMap<string, string>;
  private readonly texts: ReadonlyMap<string, Field>;

  constructor(private readonly context: DialectContext) {
    const held = context.kinds.filter((kind) => kind.held).map(({ name }) => name);
    // Fields that nothing in the graph has would only make the equal search longer.
    this.own = context.fields(context.hasGraph && !context.hasFix ? held : undefined);
    this.texts = new Map(Object.entries(this.textFields()));
  }

  freeText(phrase: Phrase): Term {
    return this.textComparer(
      (test) => atAny(["/index.keywords[*]", "/index.details[*]"], test, phrase.span),
      ":",
    )(phrase);
  }

  /** `span` is of the name. */
  comparer(name: string, operator: GcpOperator, span: Span): Compare {
    const time = TIMES.get(name);
    if (time) return this.timeComparer(time, name, operator, span);
    if (/^labels(\.|$)/.test(name)) return this.labelComparer(name.slice("labels.".length), operator);
    const text = this.texts.get(name);
    if (text) return this.textComparer(text, operator);
    const [, remedy] = NOT_COLLECTED.find(([names]) => names.test(name)) ?? [];
    if (remedy) throw new SearchError(span, `Sextant cannot search by ${excerpt(name)}.`, remedy);

    const all = this.context.fields();
    const type = all.get(name);
    if (type === "datetime") return this.timeComparer(name, undefined, operator, span);
    if (type === "integer" || type === "number") return (phrase) => numberTest(operator, phrase)(at(name, span));
    if (type === "boolean" && (operator === "=" || operator === ":"))
      return ({ text }) => compared(at(name, span), "==", text);
    if (type?.startsWith("string"))
      return this.textComparer((test) => test(at(type === "string" ? name : `${name}[*]`, span)), operator);
    const names = [...TIMES.keys(), "labels", ...this.texts.keys()];
    const hint = this.context.suggest(names.find((one) => lettersOf(one) === lettersOf(name)) ?? name, names);
    throw new SearchError(
      span,
      `There is no field ${excerpt(name)} to compare so.`,
      `${hint}Text with a colon needs double quotes.`,
    );
  }

  private textFields(): Record<string, Field> {
    const { own } = this;
    const paths =
      (...written: string[]): Field =>
      (test, { span }) =>
        atAny(written, test, span);
    const ifHeld = (...names: string[]) => names.filter((one) => own.has(one));
    const name: Field = (test, phrase) => {
      const full = phrase.text.startsWith("//") ? [withIds([`gcp${phrase.text.slice(1)}`])] : [];
      return joined("or", [atAny(["/id", "id", ...ifHeld("arn")], test, phrase.span), ...full]);
    };
    return {
      name,
      resource: name,
      assetType: paths("/metadata.provider_type"),
      displayName: paths("name", ...ifHeld("displayname", "display_name")),
      description: paths("/index.descriptions[*]"),
      location: (test, { span }) => {
        // Google gives a zonal resource its zone alone. Elsewhere people think of the region.
        const hasRegion = joined("or", [compared(at("zone", span), "==", null), negated(inCloud("gcp", span))]);
        return joined("or", [test(at("zone", span)), joined("and", [test(at("region", span)), hasRegion])]);
      },
      state: paths("/index.states[*]"),
      networkTags: paths("/index.network_tags[*]"),
      kmsKey: paths("/index.kms_keys[*]"),
      kmsKeys: paths("/index.kms_keys[*]"),
      policy: paths("iam_policy.bindings[*].members[*]", "iam_policy.bindings[*].role"),
      roles: paths("iam_policy.bindings[*].role"),
      project: (test, { text, span }) => {
        const numbers =
          own.has("projectnumber") && /(^|\W)\d+(\W|$)/.test(text)
            ? ["projectnumber", "/ancestors.gcp_project.reported.projectnumber"]
            : [];
        return atAny(["account", ...numbers], test, span);
      },
      folders: (test, { span }) => test(this.above("gcp_folder", "folders", span)),
      organization: (test, { span }) => test(this.above("gcp_organization", "organizations", span)),
    };
  }

  /** The ids of the resources of a kind that a resource is, or lies under. */
  private above(kind: string, name: string, span: Span) {
    const { kinds, hasGraph } = this.context;
    if (hasGraph && !kinds.some((one) => one.name === kind && one.held)) {
      throw new SearchError(
        span,
        `The graph has no ${name} of Google Cloud, so it cannot tell what lies in them.`,
        "Sync or import the whole organisation.",
      );
    }
    const traversal = { inbound: [[{ text: "default", span }]], outbound: [], from: 0, span };
    const search = searchOf(partOf(joined("and", []), { traversal }), partOf(ofKinds([kind], span)));
    if (!this.merges.some((merge) => merge.name[0] === name))
      this.merges.push({ name: [name], many: true, search, span });
    return at(`/${name}[*].reported.id`, span);
  }

  private textComparer(field: Field, operator: GcpOperator): Compare {
    return (given) => {
      // Google writes a project as `projects/123`.
      const phrase =
        field === this.texts.get("project") ? { ...given, text: given.text.replace(/^projects\/(?=.)/, "") } : given;
      if (operator === ":")
        return joined(
          "and",
          patternsOf(phrase).map((pattern) => field(matching(pattern), phrase)),
        );
      if (operator !== "=")
        throw new SearchError(
          phrase.span,
          `${operator} compares numbers and times, and this field is text.`,
          "Use = or a colon.",
        );
      if (phrase.text.includes("*"))
        throw new SearchError(phrase.span, "An exact match takes no wildcard.", "Use a colon in place of =.");
      return field(exactly(phrase.text), phrase);
    };
  }

  /** Without a key, any label's key or value will do. */
  private labelComparer(key: string, operator: GcpOperator): Compare {
    const field: Field = (test, { span }) =>
      key ? test(pathOf(["tags", key], false, span)) : someTag(atAny(["key", "value"], test, span), span);
    return (phrase) => {
      const { text, span } = phrase;
      if (operator === ":" && text === "*") return field((path) => compared(path, "!=", null), phrase);
      if (key === "" || operator === ":" || operator === "=") return this.textComparer(field, operator)(phrase);
      return someTag(
        joined("and", [exactly(key)(at("key", span)), numberTest(operator, phrase)(at("value", span))]),
        span,
      );
    };
  }

  /** `searched` is the field's name in a search result. */
  private timeComparer(field: string, searched: string | undefined, operator: GcpOperator, span: Span): Compare {
    if (operator === ":")
      throw new SearchError(span, "A time is compared with =, <, <=, > or >=.", "Write createTime>2021-01-01.");
    return (phrase) => {
      const test = toTheSecond(operator === "=" ? "==" : operator, timeOf(phrase));
      const listed = searched
        ? [joined("and", [compared(at(field, span), "==", null), test(at(`service_data.${searched}`, span))])]
        : [];
      return joined("or", [test(at(field, span)), ...listed]);
    };
  }
}

function numberTest(operator: GcpOperator, { text, span }: Phrase): Test {
  if (!NUMBER.test(text)) throw new SearchError(span, "This is no number.", "Write digits, such as 100 or 2.5.");
  return comparedWith(operator === "=" || operator === ":" ? "==" : operator, Number(text));
}
