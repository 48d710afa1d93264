import type { Catalog } from "../catalog/catalog.js";
import type { FixKind, Kind } from "../catalog/kind.js";
import { didYouMean } from "../catalog/nearest.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { number, text } from "../graph/rows.js";
import { excerpt } from "../language/excerpt.js";
import { Vocabulary } from "../translate/vocabulary.js";

export type KindDescription = {
  readonly kind: string;
  /** The provider's name for the type. */
  readonly type: string | null;
  readonly labels: string[];
  readonly is: string[];
  readonly category: string | null;
  /** Null when there is no graph to count in. */
  readonly count: number | null;
  /** The type of each field. */
  readonly fields: Record<string, string>;
  /** The fields that the provider's records do not give. */
  readonly uncollected: string[];
  readonly links: { kind: string; relationship: string | null; default: string | null; delete: string | null }[];
};

/** Every kind, or those that `is(name)` stands for. */
export async function describeKinds(catalog: Catalog, graph?: Graph, name?: string): Promise<KindDescription[]> {
  const rows = (await graph?.read("read/kind-counts")) ?? [];
  const counts = new Map(rows.map((row) => [text(row, "kind"), number(row, "count")]));
  const vocabulary = new Vocabulary(catalog, []);
  const wanted = name === undefined ? vocabulary.everything : vocabulary.meaningOf(name)?.kinds;
  if (wanted === undefined) {
    const remedy = `${didYouMean(name ?? "", vocabulary.kindNames)}\`sextant kinds\` lists the kinds.`;
    throw new SextantError("usage", `There is no kind ${excerpt(name ?? "")}.`, remedy);
  }
  return [...new Set(wanted.map((kind) => kind.name))].sort().flatMap((kind) => {
    const [own, fromFix] = [catalog.kind(kind), catalog.fixKinds.find((one) => one.name === kind)];
    if (own === undefined && fromFix === undefined) return [];
    const views = wanted.filter((one) => one.name === kind);
    return {
      kind,
      ...identityOf(own, fromFix),
      count: graph ? (counts.get(kind) ?? 0) : null,
      fields: Object.fromEntries(views.flatMap(({ fields }) => [...fields])),
      uncollected: views.flatMap(({ uncollected }) => [...uncollected]),
      links: (own?.links ?? []).map((link) => ({
        kind: link.to,
        relationship: link.edge ?? null,
        default: link.default ?? null,
        delete: link.delete ?? null,
      })),
    };
  });
}

function identityOf(own: Kind | undefined, fromFix: FixKind | undefined) {
  return {
    type: own?.types[0] ?? null,
    labels: [...(own?.labels ?? [])],
    is: [...new Set([...(own?.bases ?? []), ...(fromFix?.is ?? []).filter((name) => name !== fromFix?.name)])],
    category: own?.category ?? null,
  };
}
