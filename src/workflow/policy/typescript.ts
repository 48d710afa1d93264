import { readFile } from "node:fs/promises";
import { transform } from "sucrase";
import { z } from "zod";
import { messageOf } from "../../errors.js";
import { type Json, type JsonObject, parseJson } from "../../json.js";
import { packageFile } from "../../package-file.js";
import type { Code } from "../manifest/workflow.js";
import { type Limits, policyError, runProgram } from "./process.js";

const replyShape = z.union([
  z.object({ error: z.string(), line: z.number().optional() }),
  z.object({ value: z.custom<Json>() }),
]);

/** The policy without its types, line for line. They are not checked. */
export function compileTypescript(code: Code): string {
  if (!/\bexport\s+default\b|\bas\s+default\b/.test(code.text)) {
    throw policyError(
      code,
      "the policy has no default export.",
      undefined,
      "Write it as `export default (input, params) => […]`.",
    );
  }
  try {
    return transform(code.text, { transforms: ["typescript"], disableESTransforms: true }).code;
  } catch (error) {
    const [, problem = messageOf(error), line] = /^(.*) \((\d+):\d+\)$/s.exec(messageOf(error)) ?? [];
    throw policyError(code, `${problem}.`, line === undefined ? undefined : Number(line));
  }
}

export async function runTypescript(
  code: Code,
  input: JsonObject,
  limits: Limits,
): Promise<{ value: Json; printed: string }> {
  const host = await readFile(packageFile("dist/workflow/policy/typescript-host.js"), "utf8");
  // With no permission given, it can open no file and start no program.
  const restricted = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const args = [restricted, "--no-warnings", "--max-old-space-size=2048", "--input-type=module", "--eval", host];
  const { stdout, stderr } = await runProgram(
    code,
    process.execPath,
    args,
    JSON.stringify({ code: compileTypescript(code), input }),
    limits,
  );
  const { data } = replyShape.safeParse(parseJson(stdout));
  if (data === undefined) {
    const cause = /heap|out of memory/i.test(stderr) ? "ran out of memory" : "ended without an answer";
    throw policyError(code, `the policy ${cause}.`);
  }
  if ("error" in data) throw policyError(code, `the policy threw ${data.error}`, data.line);
  return { value: data.value, printed: stderr };
}
