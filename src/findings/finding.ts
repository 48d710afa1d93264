import { type Json, type JsonObject, textAt } from "../json.js";
import type { Severity } from "../limits.js";

/** The resource that a finding is about. It is kept with the finding, which may outlive it. */
export type Subject = {
  /** Sextant's id. */
  readonly resource: string;
  /** These are null if a policy has named something that is not in the graph. */
  readonly kind: string | null;
  readonly id: string | null;
  readonly name: string | null;
  readonly cloud: string | null;
  readonly account: string | null;
  readonly region: string | null;
};

/** What one run of a check or policy says of one resource. */
export type Verdict = Subject & {
  /** The check's id, or the decision's kind. */
  readonly rule: string;
  /** Tells apart a policy's decisions of one kind about one resource. */
  readonly locator: string | null;
  readonly title: string;
  readonly severity: Severity;
  readonly detail: Json;
  readonly state: "open" | "excepted" | "allowed";
  readonly exception?: { readonly reason: string; readonly expires: string };
};

export type Finding = Omit<Verdict, "state"> & {
  readonly state: Verdict["state"] | "resolved";
  /** ISO times. They span the runs that have found it without a break. */
  readonly first_seen: string;
  readonly last_seen: string;
  /** The run before did not have it open. */
  readonly new: boolean;
};

export function subjectOf(result: JsonObject): Subject {
  const at = (path: string) => textAt(result, path) ?? null;
  const place = (level: string) => at(`ancestors.${level}.reported.id`);
  const { kinds } = result;
  return {
    resource: at("id") ?? "",
    kind: at("reported.kind"),
    id: at("reported.id"),
    name: at("reported.name"),
    cloud: place("cloud"),
    account: Array.isArray(kinds) && kinds.includes("account") ? at("reported.id") : place("account"),
    region: place("region"),
  };
}

export function nameOf({ name, id, resource }: Subject): string {
  return name ?? id ?? resource;
}
