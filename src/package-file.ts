import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { memberAt, parseJson } from "./json.js";

/** The path of a file that ships with Sextant, such as `cypher/…` or `docker-compose.yml`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function packageVersion(): string {
  return String(memberAt(parseJson(readFileSync(packageFile("package.json"), "utf8")) ?? null, ["version"]));
}
