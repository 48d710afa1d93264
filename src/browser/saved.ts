import { readdirSync } from "node:fs";
import { statement } from "../graph/statements.js";
import { packageFile } from "../package-file.js";

export interface SavedQuery {
  readonly name: string;
  /** Its first line, by which Browser names a favourite. */
  readonly title: string;
  readonly cypher: string;
}

export function savedQueries(): SavedQuery[] {
  const files = readdirSync(packageFile("cypher/browser")).filter((file) => file.endsWith(".cypher"));
  return files.sort().map((file) => {
    const name = file.replace(/\.cypher$/, "");
    const cypher = statement(`browser/${name}`).trim();
    return { name, title: /^\/\/ (.*)/.exec(cypher)?.[1] ?? name, cypher };
  });
}
