import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, Scalar, visit } from "yaml";
import { z } from "zod";
import { didYouMean } from "../catalog/nearest.js";
import { SextantError } from "../errors.js";
import { readText } from "./text-file.js";

export type YamlPath = readonly PropertyKey[];

export interface Fault {
  readonly path: YamlPath;
  readonly problem: string;
  /** The line within the text at `path`, from 1. */
  readonly line?: number;
}

const FAULTS_SHOWN = 10;

const SYNTAX: Partial<Record<string, string>> = {
  DUPLICATE_KEY: "this key is given twice",
  TAB_AS_INDENT: "YAML is indented with spaces, and this line has a tab",
  BAD_INDENT: "this line is not indented like its neighbours, or a bracket before it is not closed",
  MISSING_CHAR: "a quote, bracket, comma or colon is missing here or just before",
  MULTIPLE_DOCS: "a second YAML document starts here",
  MULTILINE_IMPLICIT_KEY: "this line needs a key, a colon and a plain space, or is not YAML",
  BLOCK_AS_IMPLICIT_KEY: "this value has a colon and a space in it, and so needs quotes",
};

/** A YAML file that a user wrote. Every scalar is text. Messages name keys and lines and never a value, which may be a secret. */
export class YamlSource {
  private constructor(
    readonly file: string,
    private readonly document: Document,
    private readonly lines: LineCounter,
    private readonly remedy: string,
  ) {}

  /** `remedy` ends the message about any wrong entry. */
  static async read(file: string, remedy: string): Promise<YamlSource> {
    const lineCounter = new LineCounter();
    const options = { lineCounter, schema: "failsafe", merge: true, logLevel: "silent" } as const;
    const document = parseDocument(await readText(file), options);
    const wrong = (offset: number, problem: string, advice: string) =>
      new SextantError("usage", `${file}:${lineCounter.linePos(offset).line}: ${problem}.`, advice);
    const [syntax] = document.errors;
    if (syntax) {
      const hint = SYNTAX[syntax.code] ?? `this is not valid YAML (${syntax.code})`;
      throw wrong(syntax.pos[0], hint, "Correct that line. Inside [ ] or { }, a variable needs quotes.");
    }
    visit(document, {
      Alias(_, alias) {
        if (alias.resolve(document)) return;
        const problem = "a value that starts with * is an alias, and this one has no anchor";
        throw wrong(alias.range?.[0] ?? 0, problem, "Put the value in quotes.");
      },
    });
    return new YamlSource(file, document, lineCounter, remedy);
  }

  get content(): unknown {
    try {
      return this.document.toJS() ?? {};
    } catch {
      const message = `${this.file}: its aliases or merges cannot be resolved.`;
      throw new SextantError("usage", message, "Write the entries out.");
    }
  }

  /** `keys` are those of every level, from which a misspelt one is guessed. */
  parse<T>(shape: z.ZodType<T>, keys: readonly string[]): T {
    const parsed = shape.safeParse(this.content, { reportInput: true });
    if (parsed.success) return parsed.data;
    throw this.error(parsed.error.issues.flatMap((issue) => faultsOf(issue, keys)));
  }

  error(faults: readonly Fault[]): SextantError {
    const lines = faults.slice(0, FAULTS_SHOWN).map(({ path, problem, line }) => {
      const end = /[.?]$/.test(problem) ? "" : problem.includes("Did you mean") ? "?" : ".";
      return `${this.placeOf(path, line)}: ${problem}${end}`;
    });
    return new SextantError("usage", lines.join("\n"), this.remedy);
  }

  placeOf(path: YamlPath, line?: number): string {
    return `${this.file}:${this.lineOf(path, line)}`;
  }

  /** Only a `|` block keeps its lines, so only there does `inner` count. */
  lineOf(path: YamlPath, inner?: number): number {
    const value = this.document.getIn(path, true);
    const isBlock = inner !== undefined && isScalar(value) && value.type === Scalar.BLOCK_LITERAL;
    return this.lines.linePos(offsetOf(this.document, path) ?? 0).line + (isBlock ? inner : 0);
  }
}

/** A list, where one item may stand for a list of itself. */
export function oneOrMore<T extends z.ZodType>(item: T) {
  const items = z.array(item, { error: "must be given" }).min(1, "must not be empty; leave it out instead");
  return z.preprocess((given) => (given === undefined || Array.isArray(given) ? given : [given]), items);
}

export function oneOf<const T extends readonly [string, ...string[]]>(names: T) {
  return z.enum(names, { error: `must be ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names)}` });
}

/** Replaces `${NAME}` in values, after the YAML has been read, so that no variable can change its structure. */
export function expand(value: unknown, path: YamlPath, env: NodeJS.ProcessEnv, faults: Fault[]): unknown {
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

export function faultsOf(issue: z.core.$ZodIssue, keys: readonly string[], elsewhere = "another level"): Fault[] {
  const { path } = issue;
  const key = path.findLast((step) => typeof step === "string") ?? "the file";
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((name) => {
      // A secret that has lost its key reads as one.
      const shown = /^[a-z_-]{1,24}$/i.test(name) ? name : "this";
      const hint = keys.includes(name) ? `It belongs at ${elsewhere}` : didYouMean(name, keys).replace(/\? $/, "");
      return { path: [...path, name], problem: [`${shown} is no key here`, hint].filter(Boolean).join(". ") };
    });
  }
  const subject = typeof path.at(-1) === "number" ? `each of ${key}` : key;
  const isWrongValue = issue.code === "invalid_type" || issue.code === "invalid_value";
  if (isWrongValue && issue.input === undefined) return [{ path, problem: `${key} is missing` }];
  const wantsKeys = issue.code === "invalid_type" && ["object", "record"].includes(issue.expected);
  return [{ path, problem: `${subject} ${wantsKeys ? "must hold keys and values" : issue.message}` }];
}

/** Of the entry's key if it has one, else of the nearest entry that exists. */
function offsetOf(document: Document, path: YamlPath): number | undefined {
  if (path.length === 0) return undefined;
  const holder = path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true);
  const key = isMap(holder)
    ? holder.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
    : undefined;
  const node = key ?? document.getIn(path, true);
  if (isNode(node)) return node.range?.[0];
  // The first item of a list that was written as that item alone.
  const first = path.findIndex((step, at) => step === 0 && !document.hasIn(path.slice(0, at + 1)));
  return offsetOf(document, first < 0 ? path.slice(0, -1) : path.toSpliced(first, 1));
}
