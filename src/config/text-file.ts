import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { dirname, isAbsolute, join } from "node:path";
import { codeOf, messageOf, SextantError } from "../errors.js";
import { decodeText } from "../providers/files/text.js";

const LONGEST = 1024 * 1024;

/** A file that a person wrote, in any common encoding, with every line ending in LF. */
export async function readText(file: string, bytes?: AsyncIterable<Uint8Array>): Promise<string> {
  let text = "";
  try {
    for await (const chunk of decodeText(bytes ?? createReadStream(file))) {
      text += chunk;
      if (text.length > LONGEST) throw new Error("it is larger than a megabyte");
    }
    return text;
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "no such file" : messageOf(error);
    throw new SextantError("usage", `Cannot read ${file}: ${cause}.`, "Check the path and its permissions.");
  }
}

/** A path that is written in a file starts from that file's folder. */
export function beside(file: string, path: string): string {
  return isAbsolute(path) ? path : join(dirname(file), path);
}

/** The paths, with each folder replaced by the YAML files directly in it. */
export async function yamlFilesIn(paths: readonly string[]): Promise<string[]> {
  const files = paths.map(async (path) => {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
    const names = (await readdir(path)).filter((name) => /^[^.].*\.ya?ml$/i.test(name) && !/^sextant\./.test(name));
    if (names.length === 0) throw new SextantError("usage", `${path} holds no YAML file.`, "Name the files.");
    return names.sort().map((name) => join(path, name));
  });
  return [...new Set((await Promise.all(files)).flat())];
}
