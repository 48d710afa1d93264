import { applyPatch } from "rfc6902";
import { z } from "zod";
import { readText } from "../config/text-file.js";
import { SextantError } from "../errors.js";
import { type Json, type JsonObject, parseJson } from "../json.js";
import { scanValue } from "../providers/files/scan.js";

const pointer = z
  .string({ error: "is missing" })
  .regex(/^(\/([^~/]|~[01])*)+$/, "must name a property, as in /RetentionInDays")
  // The library passes over these names, where AWS would not.
  .refine((path) => !/\/(__proto__|constructor|prototype)(\/|$)/.test(path), "has a name that cannot be patched here");
const value = z
  .custom<Json>((given) => given !== undefined, "is missing")
  .refine(
    (given) => !JSON.stringify(given ?? null).includes("[REDACTED"),
    "has [REDACTED] in it, which stands for a secret that Sextant has scrubbed",
  );

const operationShape = z.discriminatedUnion(
  "op",
  [
    z.object({ op: z.literal("add"), path: pointer, value }),
    z.object({ op: z.literal("replace"), path: pointer, value }),
    z.object({ op: z.literal("test"), path: pointer, value }),
    z.object({ op: z.literal("remove"), path: pointer }),
    z.object({ op: z.literal("move"), path: pointer, from: pointer }),
    z.object({ op: z.literal("copy"), path: pointer, from: pointer }),
  ],
  { error: "must be add, remove, replace, move, copy or test" },
);
export type Patch = readonly z.infer<typeof operationShape>[];

/** No message quotes a value, which may be a password. */
export async function readPatch(file: string): Promise<Patch> {
  const wrong = (problem: string) =>
    new SextantError(
      "usage",
      `${file}: ${problem}.`,
      'Write a JSON patch (RFC 6902), such as [{"op": "replace", "path": "/RetentionInDays", "value": 90}].',
    );
  const text = await readText(file);
  const content = parseJson(text);
  if (content === undefined) throw wrong(`this is not JSON: ${faultIn(text)}`);
  if (!Array.isArray(content) || content.length === 0) throw wrong("a patch is a list of one or more operations");
  const numbers = text.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/(?<![\d.])\d{16,}/g) ?? [];
  if (numbers.some((digits) => !Number.isSafeInteger(Number(digits))))
    throw wrong("a number is too large to be sent unchanged");
  const parsed = z.array(operationShape).safeParse(content);
  if (parsed.success) return parsed.data;
  const [{ path: [index, key] = [], message = "" } = {}] = parsed.error.issues;
  throw wrong(
    `in operation ${Number(index) + 1}, ${key === undefined ? "there must be an object with op and path" : `${String(key)} ${message}`}`,
  );
}

function faultIn(text: string): string {
  const scan = scanValue(text, 0, true);
  if (scan.kind === "cut") return "the file ends too early";
  const cause = scan.kind === "syntax" ? scan.cause : "the patch should have ended";
  return `${cause} at line ${text.slice(0, scan.end).split("\n").length}`;
}

/** The document as the patch leaves it, or why the patch does not apply. */
export function patched(document: JsonObject, patch: Patch): JsonObject | string {
  const copy = structuredClone(document);
  for (const [index, operation] of patch.entries()) {
    // It throws on a step into a text or a number.
    const fails = () => {
      try {
        return applyPatch(copy, [operation])[0] !== null;
      } catch {
        return true;
      }
    };
    if (!fails()) continue;
    const { op, path } = operation;
    const cause =
      op === "test"
        ? "has another value"
        : op === "replace"
          ? "is not there; use add to set it"
          : "or what holds it is not there";
    return `Operation ${index + 1} (${op}) fails: ${"from" in operation ? `${operation.from} or ` : ""}${path} ${cause}.`;
  }
  return copy;
}

/** The paths that the patch writes or removes. */
export function writtenPaths(patch: Patch): string[] {
  return patch.flatMap((one) => (one.op === "test" ? [] : one.op === "move" ? [one.from, one.path] : one.path));
}
