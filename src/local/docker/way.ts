import { SextantError } from "../../errors.js";
import { packageFile } from "../../package-file.js";
import { writePrivately } from "../files.js";
import type { Layout } from "../layout.js";
import { causeIn } from "../log-cause.js";
import { run } from "../run.js";
import { JVM_OPTION, type Settings } from "../settings.js";
import type { Way } from "../way.js";
import { containerRuns, dockerObstacle } from "./engine.js";

/** Neo4j as the service of `docker-compose.yml`, with its data in the project's volume. */
export function dockerWay(layout: Layout, project: string): Way {
  async function compose(args: readonly string[], variables: NodeJS.ProcessEnv = {}): Promise<string> {
    // Compose demands the password for every command, though only `up` uses it.
    const env = { ...process.env, SEXTANT_NEO4J_PASSWORD: "unused", ...variables };
    const base = ["compose", "--project-name", project, "--file", packageFile("docker-compose.yml")];
    const { ok, output } = await run("docker", [...base, ...args], { env });
    if (ok) return output;
    throw new SextantError(
      "failure",
      `Docker Compose failed: ${causeIn(output)}`,
      "Check that Docker runs and can pull images, then try again.",
    );
  }

  async function requireDocker(): Promise<void> {
    const obstacle = await dockerObstacle();
    if (obstacle === undefined) return;
    throw new SextantError(
      "failure",
      `The Neo4j in ${layout.home} runs on Docker, but ${obstacle}.`,
      "Start Docker, or set SEXTANT_HOME to another folder, or NEO4J_URI to a Neo4j of your own.",
    );
  }

  return {
    isRunning: () => containerRuns(project),
    launch: async ({ ports, password, settings }, progress) => {
      await requireDocker();
      progress("Starting Neo4j in Docker (the first start pulls its image)");
      const overlay = { services: { neo4j: { environment: environmentOf(settings) } } };
      writePrivately(layout.composeSettings, `${JSON.stringify(overlay, null, 2)}\n`);
      // A new container has a log that speaks of this launch alone.
      await compose(["--file", layout.composeSettings, "up", "--detach", "--force-recreate"], {
        SEXTANT_NEO4J_PASSWORD: password,
        SEXTANT_BOLT_PORT: String(ports.bolt),
        SEXTANT_HTTP_PORT: String(ports.http),
      });
    },
    // The engine binds the ports before the container runs.
    ownsPorts: () => true,
    log: () => compose(["logs", "--no-color", "--no-log-prefix", "--tail", "500"]),
    logPlace: `\`docker logs ${project}-neo4j-1\``,
    stop: async () => {
      if (await containerRuns(project)) await compose(["stop"]);
    },
    erase: async () => {
      await requireDocker();
      await compose(["down", "--volumes"]);
    },
  };
}

/** The image reads `a.b_c` from `NEO4J_a_b__c`, and Compose reads `$$` as a dollar sign. */
function environmentOf({ values, jvmOptions }: Settings): Record<string, string> {
  const all = new Map(values);
  if (jvmOptions.length > 0) all.set(JVM_OPTION, jvmOptions.join(" "));
  return Object.fromEntries(
    [...all].map(([key, value]) => [
      `NEO4J_${key.replaceAll("_", "__").replaceAll(".", "_")}`,
      value.replaceAll("$", () => "$$"),
    ]),
  );
}
