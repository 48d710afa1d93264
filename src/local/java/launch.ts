import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { copyFile, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { styleCommand } from "../../browser/style.js";
import { Catalog } from "../../catalog/catalog.js";
import { SextantError } from "../../errors.js";
import { writePrivately } from "../files.js";
import type { Layout } from "../layout.js";
import { causeIn } from "../log-cause.js";
import { LOOPBACK } from "../ports.js";
import { run } from "../run.js";
import { HEAP_INITIAL, HEAP_MAX, type Settings } from "../settings.js";
import type { Launch, Progress } from "../way.js";
import { ensureJars, pluginsIn } from "./jars.js";
import { markOf } from "./process.js";
import { type Java, javaTools } from "./tools.js";

export const SERVER_LOG = "neo4j.log";
/** The only place that says why a database failed in a server that did start. */
export const DEBUG_LOG = "debug.log";
/** Java's own complaints, and Neo4j's from before its logging is set up. */
export const CONSOLE_LOG = "console.log";

/** Spares up to ten idle seconds at each stop. The setting is internal, so it is given only to the pinned version. */
const QUICK_STOP = ["internal.dbms.bolt.netty_server_shutdown_quiet_period", "0"] as const;

/** With Java's default collector, a quarter of the server's time in an import goes to garbage. The heap starts at its limit. */
const COLLECTOR = ["-XX:+UseParallelGC", "-XX:NewRatio=1", "-XX:InitialRAMPercentage=100"];

const JVM_OPTIONS = [
  "-Dfile.encoding=UTF-8",
  "-Djava.awt.headless=true",
  "-Dio.netty.tryReflectionSetAccessible=true",
  ...["java.nio", "java.io", "sun.nio.ch"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
];

export async function launchJava(layout: Layout, launch: Launch, progress: Progress): Promise<void> {
  const java = await javaTools();
  if ("obstacle" in java) {
    throw new SextantError(
      "failure",
      `The Neo4j in ${layout.home} runs on Java, but ${java.obstacle}.`,
      "Install Java 17 or 21 with Maven, or set SEXTANT_HOME to another folder, or NEO4J_URI to a Neo4j of your own.",
    );
  }
  const jars = await ensureJars(java.env, progress);
  progress("Starting Neo4j");
  await prepareFolder(layout, launch, jars);
  const classPath = ["-cp", [join(jars, "*"), join(layout.plugins, "*")].join(delimiter)];
  if (!existsSync(layout.systemDatabase)) await setPassword(layout, java, classPath, launch.password);
  await spawnServer(layout, java, [...JVM_OPTIONS, ...jvmOptionsOf(launch.settings), ...classPath]);
}

async function prepareFolder(layout: Layout, { ports, settings }: Launch, jars: string): Promise<void> {
  for (const folder of [layout.conf, layout.plugins, layout.logs]) await mkdir(folder, { recursive: true });
  for (const { path, name } of pluginsIn(jars)) await copyFile(path, join(layout.plugins, name));
  // The logs must speak of this launch alone, because they are read for success and for the cause of failure.
  for (const log of [SERVER_LOG, DEBUG_LOG].map((name) => join(layout.logs, name))) {
    if (existsSync(log)) await rename(log, `${log}.previous`);
  }
  const lines = [
    "# Rewritten at every start. Put your settings into neo4j.conf in SEXTANT_HOME.",
    ...[...new Map([QUICK_STOP, ...browserSettings(), ...settings.values])].map(([key, value]) => `${key}=${value}`),
    "dbms.security.auth_enabled=true",
    `server.default_listen_address=${LOOPBACK}`,
    `server.default_advertised_address=${LOOPBACK}`,
    ...Object.entries(ports).flatMap(([connector, port]) => [
      `server.${connector}.enabled=true`,
      `server.${connector}.listen_address=${LOOPBACK}:${port}`,
      // Browser offers the advertised Bolt address, whose port does not follow the listening one.
      `server.${connector}.advertised_address=${LOOPBACK}:${port}`,
    ]),
  ];
  await writeFile(join(layout.conf, "neo4j.conf"), `${lines.join("\n")}\n`);
}

/** At each sign-in Browser gets its colours, and stops adding every relationship among the nodes of a result. */
function browserSettings(): [string, string][] {
  return [
    ["browser.post_connect_cmd", `config autoComplete: false; ${styleCommand(new Catalog().kinds)}`],
    ["client.allow_telemetry", "false"],
  ];
}

/** Neo4j's start script turns the heap settings into options, and it is not among the jars. */
function jvmOptionsOf({ values, jvmOptions }: Settings): string[] {
  const initial = values.has(HEAP_INITIAL) ? [`-Xms${values.get(HEAP_INITIAL)}`] : [];
  const collector = jvmOptions.some((option) => /^-XX:\+Use\w+GC$/.test(option)) ? [] : COLLECTOR;
  return [`-Xmx${values.get(HEAP_MAX)}`, ...collector, ...initial, ...jvmOptions];
}

async function setPassword(layout: Layout, java: Java, classPath: string[], password: string): Promise<void> {
  // Every user of the machine can read a process's arguments, so the password goes through a file.
  const argumentFile = join(layout.folder, "arguments");
  const quoted = `"${password.replace(/["\\]/g, "\\$&")}"`;
  writePrivately(argumentFile, `org.neo4j.cli.AdminTool dbms set-initial-password -- ${quoted}\n`);
  try {
    const env = { ...java.env, NEO4J_HOME: layout.folder, NEO4J_CONF: layout.conf };
    const args = ["-XX:TieredStopAtLevel=1", ...classPath, `@${argumentFile}`];
    const { ok, output } = await run(java.program, args, { env, cwd: layout.folder });
    if (ok) return;
    throw new SextantError(
      "failure",
      `Neo4j did not start: ${causeIn(output.replaceAll(password, "…"))}`,
      `Check the settings in ${layout.overrides} and the password in ${layout.password}.`,
    );
  } finally {
    await rm(argumentFile, { force: true });
  }
}

async function spawnServer(layout: Layout, java: Java, options: string[]): Promise<void> {
  const main = ["org.neo4j.server.CommunityEntryPoint", `--home-dir=${layout.folder}`, `--config-dir=${layout.conf}`];
  const output = openSync(join(layout.logs, CONSOLE_LOG), "w");
  try {
    const server = spawn(java.program, [markOf(layout), ...options, ...main], {
      cwd: layout.folder,
      env: java.env,
      detached: true,
      windowsHide: true,
      stdio: ["ignore", output, output],
    });
    try {
      if (server.pid !== undefined) writePrivately(layout.pid, `${server.pid}\n`);
    } catch (error) {
      // Nothing could find this server again.
      server.kill("SIGKILL");
      throw error;
    }
    await once(server, "spawn");
    server.unref();
  } finally {
    closeSync(output);
  }
}
