import { totalmem } from "node:os";
import { SextantError } from "../errors.js";
import { readIfPresent } from "./files.js";

export const HEAP_MAX = "server.memory.heap.max_size";
export const HEAP_INITIAL = "server.memory.heap.initial_size";
export const JVM_OPTION = "server.jvm.additional";

export interface Settings {
  readonly values: ReadonlyMap<string, string>;
  /** Apart, because `server.jvm.additional` is the one setting that repeats. */
  readonly jvmOptions: readonly string[];
}

/** These keep the server on loopback, behind its password, and where Sextant looks for it. */
const RESERVED =
  /(listen|advertised)_address$|^server\.directories\.(data|logs|plugins|transaction\.logs\.root|neo4j_home)$|^server\.(bolt|https?)\.enabled$|^dbms\.security\.auth_enabled$|^initial\.dbms\.default_database$/;

/** Sextant's defaults, overridden by the user's file if there is one. */
export function readSettings(overridesFile: string, memoryBytes: number = totalmem()): Settings {
  const megabytes = memoryBytes / 2 ** 20;
  const values = new Map([
    [HEAP_MAX, `${Math.min(2048, Math.ceil(megabytes / 4))}m`],
    ["server.memory.pagecache.size", `${Math.min(1024, Math.ceil(megabytes / 8))}m`],
    ["dbms.usage_report.enabled", "false"],
    // Old transaction logs serve only backups and clusters, and would take gigabytes after a few syncs.
    ["db.tx_log.rotation.retention_policy", "keep_none"],
    ["db.tx_log.preallocate", "false"],
  ]);
  const jvmOptions: string[] = [];
  for (const [index, text] of (readIfPresent(overridesFile) ?? "").split("\n").entries()) {
    const line = text.trim();
    if (line === "" || line.startsWith("#")) continue;
    const [key, value] = parseLine(line, `${overridesFile}, line ${index + 1}`);
    if (key === JVM_OPTION) jvmOptions.push(value);
    else values.set(key, value);
  }
  return { values, jvmOptions };
}

function parseLine(line: string, place: string): [key: string, value: string] {
  const [, key, value] = /^([\w.]+)\s*=\s*(.*[^\\])$/.exec(line) ?? [];
  if (key === undefined || value === undefined) {
    throw new SextantError("usage", `${place} is not a setting.`, "Write it on one line, as name=value.");
  }
  if (RESERVED.test(key)) {
    throw new SextantError(
      "usage",
      `${place}: Sextant sets ${key} itself.`,
      "Remove the line. For a server set up your own way, run it yourself and set NEO4J_URI.",
    );
  }
  if ((key === HEAP_MAX || key === HEAP_INITIAL) && !/^\d+[kmg]?$/i.test(value)) {
    throw new SextantError("usage", `${place}: "${value}" is not a heap size.`, "Write it like 4g or 1500m.");
  }
  return [key, value];
}
