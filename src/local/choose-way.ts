import { randomBytes } from "node:crypto";
import { SextantError } from "../errors.js";
import { dockerObstacle } from "./docker/engine.js";
import { javaTools } from "./java/tools.js";
import type { Choice } from "./state.js";

/** The way for a home that has none yet. */
export async function chooseWay(): Promise<Choice> {
  const java = await javaTools();
  if (!("obstacle" in java)) return { way: "java" };
  const docker = await dockerObstacle();
  if (docker === undefined) return { way: "docker", project: `sextant-${randomBytes(6).toString("hex")}` };
  throw new SextantError(
    "failure",
    `Sextant cannot run Neo4j here: ${java.obstacle}, and ${docker}.`,
    "Install Java 17 or 21 with Maven, or start Docker, or set NEO4J_URI and NEO4J_PASSWORD to a Neo4j of your own.",
  );
}
