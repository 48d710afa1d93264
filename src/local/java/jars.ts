import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import envPaths from "env-paths";
import { SextantError } from "../../errors.js";
import { readIfPresent } from "../files.js";
import { withLock } from "../lock.js";
import { type Outcome, run } from "../run.js";
import type { Progress } from "../way.js";

const NEO4J_VERSION = "5.26.30";
const APOC_VERSION = "5.26.19";
const APOC = ["apoc-core", "apoc-common"];

const ARTIFACTS = [
  ["org.neo4j", "neo4j", NEO4J_VERSION],
  ["org.neo4j.client", "neo4j-browser", "5.24.0"],
  ...APOC.map((artifact) => ["org.neo4j.procedure", artifact, APOC_VERSION]),
];

const POM = `<project xmlns="http://maven.apache.org/POM/4.0.0">
<modelVersion>4.0.0</modelVersion>
<groupId>sextant</groupId><artifactId>managed-neo4j</artifactId><version>1</version><packaging>pom</packaging>
<dependencies>
${ARTIFACTS.map(
  ([group, artifact, version]) =>
    `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`,
).join("\n")}
</dependencies>
</project>
`;

/** Lists the jars, so that a cache cleaner that takes some of them causes a new fetch and not a broken server. */
const MANIFEST = "jars.txt";
const DRAFT_PREFIX = "fetching-";

/** The plug-in jars in a folder of jars, each with a name that stays the same from version to version. */
export function pluginsIn(jars: string): { path: string; name: string }[] {
  return APOC.map((artifact) => ({ path: join(jars, `${artifact}-${APOC_VERSION}.jar`), name: `${artifact}.jar` }));
}

/** The folder of jars, if it is whole. */
export function cachedJars(): string | undefined {
  const folder = jarFolder();
  const names = readIfPresent(join(folder, MANIFEST))?.split("\n");
  return names?.every((name) => name !== "" && existsSync(join(folder, name))) ? folder : undefined;
}

/** The folder of jars, fetched first if need be. It appears whole or not at all. */
export async function ensureJars(env: NodeJS.ProcessEnv, progress: Progress): Promise<string> {
  const cached = cachedJars();
  if (cached) return cached;
  const cache = dirname(jarFolder());
  await mkdir(cache, { recursive: true });
  return withLock(
    join(cache, "lock"),
    () => progress("Waiting for another command to fetch Neo4j"),
    async () => cachedJars() ?? fetchJars(cache, env, progress),
  );
}

export function runMaven(args: readonly string[], env: NodeJS.ProcessEnv, cwd?: string): Promise<Outcome> {
  // On Windows Maven is a batch file, which only a shell runs. No argument holds a path, so none needs quoting.
  return run("mvn", args, { env, cwd, shell: process.platform === "win32" });
}

async function fetchJars(cache: string, env: NodeJS.ProcessEnv, progress: Progress): Promise<string> {
  progress(`Fetching Neo4j ${NEO4J_VERSION} with Maven (about 140 MB, once)`);
  for (const name of await readdir(cache)) {
    if (name.startsWith(DRAFT_PREFIX)) await rm(join(cache, name), { recursive: true, force: true, maxRetries: 3 });
  }
  const draft = await mkdtemp(join(cache, DRAFT_PREFIX));
  try {
    await writeFile(join(draft, "pom.xml"), POM);
    const goal = ["dependency:copy-dependencies", "-DincludeScope=runtime", "-DoutputDirectory=jars"];
    const { ok, output } = await runMaven(["--batch-mode", "--quiet", ...goal], env, draft);
    if (!ok) {
      throw new SextantError(
        "failure",
        `Maven could not fetch Neo4j: ${/\[ERROR\] (.+)/.exec(output)?.[1] ?? output}`,
        "Check the network and Maven's proxy and mirror settings (~/.m2/settings.xml), then try again.",
      );
    }
    const jars = join(draft, "jars");
    await writeFile(join(jars, MANIFEST), (await readdir(jars)).join("\n"));
    await rm(jarFolder(), { recursive: true, force: true });
    await rename(jars, jarFolder());
    return jarFolder();
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

function jarFolder(): string {
  const digest = createHash("sha256").update(ARTIFACTS.join()).digest("hex").slice(0, 8);
  return join(envPaths("sextant", { suffix: "" }).cache, `neo4j-${NEO4J_VERSION}-${digest}`);
}
