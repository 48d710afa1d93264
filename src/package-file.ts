import { fileURLToPath } from "node:url";

/** The path of a file that ships with Sextant, such as `cypher/…` or `docker-compose.yml`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
