import type { FixKind } from "../../catalog/kind.js";
import type { Run } from "../../graph/graph.js";
import { optionalText, text } from "../../graph/rows.js";
import { keepReplaced } from "../history/record.js";
import type { Counts } from "../tally.js";
import { groupBy } from "../write/group.js";
import type { Writer } from "../write/writer.js";
import type { MappedEdge, MappedNode } from "./map.js";
import { fixUpdates } from "./updates.js";

/** Nodes from Fix may link across accounts, so one lease covers them all. */
const LEASE = "fix";

type Outcome = "added" | "changed" | "unchanged" | "native";

export function edgeKey(from: string, type: string, to: string): string {
  return `${from}\0${type}\0${to}`;
}

/** Writes batches of a Fix graph's nodes and edges, in any order, and remembers which it has seen. */
export class FixWriter {
  readonly nodes = new Map<string, Outcome>();
  readonly edges = new Set<string>();
  deleted = 0;

  constructor(readonly writer: Writer) {}

  get counts(): Counts {
    const counts = { added: 0, changed: 0, unchanged: 0, deleted: this.deleted };
    for (const outcome of this.nodes.values()) counts[outcome === "native" ? "unchanged" : outcome]++;
    return counts;
  }

  async write(batch: readonly (MappedNode | MappedEdge)[]): Promise<void> {
    const nodes = new Map<string, MappedNode>();
    const edges = new Map<string, MappedEdge>();
    for (const line of batch) {
      if (line.type === "node") nodes.set(line.uid, line);
      else edges.set(edgeKey(line.from, line.relationship, line.to), line);
    }

    const { graph, leases } = this.writer;
    await leases.acquire(LEASE, "(Fix graph)");
    const outcomes = await graph.transaction(async (run) => {
      await leases.confirm(run);
      const written = nodes.size > 0 ? await this.writeNodes(run, [...nodes.values()]) : [];
      await writeEdges(run, [...edges.values()]);
      return written;
    });
    for (const [uid, outcome] of outcomes) {
      if ((this.nodes.get(uid) ?? "unchanged") === "unchanged") this.nodes.set(uid, outcome);
    }
    for (const key of edges.keys()) this.edges.add(key);
  }

  /** A node that came from a provider's own record is never replaced: it knows more, and owns its relationships. */
  private async writeNodes(run: Run, nodes: readonly MappedNode[]): Promise<[string, Outcome][]> {
    const { firstseen, tag } = this.writer.stamps;
    const rows = await run("fix/stored", { uids: nodes.map(({ uid }) => uid) });
    const stored = new Map(rows.map((row) => [text(row, "uid"), row]));
    const outcomeOf = ({ uid, hash }: MappedNode): Outcome => {
      if (stored.get(uid)?.native === true) return "native";
      const before = optionalText(stored.get(uid), "hash");
      return before === undefined ? "added" : before === hash ? "unchanged" : "changed";
    };
    const having = (...wanted: Outcome[]) => nodes.filter((node) => wanted.includes(outcomeOf(node)));

    await run("fix/restamp", { uids: having("unchanged").map(({ uid }) => uid), tag });
    await keepReplaced(run, await fixUpdates(run, having("changed")), firstseen);
    await run("write/remove-labels", { uids: having("changed").map(({ uid }) => uid) });
    const fresh = having("added", "changed");
    await run("fix/kinds", { rows: [...groupBy(fresh, ({ shown }) => shown.name)].map(unitedKind) });
    for (const group of groupBy(fresh, ({ labels }) => labels.join()).values()) {
      await run("fix/nodes", {
        labels: group[0]?.labels,
        rows: group.map((node) => ({
          ...node.properties,
          _fix_hash: node.hash,
          firstseen: node.firstseen ?? firstseen,
          lastupdated: tag,
        })),
      });
    }
    return nodes.map((node) => [node.uid, outcomeOf(node)]);
  }
}

function unitedKind([name, nodes]: [string, MappedNode[]]) {
  const all = (list: Exclude<keyof FixKind, "name">) => [...new Set(nodes.flatMap(({ shown }) => shown[list]))];
  return { name, is: all("is"), fields: all("fields"), irregular: all("irregular"), sections: all("sections") };
}

async function writeEdges(run: Run, edges: readonly MappedEdge[]): Promise<void> {
  if (edges.length === 0) return;
  await run("write/placeholders", { uids: [...new Set(edges.flatMap(({ from, to }) => [from, to]))].sort() });
  for (const [type, group] of groupBy(edges, ({ relationship }) => relationship)) {
    await run("fix/edges", { type, rows: group.map(({ from, to, properties }) => ({ from, to, properties })) });
  }
}
