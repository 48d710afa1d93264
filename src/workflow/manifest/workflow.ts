// A manifest as it is run: checked, with its files read and its variables filled in.
import type { LiveCloud } from "../../catalog/kind.js";
import type { Check } from "../../checks/read.js";
import type { WrittenSearch } from "../../checks/written-search.js";
import type { SextantError } from "../../errors.js";
import type { Exception } from "../../findings/exceptions.js";
import type { JsonObject } from "../../json.js";
import type { Severity } from "../../limits.js";
import type { EVENTS, GithubTrigger } from "./shape.js";

/** A query or policy, from the manifest or a file beside it. */
export interface Code {
  readonly text: string;
  /** The file and line of one of its lines, or else of its start. */
  placeOf(line?: number): string;
}

export interface Policy {
  readonly language: "rego" | "typescript";
  readonly code: Code;
  readonly input?: { readonly query: Code } | { readonly search: WrittenSearch };
  /** A target is given by its name, and never by its address. */
  readonly params: JsonObject;
  /** Seconds. */
  readonly timeout: number;
}

export interface Target {
  readonly type: "webhook" | "slack";
  /** `webhook`, `slack` or the name of a parameter. Several may have one name. */
  readonly name: string;
  /** What findings remember it by. The address is a secret. */
  readonly key: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Notify {
  readonly targets: readonly Target[];
  readonly on: readonly (typeof EVENTS)[number][];
  readonly retries: number;
  readonly backoff: number;
  readonly policy?: Policy;
}

export type Task =
  | {
      readonly type: "sync";
      readonly clouds?: readonly LiveCloud[];
      readonly config?: string;
      readonly regions?: readonly string[];
    }
  | { readonly type: "check"; readonly checks: readonly Check[]; readonly accounts?: readonly string[] }
  | { readonly type: "decide"; readonly policy: Policy; readonly severity: Severity };

export interface Job {
  readonly id: string;
  readonly name: string;
  readonly task: Task;
  readonly exceptions: readonly Exception[];
  readonly notify?: Notify;
  /** The error, with the job's file and line before it. */
  placed(error: SextantError): SextantError;
}

export interface Workflow {
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly crons: readonly string[];
  readonly github: readonly GithubTrigger[];
  readonly jobs: readonly Job[];
}
