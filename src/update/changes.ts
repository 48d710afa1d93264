import { isDeepStrictEqual } from "node:util";
import { REDACTED, type ScrubContext, scrub, scrubText } from "../ingest/scrub/scrub.js";
import { isObject, type Json, valueAt } from "../json.js";

/** A value that is absent has no member here. */
export type Change = { readonly path: string; readonly before?: Json; readonly after?: Json };

type Keys = readonly string[];

/** Lists of another length differ as wholes. */
function differences(before: Json | undefined, after: Json | undefined, keys: Keys = []): Keys[] {
  if (isDeepStrictEqual(before, after)) return [];
  const areAlike =
    (isObject(before) && isObject(after)) ||
    (Array.isArray(before) && Array.isArray(after) && before.length === after.length);
  if (!areAlike) return [keys];
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...names].flatMap((key) => differences(valueAt(before, [key]), valueAt(after, [key]), [...keys, key]));
}

const pointerOf = (keys: Keys) => keys.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
const keysOf = (pointer: string) =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/** Found in the real documents, so that a changed secret shows as a change, and shown from the scrubbed ones. */
export function changesBetween(before: Json, after: Json, context: ScrubContext): Change[] {
  const [was, is] = [before, after].map((document) => ({ document, clean: scrub(document, context) }));
  return differences(before, after).map((keys) => {
    const shown = (side: typeof was) => {
      const real = valueAt(side?.document, keys);
      return real === undefined || real === null ? real : (valueAt(side?.clean, keys) ?? REDACTED);
    };
    return { path: scrubText(pointerOf(keys)), before: shown(was), after: shown(is) };
  });
}

/** Whether the documents differ at a path, in which `*` is any element or key. */
export function differAt(before: Json, after: Json, pointer: string): boolean {
  const all = (document: Json) =>
    keysOf(pointer).reduce<Json[]>(
      (values, key) =>
        values.flatMap((one) =>
          (key === "*" && typeof one === "object" && one ? Object.values(one) : [valueAt(one, [key])]).filter(
            (inner) => inner !== undefined,
          ),
        ),
      [document],
    );
  return !isDeepStrictEqual(all(before), all(after));
}

export function isWithin(path: string, outer: string): boolean {
  const keys = keysOf(path);
  return keysOf(outer).every((key, index) => index < keys.length && (key === "*" || key === keys[index]));
}

/** A provider's message may quote a secret of the documents without saying what it is. */
export function withoutSecretsOf(message: string, documents: readonly Json[], context: ScrubContext): string {
  const secrets = documents.flatMap((document) =>
    differences(document, scrub(document, context)).map((keys) => valueAt(document, keys)),
  );
  const texts = secrets.flatMap((secret) =>
    typeof secret === "string" && secret !== "" ? [secret, JSON.stringify(secret).slice(1, -1)] : [],
  );
  // One secret may be the start of another.
  texts.sort((a, b) => b.length - a.length);
  return scrubText(texts.reduce((text, secret) => text.replaceAll(secret, REDACTED), message));
}
