import type { Cloud, Kind } from "../catalog/kind.js";
import type { Account, Accounts } from "./accounts.js";
import type { Known } from "./known.js";
import type { Entry } from "./write/compare.js";

/** Numbers of resources. A resource counts once, however many records it has. */
export interface Counts {
  added: number;
  changed: number;
  unchanged: number;
  deleted: number;
}

export interface AccountCounts extends Counts {
  /** `fix` counts all the nodes of Fix graphs together. */
  readonly cloud: Cloud | "fix";
  /** Null for what lies outside any account, such as an organisation. */
  readonly account: string | null;
}

/** A record on its way to the graph, and the file that it came from. */
export interface Sourced {
  readonly known: Known;
  readonly source: number;
}

type Outcome = "added" | "changed" | "unchanged";

interface Group {
  readonly cloud: Cloud;
  readonly account?: Account;
  readonly counts: Counts;
  /** The files from which each kind was loaded. */
  readonly sources: Map<Kind, Set<number>>;
}

/** What a run has seen and done. */
export class Tally {
  private readonly groups = new Map<string, Group>();
  /** Where a resource was counted; `true` for a node that had no record of its own. */
  private readonly seen = new Map<string, { counts: Counts; outcome: Outcome } | true>();
  private readonly policies = new Set<string>();

  written(records: readonly Sourced[], entries: readonly Entry[]): void {
    const byUid = new Map(entries.map((entry) => [entry.located.known.uid, entry]));
    for (const { known, source } of records) {
      const entry = byUid.get(known.uid);
      if (entry === undefined) continue;
      const { account, kind, hash } = entry.located;
      const { counts, sources } = this.groupOf(known.cloud, account);
      sources.set(kind, (sources.get(kind) ?? new Set<number>()).add(source));
      if (known.facts.iam_policy !== undefined) this.policies.add(known.uid);
      const { before } = entry;
      const isNew = typeof before === "string" || before.implied;
      this.count(known.uid, counts, isNew ? "added" : before.hash === hash ? "unchanged" : "changed");
    }
    for (const uid of byUid.keys()) if (!this.seen.has(uid)) this.seen.set(uid, true);
  }

  deleted(account: Account, count: number): void {
    this.groupOf(account.cloud, account).counts.deleted += count;
  }

  hasSeen(uid: string): boolean {
    return this.seen.has(uid);
  }

  hasSeenPolicy(uid: string): boolean {
    return this.policies.has(uid);
  }

  /** Each account with the kinds loaded into it, and the files that they came from. */
  loaded(directory: Accounts): { account: Account; kind: Kind; sources: Set<number> }[] {
    return [...this.groups.values()].flatMap(({ account, sources }) =>
      account
        ? [...sources].map(([kind, from]) => ({ account: current(account, directory), kind, sources: from }))
        : [],
    );
  }

  byAccount(directory: Accounts): AccountCounts[] {
    const merged = new Map<string, AccountCounts>();
    for (const { cloud, account, counts } of this.groups.values()) {
      const id = account ? current(account, directory).id : null;
      const key = `${cloud} ${id ?? "~"}`;
      merged.set(key, { cloud, account: id, ...total([counts, merged.get(key) ?? total([])]) });
    }
    return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, counts]) => counts);
  }

  private count(uid: string, counts: Counts, outcome: Outcome): void {
    const earlier = this.seen.get(uid);
    if (typeof earlier === "object") {
      if (earlier.outcome !== "unchanged" || outcome === "unchanged") return;
      earlier.counts.unchanged--;
    }
    counts[outcome]++;
    this.seen.set(uid, { counts, outcome });
  }

  private groupOf(cloud: Cloud, account: Account | undefined): Group {
    const key = account ? `${account.uid} ${account.id}` : cloud;
    const group = this.groups.get(key) ?? { cloud, account, counts: total([]), sources: new Map() };
    this.groups.set(key, group);
    return group;
  }
}

export function total(all: readonly Counts[]): Counts {
  const sum = (name: keyof Counts) => all.reduce((subtotal, counts) => subtotal + counts[name], 0);
  return { added: sum("added"), changed: sum("changed"), unchanged: sum("unchanged"), deleted: sum("deleted") };
}

/** A project may have been given its id or number since it was counted. */
function current({ cloud, id, number }: Account, directory: Accounts): Account {
  return directory.resolve(cloud, id === number ? { number } : { id, number });
}
