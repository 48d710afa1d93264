import type { Run } from "../../graph/graph.js";
import { list, number, optionalText, text } from "../../graph/rows.js";
import type { GraphMap } from "../../graph/values.js";
import { type Known, mergeKnown } from "../known.js";
import type { Embedded } from "../map/embedded.js";
import { impliedBy } from "../map/hierarchy.js";
import type { Located } from "../map/locate.js";
import { fromStored, STORED_PROPERTIES } from "../stored.js";

/** A resource of one batch, merged with what the graph held of it. */
export interface Entry {
  readonly located: Located;
  /** `absent`: no node has the uid, not even a placeholder. */
  readonly before: Stored | "placeholder" | "absent";
}

export interface Stored {
  /** The record itself where that is known to be what is stored, which spares hashing it. */
  readonly version: { readonly hash: string };
  readonly kind: string;
  readonly account?: string;
  readonly lastupdated: number;
  readonly unsettled: boolean;
  /** It had no record of its own. */
  readonly implied: boolean;
  /** Only where the batch's record differs from it. */
  readonly known?: Known;
}

export function hasChanged({ located, before }: Entry): boolean {
  return typeof before === "string" || (before.version !== located && before.version.hash !== located.hash);
}

export function needsWriting(entry: Entry): boolean {
  return hasChanged(entry) || (typeof entry.before !== "string" && entry.before.unsettled);
}

export interface Comparison {
  /** Without shared parts. */
  readonly entries: Entry[];
  /** The implied records that were taken in, as keys for `alreadyImplied`. */
  readonly implied: ReadonlySet<string>;
}

/** Merges records with their stored selves, then does the same for the nodes that the results imply or embed. */
export async function compare(
  run: Run,
  records: readonly Located[],
  alreadyImplied: ReadonlySet<string>,
): Promise<Comparison> {
  const entries = new Map<string, Entry>();
  const implied = new Set<string>();
  let next: Located[] = [];

  const take = (entry: Entry) => {
    const { located, before } = entry;
    entries.set(located.known.uid, entry);
    const kept = typeof before === "string" || needsWriting(entry) ? undefined : before;
    for (const one of located.embedded) {
      if (one.kind.shared) continue;
      // What only its holder can write is as unchanged as that is.
      if (kept && isPrivate(one) && !entries.has(one.uid)) take(unchanged(one.located, kept.lastupdated));
      else next.push(one.located);
    }
    for (const one of impliedBy(located, (key) => !alreadyImplied.has(key) && implied.size < implied.add(key).size)) {
      next.push(located.locate(one));
    }
  };

  for (let wave = records; wave.length > 0; [wave, next] = [next, []]) {
    const incoming = new Map<string, Located>();
    for (const located of wave) {
      const { uid } = located.known;
      const earlier = incoming.get(uid) ?? entries.get(uid)?.located;
      incoming.set(uid, earlier ? located.locate(mergeKnown(earlier.known, located.known)) : located);
    }
    const unread: Located[] = [];
    for (const [uid, located] of incoming) {
      const before = entries.get(uid)?.before;
      if (before === undefined) unread.push(located);
      else take({ located, before });
    }
    for (const entry of await withStored(run, unread)) take(entry);
  }
  return { entries: [...entries.values()], implied };
}

function isPrivate({ kind }: Embedded): boolean {
  return kind.part && kind.types.length === 0;
}

/** Each record with what the graph holds under its uid, and merged with that. */
export async function withStored(run: Run, records: readonly Located[]): Promise<Entry[]> {
  if (records.length === 0) return [];
  const [uids, hashes] = [records.map(({ known }) => known.uid), records.map(({ hash }) => hash)];
  const rows = new Map<number, GraphMap>();
  for (const row of await run("read/stored", { uids, hashes, properties: STORED_PROPERTIES })) {
    for (const position of list(row, "positions")) rows.set(Number(position), row);
  }
  return records.map((given, position) => entryOf(given, rows.get(position)));
}

function entryOf(given: Located, row: GraphMap | undefined): Entry {
  if (row === undefined) return { located: given, before: "absent" };
  if (row.same === true) return unchanged(given, number(row, "lastupdated"));
  const hash = optionalText(row, "hash");
  if (hash === undefined) return { located: given, before: "placeholder" };
  const known = row.texts ? fromStored(given.known.uid, list(row, "texts")) : undefined;
  return {
    located: known ? given.locate(mergeKnown(known, given.known)) : given,
    before: {
      known,
      version: { hash },
      kind: text(row, "kind"),
      account: optionalText(row, "account"),
      lastupdated: number(row, "lastupdated"),
      unsettled: row.unsettled === true,
      implied: row.implied === true,
    },
  };
}

function unchanged(located: Located, lastupdated: number): Entry {
  const { kind, account, known } = located;
  const implied = known.facts.type === undefined && known.facts.holder === undefined && !kind.shared;
  return {
    located,
    before: { version: located, kind: kind.name, account: account?.id, lastupdated, unsettled: false, implied },
  };
}
