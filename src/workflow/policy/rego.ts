import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { codeOf, SextantError } from "../../errors.js";
import { type Json, type JsonObject, parseJson } from "../../json.js";
import { packageFile } from "../../package-file.js";
import type { Code } from "../manifest/workflow.js";
import { type Ended, type Limits, policyError, runProgram } from "./process.js";

/** A policy decides from its input alone. */
const WITHHELD = ["http.send", "net.lookup_ip_addr", "opa.runtime"];
const COMPILE_SECONDS = 60;
const LIBRARY_NAMES = ["sextant", "shisho"];

const capabilitiesShape = z.looseObject({ builtins: z.array(z.looseObject({ name: z.string() })) });
const replyShape = z.object({
  result: z.array(z.object({ expressions: z.array(z.object({ value: z.custom<Json>() })) })).optional(),
  errors: z
    .array(
      z.object({
        message: z.string(),
        code: z.string().optional(),
        location: z.object({ file: z.string(), row: z.number() }).optional(),
      }),
    )
    .optional(),
});

const capabilities = new Map<string, string>();

/** Throws unless the policy compiles, in either syntax, and has the rule. */
export async function checkRego(code: Code, rule: string): Promise<void> {
  await withCompiled(code, undefined, async () => {});
  if (!new RegExp(`^\\s*(default\\s+)?${rule}\\b`, "m").test(code.text))
    throw policyError(code, `the policy has no rule ${rule}.`);
}

export function runRego(
  code: Code,
  rule: string,
  input: JsonObject,
  limits: Limits,
): Promise<{ value: Json; printed: string }> {
  return withCompiled(code, limits.signal, async ({ flags, files, name, fault }) => {
    // Its own limit ends it even if this process is killed first.
    const own = ["--stdin-input", "--strict-builtin-errors", `--timeout=${limits.timeout + 5}s`];
    const args = ["eval", ...flags, ...own, ...files.map((file) => `--data=${file}`), `data.${name}.${rule}`];
    const ended = await opa(code, args, JSON.stringify(input), limits);
    if (!ended.ok) throw fault(ended);
    const value = replyOf(ended).result?.[0]?.expressions[0]?.value;
    if (value === undefined)
      throw policyError(code, `the policy left ${rule} undefined.`, undefined, `Give ${rule} a value, if only [].`);
    return { value, printed: ended.stderr };
  });
}

interface Compiled {
  readonly flags: readonly string[];
  readonly files: readonly string[];
  /** Of its package. */
  readonly name: string;
  fault(ended: Ended): SextantError;
}

async function withCompiled<T>(
  code: Code,
  signal: AbortSignal | undefined,
  work: (compiled: Compiled) => Promise<T>,
): Promise<T> {
  const limits = { timeout: COMPILE_SECONDS, signal };
  const [, named] = /^\s*package\s+([^\s#]+)/m.exec(code.text) ?? [];
  const fault = (ended: Ended) => {
    const [error] = replyOf(ended).errors ?? [];
    const line = error?.location?.file.endsWith("policy.rego") ? error.location.row - (named ? 0 : 1) : undefined;
    return policyError(code, error ? `${error.message}.` : `opa failed: ${ended.stderr}`, line);
  };
  const folder = await mkdtemp(join(tmpdir(), "sextant-policy-"));
  const write = async (name: string, text: string) => {
    await writeFile(join(folder, name), text);
    return join(folder, name);
  };
  try {
    const library = await readFile(packageFile("rego/sextant.rego"), "utf8");
    const files = await Promise.all([
      write("policy.rego", named ? code.text : `package policy\n${code.text}`),
      ...LIBRARY_NAMES.map((name) =>
        write(`${name}.rego`, library.replace("package sextant", `package ${name}`) + makersIn(code.text)),
      ),
    ]);
    const failures: Ended[] = [];
    for (const syntax of [[], ["--v0-compatible"]]) {
      const allowed = await write("capabilities.json", await capabilitiesFor(code, syntax, limits));
      const flags = [...syntax, "--format=json", `--capabilities=${allowed}`];
      const ended = await opa(code, ["check", ...flags, ...files], "", limits);
      if (ended.ok) return await work({ flags, files, name: named ?? "policy", fault });
      // The newer syntax finds fault with every rule of the older, which hides what is really wrong.
      const isOlder = replyOf(ended).errors?.some(({ message }) => /keyword is required/.test(message));
      if (syntax.length > 0 || !isOlder) failures.push(ended);
    }
    throw fault(failures[0] ?? { ok: false, stdout: "", stderr: "" });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Shisho's library has a function for each kind of decision, and one for its payload. Those that are called are made here. */
function makersIn(policy: string): string {
  const called = [...policy.matchAll(/\b(?:sextant|shisho)\.decision\.((?:\w+\.)+\w+)\(/g)].map(
    ([, name = ""]) => name,
  );
  const maker = (name: string) => (name.endsWith("_payload") ? "fields" : `object.union({"kind": "${name}"}, fields)`);
  return [...new Set(called)].map((name) => `\ndecision.${name}(fields) := ${maker(name)}\n`).join("");
}

async function capabilitiesFor(code: Code, syntax: readonly string[], limits: Limits): Promise<string> {
  const known = capabilities.get(syntax.join());
  if (known) return known;
  const ended = await opa(code, ["capabilities", "--current", ...syntax], "", limits);
  const { data } = capabilitiesShape.safeParse(parseJson(ended.stdout));
  if (data === undefined)
    throw new SextantError(
      "failure",
      "The opa on the PATH does not tell its capabilities.",
      "Install OPA 1.0 or later.",
    );
  const text = JSON.stringify({
    ...data,
    builtins: data.builtins.filter(({ name }) => !WITHHELD.includes(name)),
    allow_net: [],
  });
  capabilities.set(syntax.join(), text);
  return text;
}

async function opa(code: Code, args: readonly string[], input: string, limits: Limits): Promise<Ended> {
  try {
    return await runProgram(code, "opa", args, input, limits);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    const remedy = "Install Open Policy Agent 1.0 or later, or write the policy in TypeScript.";
    throw new SextantError(
      "failure",
      `${code.placeOf()}: Rego needs the program opa, which is not on the PATH.`,
      remedy,
    );
  }
}

function replyOf({ stdout, stderr }: Ended): z.infer<typeof replyShape> {
  return replyShape.safeParse(parseJson(stdout) ?? parseJson(stderr)).data ?? {};
}
