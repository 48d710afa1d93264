import { join } from "node:path";
import { run } from "../run.js";
import { cachedJars, runMaven } from "./jars.js";

const SUPPORTED = [17, 21];

export interface Java {
  readonly program: string;
  /** For Java and Maven alike. */
  readonly env: NodeJS.ProcessEnv;
}

/** A Java that can run Neo4j, provided that the jars are cached or Maven can fetch them. */
export async function javaTools(): Promise<Java | { readonly obstacle: string }> {
  // Neo4j's own variables describe another installation, if any.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NEO4J_")));
  // Java decodes file names by the locale, and under the plain C locale cannot open those beyond ASCII.
  if (process.platform === "linux") env.LC_ALL = "C.UTF-8";
  const { JAVA_HOME, ...withoutJavaHome } = env;
  const candidates: Java[] = [{ program: "java", env: withoutJavaHome }];
  if (JAVA_HOME) candidates.unshift({ program: join(JAVA_HOME, "bin", "java"), env });

  const unsupported = new Set<number>();
  for (const java of candidates) {
    const version = await majorVersion(java);
    if (version === undefined) continue;
    if (SUPPORTED.includes(version)) {
      const hasJars = cachedJars() !== undefined || (await runMaven(["--version"], java.env)).ok;
      return hasJars ? java : { obstacle: "Maven is not installed" };
    }
    unsupported.add(version);
  }
  if (unsupported.size === 0) return { obstacle: "Java is not installed" };
  return { obstacle: `Java is version ${[...unsupported].join(" or ")}, not ${SUPPORTED.join(" or ")}` };
}

async function majorVersion({ program, env }: Java): Promise<number | undefined> {
  const { ok, output } = await run(program, ["-version"], { env, timeout: 30_000 });
  // Java 8 calls itself 1.8.
  const major = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return ok && major !== undefined ? Number(major) : undefined;
}
