// The arguments of fields, as pieces of searches.
import { z } from "zod";
import { SextantError } from "../errors.js";
import { compared, joined, pathOf, withIds } from "../language/build.js";
import { parseSearch } from "../language/parse.js";
import type { Search, Term } from "../language/tree.js";

const texts = z.array(z.string()).nullish();
const conditionShape = z.object({
  ids: texts,
  names: texts,
  regions: texts,
  tags: z.array(z.object({ key: z.string(), value: z.string().nullish() })).nullish(),
  filter: z.string().nullish(),
});

export function termsOf(condition: unknown): Term[] {
  const { ids, names, regions, tags, filter } = conditionShape.parse(condition ?? {});
  return [
    ids && joined("or", [withIds(ids), compared(pathOf(["id"]), "in", ids)]),
    names && compared(pathOf(["name"]), "in", names),
    regions && compared(pathOf(["ancestors", "region", "reported", "id"], true), "in", regions),
    ...(tags ?? []).map(({ key, value = null }) =>
      compared(pathOf(["tags", key]), value === null ? "!=" : "==", value),
    ),
    typeof filter === "string" ? filterOf(filter) : undefined,
  ].flatMap((term) => term ?? []);
}

export function filterOf(text: string): Term {
  const { parts, section } = resourceSearchOf(text);
  const [part, other] = parts;
  const extras = [other, section, part?.merges[0], part?.with, part?.tag, part?.sort[0], part?.limit, part?.usage];
  if (part && extras.every((one) => one === undefined) && !part.reversed) return part.term;
  throw new SextantError("usage", "A filter holds only terms.", "For walks, use a link, `related` or `search`.");
}

/** A search that goes on from one resource. */
export function walkOf(text: string): Search {
  const search = resourceSearchOf(text);
  if (/^\s*<?-/.test(text)) return search;
  throw new SextantError("usage", "This search must start with an arrow.", "Write it as `-RUNS_AS-> is(role)`.");
}

export function resourceSearchOf(text: string): Search {
  const { search, warnings } = parseSearch(text);
  const [doubt] = warnings;
  if (doubt) throw new SextantError("usage", doubt.message, "A query has no warnings, so this must be made clear.");
  if (search.aggregate === undefined && search.commands.length === 0) return search;
  throw new SextantError("usage", "This search must give resources.", "Leave out its aggregate or commands.");
}
