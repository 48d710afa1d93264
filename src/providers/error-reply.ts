import { isObject, type JsonObject, textOf } from "../json.js";

/** Says what is wrong if the value is a provider's error reply. Gives codes only: a message may quote anything. */
export function describeErrorReply(value: JsonObject): string | undefined {
  const error = value.Error ?? value.error ?? (textOf(value.__type) ? { code: value.__type ?? null } : undefined);
  if (!isObject(error)) return undefined;
  const details = Array.isArray(error.details) ? error.details.filter(isObject) : [];
  const codes = [error.Code, error.code, error.status, ...details.map(({ code }) => code)]
    .map((code) => textOf(code)?.split("#").at(-1))
    .filter((code) => code !== undefined && /^[A-Za-z_.]{1,64}$/.test(code));
  return `this is the provider's error reply${codes.length > 0 ? ` (${codes.join(", ")})` : ""}, not a resource`;
}
