import { readFileSync } from "node:fs";
import { packageFile } from "../package-file.js";

const texts = new Map<string, string>();

/** The text of `cypher/<name>.cypher`. */
export function statement(name: string): string {
  const text = texts.get(name) ?? readFileSync(packageFile(`cypher/${name}.cypher`), "utf8");
  texts.set(name, text);
  return text;
}
