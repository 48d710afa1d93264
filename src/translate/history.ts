import { PAST_PREFIX } from "../catalog/properties.js";
import { SearchError } from "../language/search-error.js";
import type { Search, Term } from "../language/tree.js";
import { Pipeline } from "./pipeline.js";
import { filter, searchRows } from "./stages/parts.js";
import { Resources } from "./stages/resources.js";
import { isMereFilter } from "./stages/smaller-end.js";
import { Statement, type TranslateOptions } from "./statement.js";
import type { Translation } from "./translate.js";
import type { Vocabulary } from "./vocabulary.js";

const PAST = "SextantHistory";

/** A past version has no relationships. */
class NeedsWalk extends Error {}

/** Clauses that give, as `version`, each present or past version of a resource that the search finds. */
export function translateForHistory(
  search: Search,
  vocabulary: Vocabulary,
  options: TranslateOptions,
): Pick<Translation, "cypher" | "parameters" | "warnings"> {
  const summary = search.aggregate ?? search.commands[0];
  if (summary) {
    const message = "History needs a search for resources, without an aggregate or a command.";
    throw new SearchError(summary.span, message, "Take it out. With --format ndjson, another program can count.");
  }
  const build = (past: (pipeline: Pipeline, present: (inner: Pipeline) => string) => void) => {
    const pipeline = new Pipeline(new Statement(vocabulary, { ...options, inline: false }));
    past(pipeline, (inner) => searchRows(inner, search).layout().node ?? "null");
    return { cypher: pipeline.text, parameters: pipeline.statement.parameters, warnings: pipeline.statement.warnings };
  };

  const [part, ...further] = search.parts;
  try {
    if (part === undefined || further.length > 0 || !isMereFilter(part)) throw new NeedsWalk();
    return build((pipeline, present) =>
      pipeline.call([], (inner) => {
        inner.add(`RETURN ${present(inner)} AS version\nUNION ALL`);
        inner.add(matchPast(inner.statement, part.term));
      }),
    );
  } catch (error) {
    if (!(error instanceof NeedsWalk)) throw error;
    return build((pipeline, present) => {
      const node = present(pipeline);
      pipeline.add(
        `UNWIND [${node}] + COLLECT { MATCH (past:${PAST} {${PAST_PREFIX}uid: ${node}.uid}) RETURN past } AS version`,
      );
      const message = "This is more than a filter, so it is run on the graph as it is now, and finds nothing deleted.";
      pipeline.statement.warn(search.span, message);
    });
  }
}

/** The filter as for a present node, with each way of reading that node's properties turned to their past names. */
function matchPast(statement: Statement, term: Term): string {
  const pipeline = new Pipeline(statement);
  const [node, key] = [statement.variable("past"), statement.variable("k")];
  statement.pastVersions.add(node);
  const refuse = () => {
    throw new NeedsWalk();
  };
  filter(new Resources(pipeline, refuse, node), `MATCH (${node}:${PAST})`, [], term);
  const keys = `[${key} IN keys(${node}) WHERE ${key} STARTS WITH '${PAST_PREFIX}' | substring(${key}, ${PAST_PREFIX.length})]`;
  // Values are parameters, so the text has none of the user's.
  return `${pipeline.text}\nRETURN ${node} AS version`
    .replaceAll(`${node}.`, `${node}.${PAST_PREFIX}`)
    .replaceAll(`${node}[`, `${node}['${PAST_PREFIX}' + `)
    .replaceAll(`keys(${node})`, keys);
}
