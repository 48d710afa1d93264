import type { SearchOptions } from "../api.js";
import type { Topic } from "../catalog/answers.js";
import type { Kind } from "../catalog/kind.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Outline } from "../graph/outline.js";
import { isObject, type Json, type JsonObject, memberAt } from "../json.js";
import { compared, joined, NOWHERE, ofKinds, partOf, pathOf, searchOf, withIds } from "../language/build.js";
import { parseSearch } from "../language/parse.js";
import type { Search, Term } from "../language/tree.js";
import { PreparedSearch } from "../search/search.js";
import type { Way } from "./links.js";

/** Each counts as often as it appears in the answer. */
export const MOST_RESOURCES = 250_000;

export function tooLarge(what: string): SextantError {
  return new SextantError("usage", `The answer would hold more than ${what}.`, "Add conditions, or ask for less.");
}

/** The node's properties that will be read. Undefined for all. */
export type Needs = readonly string[] | undefined;

const ACCOUNT = ["ancestors", "account", "reported", "id"];

/** Each method serves all the parents of one field at once, with one search or two. */
export class Fetcher {
  readonly warnings = new Set<string>();
  /** The analyses whose answers have been asked for. */
  readonly topics = new Set<Topic>();
  private readonly kindsSeen = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly outline: Outline,
    private readonly options: SearchOptions,
  ) {}

  async search(search: Search, needs: Needs): Promise<JsonObject[]> {
    const shows = needs ? "identity" : "all";
    const prepared = new PreparedSearch(search, this.outline, {
      ...this.options,
      strict: true,
      shows,
      properties: needs,
    });
    for (const { message } of prepared.warnings) this.warnings.add(message);
    for (const topic of prepared.translation.topics) this.topics.add(topic);
    const results: JsonObject[] = [];
    for await (const result of prepared.run(this.graph)) {
      this.kindsSeen.add(String(memberAt(result, ["reported", "kind"])));
      if (results.push(result) > MOST_RESOURCES) throw tooLarge(`${MOST_RESOURCES} resources`);
    }
    return results;
  }

  all(kind: Kind, terms: readonly Term[], needs: Needs): Promise<JsonObject[]> {
    return this.search(searchOf(partOf(joined("and", [ofKinds([kind.name]), ...terms]))), needs);
  }

  async inAccounts(
    accounts: readonly string[],
    kind: Kind,
    terms: readonly Term[],
    needs: Needs,
  ): Promise<JsonObject[][]> {
    const lists = new Map(accounts.map((id): [unknown, JsonObject[]] => [id, []]));
    const results = await this.all(kind, [compared(pathOf(ACCOUNT, true), "in", accounts), ...terms], needs);
    for (const result of results) lists.get(memberAt(result, ACCOUNT))?.push(result);
    return accounts.map((id) => lists.get(id) ?? []);
  }

  /** First who is related to whom, and then each relative once, however many have it. */
  async relatives(parents: readonly string[], walk: Search, needs: Needs): Promise<JsonObject[][]> {
    const merge = { name: ["relatives"], many: true, search: walk, span: NOWHERE };
    const { commands } = parseSearch(
      "all | list /id as parent, /relatives[*].id as uids, /relatives[*].reported.kind as kinds",
    ).search;
    const rows = await this.search(
      { ...searchOf(partOf(this.among(parents), { merges: [merge] })), commands },
      undefined,
    );
    const texts = (value: Json | undefined) => (Array.isArray(value) ? value.map(String) : []);
    const related = new Map(rows.map(({ parent, uids }) => [parent, texts(uids)]));
    for (const kind of rows.flatMap(({ kinds }) => texts(kinds))) this.kindsSeen.add(kind);
    const uids = [...new Set([...related.values()].flat())];
    const found = uids.length > 0 ? await this.search(searchOf(partOf(this.among(uids))), needs) : [];
    const byUid = new Map(found.map((result) => [String(result.id), result]));
    return parents.map((parent) => (related.get(parent) ?? []).map((uid) => byUid.get(uid)).filter(isObject));
  }

  /** A search starts at a part only if it names the part's kind. */
  private among(uids: readonly string[]): Term {
    const parts = [...this.kindsSeen].filter((name) => this.outline.catalog.kind(name)?.part);
    return joined("and", [withIds(uids), ofKinds(["resource", ...parts])]);
  }
}

/** The search that follows a link, and keeps what meets the terms. */
export function walkAlong({ to, inbound, outbound, depth }: Way, terms: readonly Term[]): Search {
  const choices = (edges: ReadonlySet<string>) =>
    edges.size > 0 ? [[...edges].map((text) => ({ text, span: NOWHERE }))] : [];
  const traversal = { inbound: choices(inbound), outbound: choices(outbound), from: 1, to: depth, span: NOWHERE };
  return searchOf(partOf(joined("and", []), { traversal }), partOf(joined("and", [ofKinds([to.name]), ...terms])));
}
