import type { Ports } from "./ports.js";
import type { Settings } from "./settings.js";

export type Progress = (message: string) => void;

export interface Launch {
  readonly ports: Ports;
  readonly password: string;
  readonly settings: Settings;
}

/** A way to run one home's Neo4j. Callers hold the home's lock. */
export interface Way {
  /** Whether the process or container exists. It may still be starting. */
  isRunning(): Promise<boolean>;
  /** Returns without waiting for the server. */
  launch(launch: Launch, progress: Progress): Promise<void>;
  /** Whether this server has bound its ports. Until then, whatever answers on them must not get the password. */
  ownsPorts(): boolean;
  /** What the latest launch has logged. */
  log(): Promise<string>;
  /** Where a user reads the whole log. */
  readonly logPlace: string;
  /** Waits until the server is gone. */
  stop(): Promise<void>;
  /** Erases the databases of a stopped server. */
  erase(): Promise<void>;
}
