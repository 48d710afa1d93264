// The library's types. They stand alone, so that a program needs no other package's to compile.
import type { JsonObject } from "./json.js";

/** A Neo4j server. */
export interface OpenOptions {
  readonly uri: string;
  readonly username: string;
  readonly password?: string;
  readonly database?: string;
}

export interface Warned {
  /** Gets what the command line prints as warnings. Without it they go to `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** Fix's language, or the search syntax of AWS Resource Explorer, Google's Cloud Asset Inventory or OCI. */
export type Dialect = "fix" | "aws" | "gcp" | "oci";

export interface TranslateOptions {
  /** `fix` unless given. */
  readonly dialect?: Dialect;
  /** Where paths without a leading `/` start: `reported` unless given, and `/` for the resource's root. */
  readonly section?: string;
  /** Makes an unknown field an error, where it is otherwise a warning. */
  readonly strict?: boolean;
  /** The time from which `age` and durations count. */
  readonly now?: Date;
}

export interface SearchOptions extends TranslateOptions {
  /** Seconds after which the server ends the query; 0 for never. */
  readonly timeout?: number;
  /** Ends the query on the server. The loop then throws its reason. */
  readonly signal?: AbortSignal;
}

export interface WriteOptions {
  /** The path of a sextant.yaml. None is read unless it is named. */
  readonly config?: string;
  /** The value for `lastupdated`, in epoch seconds. */
  readonly updateTag?: number;
  /** Lets a listing delete more than half of an account. */
  readonly allowMassDelete?: boolean;
}

export interface ImportOptions extends WriteOptions {
  /** The AWS account and region of Cloud Control results that do not name theirs; or an OCI tenancy. */
  readonly account?: string;
  readonly region?: string;
  /** The cluster of Kubernetes objects. */
  readonly cluster?: string;
  /** The files are everything in the accounts that they name: delete what they leave out. */
  readonly complete?: boolean;
}

export interface SyncOptions extends WriteOptions {
  /** Only these. Each works without a `config`. */
  readonly clouds?: readonly ("aws" | "gcp" | "azure")[];
  readonly regions?: readonly string[];
}

/** Numbers of resources. */
interface Counts {
  readonly added: number;
  readonly changed: number;
  readonly unchanged: number;
  readonly deleted: number;
}

interface AccountCounts extends Counts {
  readonly cloud: string;
  /** Null for what lies outside any account. */
  readonly account: string | null;
}

export interface ImportSummary extends Counts {
  readonly status: "done" | "partial";
  readonly update_tag: number;
  readonly records: number;
  /** The number of problems; `problems` holds the first thousand. */
  readonly failed: number;
  readonly problems: readonly { readonly file: string; readonly line: number; readonly reason: string }[];
  /** Why `complete` was not carried out, or not everywhere. */
  readonly not_deleted: readonly string[];
  readonly accounts: readonly AccountCounts[];
}

export interface SyncSummary extends Counts {
  /** `failed`: nothing was read. */
  readonly status: "done" | "partial" | "failed";
  readonly records: number;
  readonly failed: number;
  readonly accounts: readonly (AccountCounts & {
    readonly status: "done" | "partial" | "failed";
    readonly failures: readonly { readonly reason: string; readonly remedy: string }[];
  })[];
}

export interface Inventory {
  /** Loads files and folders. Bad records are in the summary; they do not throw. */
  import(paths: readonly string[], options?: ImportOptions & Warned): Promise<ImportSummary>;
  /** Lists the clouds into the graph, and deletes what is gone. What fails at a provider is in the summary. */
  sync(options: SyncOptions & Warned): Promise<SyncSummary>;
  /** Gives the results as they come. Leaving the loop ends the query. */
  search(search: string, options?: SearchOptions & Warned): AsyncIterable<JsonObject>;
  /** The search as one Cypher statement that holds its values. It knows the graph's own kinds too. */
  translate(search: string, options?: TranslateOptions & Warned): Promise<string>;
  close(): Promise<void>;
}
