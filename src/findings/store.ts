import { createHash } from "node:crypto";
import { z } from "zod";
import type { Graph, Run } from "../graph/graph.js";
import { damaged } from "../graph/rows.js";
import { storedTime } from "../graph/stored-time.js";
import type { Parameters } from "../graph/values.js";
import { type Json, parseJson } from "../json.js";
import { SEVERITIES } from "../limits.js";
import type { Finding, Verdict } from "./finding.js";
import { identityOf, type Kept, type Reconciled, reconcile } from "./reconcile.js";

const BATCH = 5000;

const optional = z.string().nullable();
const storedShape = z.object({
  rule: z.string(),
  resource: z.string(),
  locator: optional.default(null),
  severity: z.enum(SEVERITIES),
  state: z.enum(["open", "excepted", "allowed", "resolved"]),
  first_seen: storedTime,
  last_seen: storedTime,
  told: z.array(z.string()),
  about: z.preprocess(
    (text) => parseJson(String(text)),
    z.object({
      title: z.string(),
      ...{ kind: optional, id: optional, name: optional, cloud: optional, account: optional, region: optional },
      detail: z.custom<Json>(),
      exception: z.object({ reason: z.string(), expires: z.string() }).optional(),
    }),
  ),
});

/** The findings of one source: `sextant check`, or one job of a workflow. So none takes another's news away. */
export class FindingStore {
  /** `guard` runs in each transaction that writes, and throws if this process may no longer do so. */
  constructor(
    private readonly graph: Graph,
    private readonly source: string,
    private readonly guard: (run: Run) => Promise<void> = async () => {},
  ) {}

  async read(run: Run = this.graph.read): Promise<Kept[]> {
    return (await run("findings/read", { source: this.source })).map(({ finding }) => {
      const { data } = storedShape.safeParse(finding);
      if (data === undefined) throw damaged("a SextantFinding node");
      const { about, told, ...own } = data;
      return { finding: { ...own, ...about, new: false }, told };
    });
  }

  /** All of it is stored, or none. */
  record(verdicts: readonly Verdict[], judged: (finding: Finding) => boolean, now: Date): Promise<Reconciled> {
    return this.graph.transaction(async (run) => {
      await this.guard(run);
      const result = reconcile(await this.read(run), verdicts, judged, now);
      for (const some of inBatches(result.changed, BATCH)) {
        await run("findings/write", { findings: some.map((kept) => this.propertiesOf(kept)) });
      }
      for (const some of inBatches(result.seen, BATCH)) {
        await run("findings/restamp", { keys: this.keysOf(some), now: BigInt(now.getTime()) });
      }
      for (const some of inBatches(result.dropped, BATCH)) await run("findings/drop", { keys: this.keysOf(some) });
      return result;
    });
  }

  async markTold(target: string, findings: readonly Finding[]): Promise<void> {
    await this.graph.transaction(async (run) => {
      await this.guard(run);
      await run("findings/told", { target, keys: this.keysOf(findings) });
    });
  }

  private keysOf(findings: readonly Finding[]): string[] {
    return findings.map((one) =>
      createHash("sha256")
        .update(`${this.source} ${identityOf(one)}`)
        .digest("base64url"),
    );
  }

  /** The resource's id, name and place are JSON text, so that a query for such a property finds only resources. */
  private propertiesOf({ finding, told }: Kept): Parameters {
    const { rule, resource, locator, severity, state, first_seen, last_seen, new: _, ...about } = finding;
    const [key] = this.keysOf([finding]);
    const times = { first_seen: BigInt(Date.parse(first_seen)), last_seen: BigInt(Date.parse(last_seen)) };
    return {
      key,
      source: this.source,
      rule,
      resource,
      locator,
      severity,
      state,
      ...times,
      told,
      about: JSON.stringify(about),
    };
  }
}

export function inBatches<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
