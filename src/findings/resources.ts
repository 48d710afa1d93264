import type { Topic } from "../catalog/answers.js";
import type { Graph } from "../graph/graph.js";
import { list, optionalText, text } from "../graph/rows.js";
import type { Subject } from "./finding.js";

/** `holder` is the resource that a part belongs to. */
export type Named = Subject & { readonly holder?: string };

/** The resources that each name stands for: Sextant's id, the provider's, or an ARN. A name that finds none is left out. */
export async function resourcesNamed(graph: Graph, names: Iterable<string>): Promise<Map<string, Named[]>> {
  const found = new Map<string, Named[]>();
  const distinct = [...new Set(names)];
  for (const row of distinct.length > 0 ? await graph.read("findings/resources", { names: distinct }) : []) {
    const at = (column: string) => optionalText(row, column) ?? null;
    const [given, holder] = [text(row, "given"), optionalText(row, "holder")];
    const place = { cloud: at("cloud"), account: at("account"), region: at("region") };
    const one = { resource: text(row, "resource"), kind: at("kind"), id: at("id"), name: at("name"), ...place, holder };
    if (!found.get(given)?.push(one)) found.set(given, [one]);
  }
  return found;
}

/** Whether a resource lacks its document, a record at all (as one from Fix does), or the evidence for one of the analyses. */
export type Lacks = (resource: string, what: "document" | "record" | Topic) => boolean;

export async function readGaps(graph: Graph): Promise<Lacks> {
  const gaps = new Map((await graph.read("findings/gaps")).map((row) => [text(row, "uid"), list(row, "gaps")]));
  return (resource, what) => gaps.get(resource)?.includes(what) === true;
}
