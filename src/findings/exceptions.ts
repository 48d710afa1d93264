import { z } from "zod";
import { oneOrMore, YamlSource } from "../config/yaml.js";
import type { Graph } from "../graph/graph.js";
import { list, text } from "../providers/live/settings.js";
import type { Verdict } from "./finding.js";
import { resourcesNamed } from "./resources.js";

const DAY = 86_400_000;

export const exceptionShape = z.strictObject({
  resource: text,
  reason: text,
  expires: z.union([z.iso.date(), z.iso.datetime({ offset: true })], {
    error: ({ input }) =>
      input === undefined ? "is missing" : "must be a day, such as 2030-01-31, or a time with its zone",
  }),
  check: oneOrMore(text).optional(),
  account: text.optional(),
});
export const EXCEPTION_KEYS = ["exceptions", ...Object.keys(exceptionShape.shape)];

/** `place` is its file and line. */
export type Exception = z.infer<typeof exceptionShape> & { readonly place: string };

export async function readExceptions(file: string): Promise<Exception[]> {
  const source = await YamlSource.read(file, "Correct the file; docs/checks.md lists the keys of an exception.");
  const isBare = Array.isArray(source.content);
  const all = isBare
    ? source.parse(list(exceptionShape), EXCEPTION_KEYS)
    : source.parse(z.strictObject({ exceptions: list(exceptionShape).default([]) }), EXCEPTION_KEYS).exceptions;
  return all.map((one, index) => ({ ...one, place: source.placeOf(isBare ? [index] : ["exceptions", index]) }));
}

/** A day counts to its end, in UTC. */
function hasExpired({ expires }: Exception, now: Date): boolean {
  return Date.parse(expires) + (expires.includes("T") ? 0 : DAY) <= now.getTime();
}

/** Gives the function that marks the verdicts which an exception covers. */
export async function excepting(
  graph: Graph,
  exceptions: readonly Exception[],
  now: Date,
  warn: (message: string) => void,
): Promise<(verdict: Verdict) => Verdict> {
  const named = await resourcesNamed(
    graph,
    exceptions.map(({ resource }) => resource),
  );
  const byResource = new Map<string, Exception[]>();
  for (const exception of exceptions) {
    const { place, account, expires } = exception;
    const found = (named.get(exception.resource) ?? []).filter(
      (one) => account === undefined || one.account === account,
    );
    if (hasExpired(exception, now)) warn(`${place}: this exception expired on ${expires}, and no longer counts.`);
    else if (found.length === 0) warn(`${place}: this exception names no resource of the graph.`);
    else if (new Set(found.map((one) => one.account)).size > 1) {
      warn(`${place}: this exception names resources of several accounts, and so does not count. Give it an account.`);
    } else for (const { resource } of found) byResource.set(resource, [...(byResource.get(resource) ?? []), exception]);
  }
  return (verdict) => {
    const covering = byResource.get(verdict.resource)?.find(({ check }) => check?.includes(verdict.rule) ?? true);
    if (covering === undefined || verdict.state !== "open") return verdict;
    return { ...verdict, state: "excepted", exception: { reason: covering.reason, expires: covering.expires } };
  };
}
