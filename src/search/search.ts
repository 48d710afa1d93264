import type { SearchOptions } from "../api.js";
import { SextantError } from "../errors.js";
import { RefusedStatement } from "../graph/faults.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { isObject, type JsonObject } from "../json.js";
import { parseSearch } from "../language/parse.js";
import type { Parsed, Search, Warning } from "../language/tree.js";
import { DEFAULT_TIMEOUT_SECONDS } from "../limits.js";
import type { TranslateOptions } from "../translate/statement.js";
import { type Translation, translate } from "../translate/translate.js";
import { Vocabulary } from "../translate/vocabulary.js";
import { decode } from "./decode.js";
import { type Mention, mentionsIn, propertiesFor } from "./mentions.js";

const vocabularies = new WeakMap<Outline, Vocabulary>();

interface Options extends SearchOptions, Partial<Pick<TranslateOptions, "inline" | "drawn">> {
  /** How much of each resource will be shown. The rest need not be fetched. */
  readonly shows?: "identity" | "mentions" | "all";
  /** Further properties that will be read, where not all is shown. */
  readonly properties?: readonly string[];
}

export function vocabularyOf(outline: Outline): Vocabulary {
  const vocabulary =
    vocabularies.get(outline) ?? new Vocabulary(outline.catalog, outline.relationshipTypes, outline.answers);
  vocabularies.set(outline, vocabulary);
  return vocabulary;
}

export function translationContext(search: Search, outline: Outline, options: Options): [Vocabulary, TranslateOptions] {
  const { section = "reported", strict = false, inline = false, drawn, now = new Date() } = options;
  const keys = (search.section ?? ((options.dialect ?? "fix") === "fix" ? section : "reported"))
    .split(/[/.]/)
    .filter((key) => key !== "");
  return [vocabularyOf(outline), { section: keys, strict, inline, drawn, now }];
}

/** The user wrote no Cypher, so a refusal is Sextant's fault unless it is of a pattern, which Java judges last. */
export function blame(error: unknown): unknown {
  if (!(error instanceof RefusedStatement)) return error;
  const [, cause] = /Invalid Regex: (.*?)(?: near index \d+)?$/m.exec(error.message) ?? [];
  if (cause) return new SextantError("usage", `Bad regular expression: ${cause}.`, "Patterns are those of Java.");
  const remedy = "This is a fault in Sextant. Please report it, with the search.";
  return new SextantError("failure", error.message, remedy, { cause: error });
}

/** That the default order of a dialect cannot place some kinds is nothing that anyone asked about. */
const isAsked = ({ message, span }: Warning) => span.end > 0 || !message.includes("do not give ctime");

/** A search that has been read and checked against one graph's kinds. */
export class PreparedSearch {
  readonly translation: Translation;
  readonly warnings: readonly Warning[];
  readonly mentions: readonly Mention[];

  /** With `inline` the statement holds its values, for a person to paste. */
  constructor(
    given: string | Search | Parsed,
    private readonly outline: Outline,
    private readonly options: Options = {},
  ) {
    const { search, warnings } =
      typeof given === "string" ? parseSearch(given) : "search" in given ? given : { search: given, warnings: [] };
    const [vocabulary, context] = translationContext(search, outline, options);
    const { shows = "all", properties = [] } = options;
    this.mentions = shows === "mentions" ? mentionsIn(search, context.section) : [];
    const brief = shows === "all" ? undefined : propertiesFor(this.mentions)?.concat(properties);
    this.translation = translate(search, vocabulary, { ...context, brief });
    this.warnings = [...warnings, ...this.translation.warnings.filter(isAsked)];
  }

  /** The results as they come. Leaving the loop ends the query. */
  async *run(graph: Graph): AsyncGenerator<JsonObject> {
    const { cypher, parameters, columns, shape } = this.translation;
    const { timeout: timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, signal } = this.options;
    try {
      for await (const row of graph.stream({ cypher, parameters, timeoutSeconds, signal })) {
        const values = columns.map((name) => row[name] ?? null);
        const result = decode(values, shape, this.outline.catalog);
        if (!isObject(result)) throw new Error("The statement returned a row that is no result");
        yield result;
      }
    } catch (error) {
      throw blame(error);
    }
  }
}
