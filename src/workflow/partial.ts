import type { Catalog } from "../catalog/catalog.js";
import { SextantError } from "../errors.js";
import type { Finding, Verdict } from "../findings/finding.js";
import { type Named, resourcesNamed } from "../findings/resources.js";
import type { Graph } from "../graph/graph.js";

/** A run on some resources. */
export interface PartialRun {
  /** Sextant's ids of them. */
  readonly resources: ReadonlySet<string>;
  /** What is fetched of their kinds: they, and the holders of those that are parts. */
  readonly byKind: ReadonlyMap<string, readonly string[]>;
  /** Whether it is about one of them, or names one that is a part as its locator. */
  covers(decision: Pick<Verdict, "resource" | "locator">): boolean;
}

/** `kept` are the findings of the jobs that will run. They know the resources that have since been deleted. */
export async function partialRun(
  graph: Graph,
  catalog: Catalog,
  names: readonly string[],
  kept: readonly Finding[],
): Promise<PartialRun> {
  const found = await resourcesNamed(graph, names);
  const chosen = names.flatMap((name): readonly Named[] => {
    const named = found.get(name) ?? kept.filter(({ resource, id }) => resource === name || id === name);
    if (named.length > 0) return named;
    throw new SextantError(
      "usage",
      `The graph has no resource ${name}.`,
      "Give Sextant's id of it, the provider's, or its ARN.",
    );
  });
  const holders = await resourcesNamed(
    graph,
    chosen.flatMap(({ holder }) => holder ?? []),
  );
  const resources = new Set(chosen.map(({ resource }) => resource));
  const byKind = new Map<string, string[]>();
  for (const { kind, resource } of [...chosen, ...[...holders.values()].flat()]) {
    if (kind !== null && catalog.kind(kind)) byKind.set(kind, [...(byKind.get(kind) ?? []), resource]);
  }
  // A resource that is chosen itself is judged whole, so its parts must all be there.
  for (const { holder, kind } of chosen) {
    const hasWholeSibling = chosen.some((one) => one.kind === holders.get(holder ?? "")?.[0]?.kind);
    if (hasWholeSibling) byKind.delete(kind ?? "");
  }
  return {
    resources,
    byKind,
    covers: ({ resource, locator }) =>
      resources.has(resource) ||
      chosen.some((part) => part.holder === resource && locator !== null && [part.resource, part.id].includes(locator)),
  };
}
