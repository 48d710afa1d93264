import type { Fault, YamlPath, YamlSource } from "../config/yaml.js";
import type { Outline } from "../graph/outline.js";
import { narrowed, searchOf } from "../language/build.js";
import { parseSearch } from "../language/parse.js";
import { SearchError } from "../language/search-error.js";
import type { Search, Term, Warning } from "../language/tree.js";
import { PreparedSearch } from "../search/search.js";

type Options = ConstructorParameters<typeof PreparedSearch>[2];

/** A search in a YAML file, whose faults name its line there. */
export class WrittenSearch {
  readonly search: Search = searchOf();
  /** What its author should see, each with its place. */
  readonly warnings: readonly string[] = [];

  /** If it does not parse, that is added to `faults`, and it must not be used. */
  constructor(
    readonly text: string,
    private readonly source: YamlSource,
    private readonly path: YamlPath,
    faults: Fault[],
  ) {
    try {
      const { search, warnings } = parseSearch(text);
      this.search = search;
      this.warnings = warnings.map((warning) => `${source.placeOf(path, this.lineOf(warning))}: ${warning.message}`);
    } catch (error) {
      faults.push(this.faultOf(error));
    }
  }

  /** Nobody reads the warnings of a scheduled run, so an unknown field is always an error. */
  prepare(outline: Outline, options: Options = {}, only?: Term): PreparedSearch {
    try {
      return new PreparedSearch(only ? narrowed(this.search, only) : this.search, outline, {
        ...options,
        strict: true,
      });
    } catch (error) {
      throw this.source.error([this.faultOf(error)]);
    }
  }

  /** As `prepare`, for a search that must give resources. */
  prepareResources(outline: Outline, options: Options, only?: Term): PreparedSearch {
    const prepared = this.prepare(outline, options, only);
    if (prepared.translation.shape.kind === "resource") return prepared;
    const problem = `${String(this.path.at(-1))} must give resources, so it cannot count, aggregate or list`;
    throw this.source.error([{ path: this.path, problem }]);
  }

  private faultOf(error: unknown): Fault {
    if (!(error instanceof SearchError)) throw error;
    const problem = `in ${String(this.path.at(-1))}: ${error.message} ${error.remedy}`;
    return { path: this.path, line: this.lineOf(error), problem };
  }

  private lineOf({ span }: Warning): number {
    return this.text.trimEnd().slice(0, span.start).split("\n").length;
  }
}
