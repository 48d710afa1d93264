import type { Topic } from "../catalog/answers.js";
import { type Subject, subjectOf, type Verdict } from "../findings/finding.js";
import type { Lacks } from "../findings/resources.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import type { JsonObject } from "../json.js";
import { withIds } from "../language/build.js";
import { findsByAbsence, needsDocuments } from "../search/absence.js";
import { evidenceColumns } from "../search/columns.js";
import type { PreparedSearch } from "../search/search.js";
import type { Check } from "./read.js";

export interface Scope {
  /** Only the resources of these accounts, by their ids. */
  readonly accounts?: ReadonlySet<string>;
  /** Only these, by Sextant's ids. */
  readonly resources?: ReadonlySet<string>;
}

export interface EvaluateOptions extends Scope {
  readonly now: Date;
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

export interface Evaluation {
  readonly examined: number;
  readonly failing: readonly Verdict[];
  /** Why each of the others that it cannot judge is so, by Sextant's id. */
  readonly unknown: ReadonlyMap<string, string>;
  /** Whether a resource that is not among the failing is known not to fail. */
  clears(resource: string): boolean;
}

const LACKS: Record<Topic, string> = {
  exposure: "exposure not known (see exposure_unknown)",
  access: "grants not known (see grants_unknown)",
  standing: "permissions not known (see permissions_unknown)",
};

export function isInScope({ accounts, resources }: Scope, { account, resource }: Subject): boolean {
  return (accounts?.has(account ?? "") ?? true) && (resources?.has(resource) ?? true);
}

/** A check whose searches have been held against one graph's kinds. */
export class PreparedCheck {
  private readonly examines: PreparedSearch;
  private readonly fails: PreparedSearch;
  private readonly unknown?: PreparedSearch;

  constructor(
    readonly check: Check,
    outline: Outline,
    private readonly options: EvaluateOptions,
  ) {
    const only = options.resources && withIds([...options.resources]);
    const brief = { ...options, shows: "identity" } as const;
    this.examines = check.examines.prepareResources(outline, brief, only);
    this.fails = check.fails.prepareResources(outline, { ...options, shows: "mentions" }, only);
    this.unknown = check.unknown?.prepareResources(outline, brief, only);
  }

  get topics(): Topic[] {
    return [...new Set([...this.examines.translation.topics, ...this.fails.translation.topics])];
  }

  /** What its author should see. What the data lacks is in its evaluation. */
  get warnings(): string[] {
    const { check } = this;
    const slips = [this.examines, this.fails, this.unknown]
      .flatMap((one) => one?.warnings ?? [])
      .filter(({ isOfData }) => !isOfData);
    const written = [check.examines, check.fails, check.unknown].flatMap((one) => one?.warnings ?? []);
    return [...written, ...slips.map(({ message }) => `${check.file}:${check.line}: ${message}`)];
  }

  /** `earlier` has what other checks of this run have examined, by the text of the search. */
  async evaluate(graph: Graph, lacks: Lacks, earlier: Map<string, readonly Subject[]>): Promise<Evaluation> {
    const { check, topics } = this;
    const subjects = async (search: PreparedSearch) => this.found(graph, search, subjectOf);
    const examined = earlier.get(check.examines.text) ?? (await subjects(this.examines));
    earlier.set(check.examines.text, examined);
    const doubted = new Set((this.unknown && examined.length > 0 ? await subjects(this.unknown) : []).map(uidOf));

    const uncollected = [...this.fails.translation.uncollected];
    const concernsRelatives = uncollected.some((name) => !examined.some(({ kind }) => kind === name));
    const missing = ({ resource, kind }: Subject) => {
      if (lacks(resource, "document")) return "no document";
      if (this.fails.translation.needsRecords && lacks(resource, "record"))
        return "from Fix, without what the check reads";
      if (doubted.has(resource)) return "what the check reads was not collected";
      return concernsRelatives || uncollected.includes(kind ?? "") ? "a field that only a sync gives" : undefined;
    };

    const byAbsence = findsByAbsence(check.fails.search);
    const matched = await this.found(graph, this.fails, this.verdictMaker());
    const failing = matched.filter((one) => !byAbsence || missing(one) === undefined);
    const failed = new Set(failing.map(uidOf));
    const all = new Map([...examined, ...matched].map((one) => [one.resource, one]));
    const unknown = [...all.values()].flatMap((one): [string, string][] => {
      const topic = topics.find((name) => lacks(one.resource, name));
      const why = missing(one) ?? (topic && LACKS[topic]);
      return why === undefined || failed.has(one.resource) ? [] : [[one.resource, why]];
    });
    const reasons = new Map(unknown);
    // A tag that has been added mends a finding, whether or not the resource has its document.
    const isListed = !needsDocuments(check.fails.search);
    const clears = (resource: string) =>
      !reasons.has(resource) || (isListed && !doubted.has(resource) && topics.length === 0);
    return { examined: all.size, failing, unknown: reasons, clears };
  }

  private verdictMaker(): (result: JsonObject) => Verdict {
    const { id: rule, title, severity } = this.check;
    const columns = evidenceColumns(this.fails.translation.shape, this.fails.mentions);
    return (result) => {
      const detail = Object.fromEntries(columns.map((column) => [column.name, column.of(result)]));
      return { ...subjectOf(result), rule, locator: null, title, severity, detail, state: "open" };
    };
  }

  private async found<T extends Subject>(graph: Graph, search: PreparedSearch, make: (result: JsonObject) => T) {
    const all: T[] = [];
    for await (const result of search.run(graph)) all.push(make(result));
    return all.filter((one) => isInScope(this.options, one));
  }
}

const uidOf = ({ resource }: Subject) => resource;
