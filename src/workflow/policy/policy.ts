import { z } from "zod";
import { scrubText } from "../../ingest/scrub/scrub.js";
import type { JsonObject } from "../../json.js";
import type { JobContext } from "../context.js";
import type { Policy } from "../manifest/workflow.js";
import { policyError } from "./process.js";
import { checkRego, runRego } from "./rego.js";
import { compileTypescript, runTypescript } from "./typescript.js";

/** What a policy gives: in Rego, the rule of that name. */
type Output = "decisions" | "notifications";

export async function checkPolicy({ language, code }: Policy, output: Output): Promise<void> {
  if (language === "rego") await checkRego(code, output);
  else compileTypescript(code);
}

/** The list that the policy gives, if each of its items has the shape. */
export async function runPolicy<T>(
  policy: Policy,
  output: Output,
  item: z.ZodType<T>,
  given: JsonObject,
  { signal, log }: JobContext,
): Promise<T[]> {
  const { language, code, params, timeout } = policy;
  const [input, limits] = [
    { ...given, params },
    { timeout, signal },
  ];
  const { value, printed } = await (language === "rego"
    ? runRego(code, output, input, limits)
    : runTypescript(code, input, limits));
  if (printed !== "") log.note(`${code.placeOf()} printed: ${scrubText(printed).trimEnd()}`);
  const parsed = z.array(item).safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path: [index, ...keys] = [], message = "" } = {}] = parsed.error.issues;
  const problem =
    typeof index === "number"
      ? `item ${index + 1} of the policy's ${output} is wrong${keys.length > 0 ? ` in ${keys.join(".")}` : ""}: ${message}.`
      : `the policy must give a list of ${output}.`;
  throw policyError(code, problem, undefined, "docs/workflows.md has their form.");
}
