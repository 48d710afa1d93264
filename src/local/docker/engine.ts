import { existsSync } from "node:fs";
import { run } from "../run.js";

const QUICK = { timeout: 20_000 };

/** Why no engine on this machine can be used, or undefined if one answers. */
export async function engineObstacle(): Promise<string | undefined> {
  const context = await run("docker", ["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"], QUICK);
  if (!context.ok) return "Docker is not installed";
  const [scheme, path = ""] = context.stdout.split("://");
  // A remote engine would publish the ports on its own loopback.
  if (scheme !== "unix" && scheme !== "npipe") return "the Docker engine is not on this machine";
  const answers = (scheme === "npipe" || existsSync(path)) && (await run("docker", ["info"], QUICK)).ok;
  return answers ? undefined : "no Docker engine answers";
}

/** Why the Docker way cannot be used, or undefined if it can. */
export async function dockerObstacle(): Promise<string | undefined> {
  const obstacle = await engineObstacle();
  if (obstacle !== undefined) return obstacle;
  return (await run("docker", ["compose", "version"], QUICK)).ok ? undefined : "Docker Compose is not installed";
}

/** False too when the engine is down, since its containers are down with it. */
export async function containerRuns(project: string): Promise<boolean> {
  const filters = ["--filter", `label=com.docker.compose.project=${project}`, "--filter", "status=running"];
  const { ok, stdout } = await run("docker", ["ps", "--quiet", ...filters], QUICK);
  return ok && stdout !== "";
}
