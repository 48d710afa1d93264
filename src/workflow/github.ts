import { z } from "zod";
import type { GithubTrigger } from "./manifest/shape.js";

export const deliveryShape = z.object({
  repository: z.object({
    name: z.string(),
    default_branch: z.string().optional(),
    owner: z.object({ login: z.string().optional(), name: z.string().nullish() }).optional(),
  }),
  organization: z.object({ login: z.string() }).optional(),
  ref: z.string().optional(),
  action: z.string().optional(),
  pull_request: z.object({ base: z.object({ ref: z.string() }) }).optional(),
});
export type Delivery = z.infer<typeof deliveryShape>;

/** Whether every filter of the trigger lets the event through. */
export function isTriggered(trigger: GithubTrigger, event: string, delivery: Delivery): boolean {
  const { repository, organization, ref = "", action = "", pull_request } = delivery;
  // GitHub ignores the case of these names.
  const isNamed = (wanted: string | undefined, name: string | null | undefined) =>
    wanted === undefined || wanted.toLowerCase() === name?.toLowerCase();
  const owner = organization?.login ?? repository.owner?.login ?? repository.owner?.name;
  if (!isNamed(trigger.organization, owner) || !isNamed(trigger.name, repository.name)) return false;

  const passes = (name: string | undefined, only?: string[], ignored?: string[], defaultBranch?: string) => {
    const fits = (pattern: string) =>
      name !== undefined && (pattern === ":default_branch" ? name === defaultBranch : matches(pattern, name));
    return (only?.some(fits) ?? true) && !ignored?.some(fits);
  };
  if (event === "push" && trigger.push) {
    const { branches, branches_ignore, tags, tags_ignore } = trigger.push;
    const [branch, tag] = [/^refs\/heads\/(.+)/s.exec(ref)?.[1], /^refs\/tags\/(.+)/s.exec(ref)?.[1]];
    return passes(branch, branches, branches_ignore, repository.default_branch) && passes(tag, tags, tags_ignore);
  }
  if (event !== "pull_request" || !trigger.pull_request) return false;
  const { types, branches, branches_ignore } = trigger.pull_request;
  return (
    (types?.includes(action) ?? true) &&
    passes(pull_request?.base.ref, branches, branches_ignore, repository.default_branch)
  );
}

/** `*` is one or more characters but no `/`, and `**` any. A longer odd run is any that do not end in `/`. */
export function matches(pattern: string, name: string): boolean {
  // The places in the name at which the pattern so far can end. A regular expression could take exponential time.
  let ends = [0];
  for (const piece of pattern.match(/\*+|[^*]+/g) ?? []) {
    const fits = (from: number, to: number) => {
      if (!piece.startsWith("*")) return to - from === piece.length && name.startsWith(piece, from);
      if (piece.length === 1) return to > from && name.lastIndexOf("/", to - 1) < from;
      return to > from && (piece.length % 2 === 0 || name[to - 1] !== "/");
    };
    ends = Array.from({ length: name.length + 1 }, (_, to) => to).filter((to) => ends.some((from) => fits(from, to)));
  }
  return ends.includes(name.length);
}
