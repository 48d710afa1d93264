import { createReadStream } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from "yaml";
import { z } from "zod";
import { didYouMean } from "../catalog/nearest.js";
import { readUserKinds } from "../catalog/user-kinds.js";
import { codeOf, messageOf, SextantError } from "../errors.js";
import { decodeText } from "../providers/files/text.js";
import { crossCheck, type Fault } from "./cross-check.js";
import { type Config, configShape, KEYS } from "./shape.js";

const LONGEST = 1024 * 1024;
const FAULTS_SHOWN = 10;
const REMEDY = "Correct the file; docs/sync.md lists its keys.";

/**
 * Reads sextant.yaml. Messages name keys and lines and never a value, which may be a secret. Sources of other clouds
 * than `clouds` are dropped unread, so that they need no environment; with "none", all are.
 */
export async function readConfig(
  file: string,
  env: NodeJS.ProcessEnv,
  clouds: readonly string[] | "none" = [],
): Promise<Config> {
  const lineCounter = new LineCounter();
  const document = parseDocument(await readText(file), {
    lineCounter,
    schema: "failsafe",
    merge: true,
    logLevel: "silent",
  });
  const at = (offset = 0) => `${file}:${lineCounter.linePos(offset).line}`;
  const [syntax] = document.errors;
  if (syntax) {
    const hint = SYNTAX[syntax.code] ?? `this is not valid YAML (${syntax.code})`;
    throw new SextantError(
      "usage",
      `${at(syntax.pos[0])}: ${hint}.`,
      "Correct that line. Inside [ ] or { }, a variable needs quotes.",
    );
  }
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      throw new SextantError(
        "usage",
        `${at(alias.range?.[0])}: a value that starts with * is an alias, and this one has no anchor.`,
        "Put the value in quotes.",
      );
    },
  });

  const faults: Fault[] = [];
  const { content, places } = ofClouds(plain(document, file), clouds);
  const parsed = configShape.safeParse(expand(content, [], env, faults), { reportInput: true });
  if (faults.length === 0 && parsed.success) {
    const config = await withUserKinds(parsed.data, file);
    faults.push(...crossCheck(config));
    if (faults.length === 0) return config;
  } else if (faults.length === 0) {
    faults.push(...(parsed.error?.issues.flatMap(faultsOf) ?? []));
  }

  const lines = faults.slice(0, FAULTS_SHOWN).map(({ path, problem }) => {
    const [top, index, ...rest] = path;
    const inFile = top === "sources" && typeof index === "number" ? [top, places[index] ?? index, ...rest] : path;
    return `${at(offsetOf(document, inFile))}: ${problem}${problem.includes("Did you mean") ? "?" : "."}`;
  });
  throw new SextantError("usage", lines.join("\n"), REMEDY);
}

const SYNTAX: Partial<Record<string, string>> = {
  DUPLICATE_KEY: "this key is given twice",
  TAB_AS_INDENT: "YAML is indented with spaces, and this line has a tab",
  BAD_INDENT: "this line is not indented like its neighbours, or a bracket before it is not closed",
  MISSING_CHAR: "a quote, bracket, comma or colon is missing here or just before",
  MULTIPLE_DOCS: "a second YAML document starts here",
};

/** Their paths start from the folder of sextant.yaml. */
async function withUserKinds(config: Config, file: string): Promise<Config> {
  if (config.schema === undefined) return config;
  const names = config.schema.map((name) => (isAbsolute(name) ? name : join(dirname(file), name)));
  const files = await Promise.all(names.map(async (name) => ({ name, text: await readText(name) })));
  return { ...config, userKinds: readUserKinds(files) };
}

async function readText(file: string): Promise<string> {
  let text = "";
  try {
    for await (const chunk of decodeText(createReadStream(file))) {
      text += chunk;
      if (text.length > LONGEST) throw new Error("it is larger than a megabyte");
    }
    return text;
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "no such file" : messageOf(error);
    throw new SextantError("usage", `Cannot read ${file}: ${cause}.`, "Check the path and its permissions.");
  }
}

function plain(document: Document, file: string): unknown {
  try {
    return document.toJS() ?? {};
  } catch {
    throw new SextantError("usage", `${file}: its aliases or merges cannot be resolved.`, "Write the entries out.");
  }
}

const withSources = z.looseObject({ sources: z.array(z.unknown()).default([]) });
const withCloud = z.looseObject({ cloud: z.enum(["aws", "gcp", "azure"]) });

/** `places` gives the index in the file of each source that stays. A cloud that has none gets its defaults. */
function ofClouds(content: unknown, clouds: readonly string[] | "none"): { content: unknown; places: number[] } {
  const { data } = withSources.safeParse(content);
  if (data === undefined || clouds.length === 0) return { content, places: [] };
  if (clouds === "none") return { content: { schema: data.schema, history_days: data.history_days }, places: [] };
  const cloudOf = data.sources.map((source) => withCloud.safeParse(source).data?.cloud);
  const places = [...cloudOf.keys()].filter((index) => cloudOf[index] === undefined || clouds.includes(cloudOf[index]));
  const unnamed = clouds.filter((cloud) => !cloudOf.some((one) => one === cloud)).map((cloud) => ({ cloud }));
  return { content: { ...data, sources: [...places.map((index) => data.sources[index]), ...unnamed] }, places };
}

/** Replaces `${NAME}` in values, after the YAML has been read, so that no variable can change its structure. */
function expand(value: unknown, path: Fault["path"], env: NodeJS.ProcessEnv, faults: Fault[]): unknown {
  if (Array.isArray(value)) return value.map((item, index) => expand(item, [...path, index], env, faults));
  if (typeof value === "object" && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, expand(item, [...path, key], env, faults)]),
    );
  }
  if (typeof value !== "string") return value;
  return value.replace(/\$(\$)?\{([A-Za-z_]\w*)\}/g, (whole, escaped: string | undefined, name: string) => {
    if (escaped) return whole.slice(1);
    const found = Object.hasOwn(env, name) ? env[name] : undefined;
    if (!found) faults.push({ path, problem: `the environment variable ${name} is not set, or is empty` });
    return found ?? "";
  });
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  const { path } = issue;
  const key = path.findLast((step) => typeof step === "string") ?? "the file";
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((name) => {
      // A secret that has lost its key reads as one.
      const shown = /^[a-z_-]{1,24}$/i.test(name) ? name : "this";
      const hint = KEYS.includes(name)
        ? "It belongs at another level, or to another cloud"
        : didYouMean(name, new Set(KEYS)).replace(/\? $/, "");
      return { path: [...path, name], problem: [`${shown} is no key here`, hint].filter(Boolean).join(". ") };
    });
  }
  const subject = typeof path.at(-1) === "number" ? `each of ${key}` : key;
  if (issue.code !== "invalid_type") return [{ path, problem: `${subject} ${issue.message}` }];
  if (issue.input === undefined) return [{ path, problem: `${key} is missing` }];
  return [{ path, problem: `${subject} ${issue.expected === "object" ? "must hold keys and values" : issue.message}` }];
}

/** Of the entry's key if it has one, else of the nearest entry that exists. */
function offsetOf(document: Document, path: Fault["path"]): number | undefined {
  if (path.length === 0) return undefined;
  const holder = path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true);
  const key = isMap(holder)
    ? holder.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
    : undefined;
  const node = key ?? document.getIn(path, true);
  return isNode(node) ? node.range?.[0] : offsetOf(document, path.slice(0, -1));
}
