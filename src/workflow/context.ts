import type { Finding } from "../findings/finding.js";
import type { FindingStore } from "../findings/store.js";
import type { Graph } from "../graph/graph.js";
import type { PartialRun } from "./partial.js";

export interface Log {
  note(message: string): void;
  warning(message: string): void;
}

/** What one job of one run works with. */
export interface JobContext {
  readonly graph: Graph;
  readonly store: FindingStore;
  readonly log: Log;
  readonly env: NodeJS.ProcessEnv;
  /** The sextant.yaml of a sync that names none. */
  readonly config?: string;
  readonly signal?: AbortSignal;
  readonly partial?: PartialRun;
}

export interface Outcome {
  /** `partial`: some of what it was to read or judge was missing. */
  readonly status: "done" | "partial" | "failed";
  readonly summary: string;
  /** Those that are open after it. */
  readonly findings: readonly Finding[];
  readonly resolved: readonly Finding[];
}
