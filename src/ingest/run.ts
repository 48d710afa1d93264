import { randomUUID } from "node:crypto";
import type { Catalog } from "../catalog/catalog.js";
import { SextantError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { DEFAULT_WAIT_MILLIS, Leases } from "../graph/leases.js";
import { prepareGraph } from "../graph/outline.js";
import { number } from "../graph/rows.js";
import { remapAll } from "./write/settle.js";
import { Writer } from "./write/writer.js";

export interface RunOptions {
  readonly updateTag?: number;
  readonly leaseWaitMillis?: number;
  /** As `readUserKinds` gives them. Without it, those of the graph stay. */
  readonly userKinds?: string;
  /** How long history is kept. Without it, as long as the graph was last told. */
  readonly historyDays?: number;
}

/** One import or sync: its stamps, and its writers, each with leases of its own. */
export class WritingRun {
  private readonly id = randomUUID();

  private constructor(
    readonly graph: Graph,
    readonly catalog: Catalog,
    readonly tag: number,
    private readonly started: number,
    readonly leaseWaitMillis: number,
    private readonly onWait: (message: string) => void,
  ) {}

  static async begin(graph: Graph, options: RunOptions, onWait: (message: string) => void): Promise<WritingRun> {
    const { catalog, outdated } = await prepareGraph(graph, options.userKinds, options.historyDays);
    const now = Date.now();
    const tag =
      options.updateTag ??
      number((await graph.write("setup/next-tag", { now: BigInt(Math.floor(now / 1000)) }))[0], "tag");
    const run = new WritingRun(graph, catalog, tag, now, options.leaseWaitMillis ?? DEFAULT_WAIT_MILLIS, onWait);
    if (outdated) {
      onWait("The schema has changed: mapping the stored resources again");
      await run.write(remapAll);
    }
    await graph.write("setup/schema", { digest: catalog.digest });
    return run;
  }

  async write<T>(work: (writer: Writer) => Promise<T>): Promise<T> {
    const leases = new Leases(this.graph, this.leaseWaitMillis, this.onWait, this.id);
    const writer = new Writer(this.graph, this.catalog, leases, {
      firstseen: BigInt(this.started),
      tag: BigInt(this.tag),
    });
    try {
      await writer.loadProjectNumbers();
      const result = await work(writer);
      await leases.release();
      return result;
    } catch (error) {
      // If the server is what failed, the leases are left to expire.
      if (error instanceof SextantError && error.cause) leases.abandon();
      else await leases.release().catch(() => {});
      throw error;
    }
  }
}
