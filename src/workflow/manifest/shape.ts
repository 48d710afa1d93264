import { z } from "zod";
import { LIVE_CLOUDS } from "../../catalog/kind.js";
import { identifier } from "../../checks/read.js";
import { oneOf, oneOrMore } from "../../config/yaml.js";
import { SEVERITIES } from "../../limits.js";
import { count, list, location, seconds, text } from "../../providers/live/settings.js";

export const EVENTS = ["new", "resolved", "open", "failure"] as const;
const PARAMETER_TYPES = ["string", "notification_target", "slack_channel", "resource_exception"] as const;

const keys = new Set<string>();

/** An entry with these keys and no others. `short` makes the keys of one that is written as a value or a list. */
function entry<T extends z.ZodRawShape>(shape: T, short?: (given: unknown) => unknown) {
  for (const key of Object.keys(shape)) keys.add(key);
  return z.preprocess((given) => {
    if (given === null || given === "") return {};
    return short && (typeof given === "string" || Array.isArray(given)) ? short(given) : given;
  }, z.strictObject(shape));
}

const texts = oneOrMore(text);
const patterns = texts.optional();

const github = entry({
  organization: text.optional(),
  name: text.optional(),
  push: entry({ branches: patterns, branches_ignore: patterns, tags: patterns, tags_ignore: patterns }).optional(),
  pull_request: entry({ types: patterns, branches: patterns, branches_ignore: patterns }).optional(),
});

const parameter = entry(
  {
    type: oneOf(PARAMETER_TYPES).default("string"),
    description: z.string().optional(),
    value: z.union([z.string(), z.array(z.string())], {
      error: ({ input }) => (input === undefined ? "is missing" : "must be text, or a list of texts"),
    }),
  },
  (value) => ({ value }),
);
const parameters = z.record(z.string(), parameter).optional();

const policy = {
  input: entry({ schema: text.optional(), search: text.optional() }).optional(),
  rego: text.optional(),
  typescript: text.optional(),
  uses: text.optional(),
  with: parameters,
  timeout: seconds(0.1).optional(),
};

const address = entry({ url: text, headers: z.record(z.string(), text).optional() }, (url) => ({ url }));
const isFile = (name: unknown) => /\.ya?ml$|\//i.test(String(name));

const job = entry({
  id: identifier,
  name: text.optional(),
  sync: entry(
    {
      clouds: oneOrMore(oneOf(LIVE_CLOUDS)).optional(),
      config: text.optional(),
      regions: oneOrMore(location).optional(),
    },
    (clouds) => ({ clouds }),
  ).optional(),
  check: entry(
    {
      files: texts.optional(),
      ids: texts.optional(),
      severity: oneOf(SEVERITIES).optional(),
      accounts: texts.optional(),
    },
    (names) => ([names].flat().every(isFile) ? { files: names } : { ids: names }),
  ).optional(),
  decide: entry({ ...policy, severity: oneOf(SEVERITIES).optional() }).optional(),
  with: parameters,
  exceptions: text.optional(),
  notify: entry({
    ...policy,
    webhook: oneOrMore(address).optional(),
    slack: oneOrMore(address).optional(),
    on: oneOrMore(oneOf(EVENTS)).default(["new", "resolved"]),
    retries: count(0, 20).default(4),
    backoff: seconds(0).default(1),
  }).optional(),
});

export const manifestShape = entry({
  version: z.literal("0.1.0", { error: "must be 0.1.0" }),
  id: identifier,
  name: text.optional(),
  triggers: entry({
    schedule: oneOrMore(entry({ cron: text }, (cron) => ({ cron }))).optional(),
    github: oneOrMore(github).optional(),
  }).optional(),
  jobs: list(job).min(1, "must not be empty"),
});

export const KEYS = [...keys];

export type JobEntry = z.infer<typeof job>;
export type PolicyEntry = z.infer<z.ZodObject<typeof policy>>;
export type Parameters = NonNullable<z.infer<typeof parameters>>;
export type GithubTrigger = z.infer<typeof github>;
