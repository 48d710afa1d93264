import type { Catalog } from "../../catalog/catalog.js";
import type { Kind } from "../../catalog/kind.js";
import type { Graph, Run } from "../../graph/graph.js";
import type { Leases } from "../../graph/leases.js";
import { text } from "../../graph/rows.js";
import type { AccountClaim } from "../../providers/record.js";
import { Accounts, type ProjectPair } from "../accounts.js";
import { keepReplaced, updatesOf } from "../history/record.js";
import type { Known } from "../known.js";
import { Located } from "../map/locate.js";
import { type Mapping, mappingOf } from "../map/mapping.js";
import { propertiesOf } from "../map/properties.js";
import { changeSteps } from "./changes.js";
import { compare, type Entry, needsWriting } from "./compare.js";
import { groupBy } from "./group.js";
import { halvingOnMemoryFault } from "./halving.js";
import { removeResources } from "./remove.js";
import { holdSharedParts } from "./shared.js";
import type { Step } from "./steps.js";
import { type Stamps, store } from "./store.js";

const REMOVE_BATCH = 1000;

/** Writes batches of records. Each batch is one transaction, so a run that dies leaves no resource half written. */
export class Writer {
  readonly accounts = new Accounts();
  private readonly implied = new Set<string>();
  /** The shared parts that have this run's stamp. */
  private readonly stamped = new Set<string>();
  private readonly accountNames = new Map<string, string>();
  private readonly recordedKinds = new Set<string>();
  private unsavedPairs: ProjectPair[] = [];
  /** Most of the last batch had to be written. */
  private expectsChanges = false;
  private mappedAhead = new Map<Located, Mapping>();

  constructor(
    readonly graph: Graph,
    readonly catalog: Catalog,
    readonly leases: Leases,
    readonly stamps: Stamps,
  ) {}

  async loadProjectNumbers(): Promise<void> {
    for (const row of await this.graph.read("read/project-numbers")) {
      this.accounts.learn({ id: text(row, "id"), number: text(row, "number"), certain: row.certain === true });
    }
  }

  /** `certain`: the claim is from the project's own record. */
  learn({ id, number }: AccountClaim, certain: boolean): void {
    const pair = id && number && { id, number, certain };
    if (pair && this.accounts.learn(pair)) this.unsavedPairs.push(pair);
  }

  readonly locate = (known: Known): Located => new Located(known, this.catalog, this.accounts);

  /** As `locate`, and does what it can of a record's work while Neo4j is busy with the batch before. */
  prepare(known: Known): Located {
    const located = this.locate(known);
    this.workAhead(located);
    return located;
  }

  /** `seen` is false for stored records that are only being mapped again: they keep their `lastupdated`. */
  async write(records: readonly Located[], seen: boolean, onSent?: () => void): Promise<Entry[]> {
    const mappings = this.mappedAhead;
    this.mappedAhead = new Map();
    for (const { facts } of records.map(({ known }) => known)) {
      if (facts.account?.number) this.learn(facts.account, /resourcemanager.*Project$/.test(facts.type ?? ""));
    }
    const located = records.map((one) => one.afresh());
    for (const account of new Set(located.map((one) => one.account))) {
      if (account) await this.leases.acquire(account.uid, account.id);
    }
    // Another writer may have removed a region or zone that this one has already written.
    if (this.leases.wasInterrupted()) this.implied.clear();
    return halvingOnMemoryFault(located, (part) => this.commit(part, seen, mappings, onSent));
  }

  async remove(uids: readonly string[]): Promise<void> {
    for (let start = 0; start < uids.length; start += REMOVE_BATCH) {
      await halvingOnMemoryFault(uids.slice(start, start + REMOVE_BATCH), (part) =>
        this.graph.transaction(async (run) => {
          await this.leases.confirm(run);
          await removeResources(run, part);
          return [];
        }),
      );
    }
    this.implied.clear();
  }

  private workAhead(located: Located): void {
    if (this.expectsChanges) this.mappedAhead.set(located, mappingOf(located));
    else if (!located.kind.part) void located.hash;
    for (const one of located.embedded) {
      if (!one.kind.shared || (this.expectsChanges && !this.stamped.has(one.uid))) this.workAhead(one.located);
    }
  }

  private async commit(
    located: readonly Located[],
    seen: boolean,
    mappings: Map<Located, Mapping>,
    onSent?: () => void,
  ): Promise<Entry[]> {
    const { stamps, accountNames } = this;
    const map = (one: Located) => mappings.get(one) ?? mappingOf(one);
    const accounts = new Set(located.map(({ account }) => account?.uid));
    const { entries, implied, written, kept } = await this.graph.transaction(async (run) => {
      const [, comparison] = await Promise.all([
        this.leases.confirm(run, accounts),
        compare(run, located, this.implied),
      ]);
      const changed = comparison.entries.filter(needsWriting);
      this.expectsChanges = seen && changed.length * 2 > comparison.entries.length;
      const shared = await holdSharedParts(run, comparison.entries, stamps.tag);
      const written = [...shared.toWrite, ...changed];
      await this.record(run, comparison.entries, written);
      if (seen) await keepReplaced(run, updatesOf(changed), stamps.firstseen);

      const same = comparison.entries.filter((entry) => !needsWriting(entry));
      const kept = seen ? shared.kept.filter(({ uid }) => !this.stamped.has(uid)) : [];
      const unchanged = seen ? same.map(({ located: { kind, known } }) => ({ kind, uid: known.uid })) : [];
      const restamps = restampSteps([...kept.sort((a, b) => (a.uid < b.uid ? -1 : 1)), ...unchanged], stamps.tag);
      await store(run, written, {
        seen,
        accountNames,
        map,
        after: [...restamps, ...changeSteps(changed)],
        onSent,
        ...stamps,
      });
      return { ...comparison, written, kept };
    });
    this.unsavedPairs = [];
    for (const key of implied) this.implied.add(key);
    for (const { uid } of kept) this.stamped.add(uid);
    for (const { located: one } of written) {
      this.recordedKinds.add(one.kind.name);
      if (one.kind.shared) this.stamped.add(one.known.uid);
    }
    return entries;
  }

  /** What the graph keeps about itself: the kinds that it holds, and which project number is whose. */
  private async record(run: Run, entries: readonly Entry[], written: readonly Entry[]): Promise<void> {
    for (const { located } of entries) {
      if (located.level === "account") this.accountNames.set(located.known.uid, String(propertiesOf(located).name));
    }
    const kinds = [...new Set(written.map(({ located }) => located.kind))];
    const rows = kinds
      .filter(({ name }) => !this.recordedKinds.has(name))
      .map(({ name, cloud, types }) => ({ name, cloud, type: types[0] }));
    if (rows.length > 0) await run("write/kinds", { rows: rows.sort((a, b) => (a.name < b.name ? -1 : 1)) });
    if (this.unsavedPairs.length > 0) await run("write/project-numbers", { rows: this.unsavedPairs });
  }
}

/** A part such as a tag owns no relationships, and may have very many. */
function* restampSteps(nodes: readonly { kind: Kind; uid: string }[], tag: bigint): Iterable<Step> {
  const ownsNone = ({ part, links, embeds }: Kind) => part && links.length + embeds.length === 0;
  for (const [isBare, group] of groupBy(nodes, ({ kind }) => ownsNone(kind))) {
    yield [isBare ? "write/restamp-nodes" : "write/restamp", { uids: group.map(({ uid }) => uid), tag }];
  }
}
