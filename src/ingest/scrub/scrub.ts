import { createHash } from "node:crypto";
import type { Json } from "../../json.js";
import { AccessKeys } from "./access-keys.js";
import { Members, type ScrubContext } from "./members.js";
import { Pass } from "./pass.js";
import { scrubShapes } from "./shapes.js";
import { REDACTED } from "./values.js";

export type { ScrubContext } from "./members.js";
export { REDACTED } from "./values.js";

const MAX_PASSES = 6;

/**
 * The value without its secrets. The input is never changed, and parts that hold no secret are shared with it.
 * Throws if it cannot vouch for the result; the message never quotes the value.
 */
export function scrub(value: Json, context: ScrubContext): Json {
  const members = new Members(context);
  const isAccessKey = context.type.toLowerCase() === "aws::iam::accesskey";
  const accessKeys = new AccessKeys((id) => isAccessKey || context.identifier.includes(id));
  // Only a result in which a further pass finds nothing is returned, which also makes scrubbing idempotent.
  let current = value;
  for (let passes = 0; passes < MAX_PASSES; passes++) {
    const { seen } = accessKeys;
    const next = new Pass(members, accessKeys).value(current);
    if (Object.is(next, current) && seen === accessKeys.seen) return current;
    current = next;
  }
  throw new Error(`The document still holds secrets after ${MAX_PASSES} passes`);
}

/** For messages and logs. It never throws: a text it cannot vouch for is redacted whole. */
export function scrubText(text: string): string {
  try {
    return String(scrub(text, { type: "", identifier: "" }));
  } catch {
    return REDACTED;
  }
}

/**
 * The identifier, with any part that has a secret's shape replaced by a marker that keeps identifiers distinct.
 * Names are not judged: `secret:db-password` is the name of a secret and not one.
 */
export function scrubIdentifier(context: ScrubContext): string {
  return scrubShapes(
    context.identifier,
    (secret) => `[REDACTED-${createHash("sha256").update(secret).digest("hex").slice(0, 12)}]`,
  );
}
