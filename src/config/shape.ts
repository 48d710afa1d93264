import { z } from "zod";
import { awsSettings } from "../providers/aws/live/settings.js";
import { azureSettings } from "../providers/azure/live/settings.js";
import { gcpSettings } from "../providers/gcp/live/settings.js";
import { calls, count, list, seconds, some, text } from "../providers/live/settings.js";

export const configShape = z.strictObject({
  ...calls,
  parallel_accounts: count(1, 64).optional(),
  lease_wait: seconds(0).optional(),
  history_days: count(0, 36_500).optional(),
  schema: list(text).optional(),
  sources: some(
    z.discriminatedUnion("cloud", [awsSettings, gcpSettings, azureSettings], { error: "must be aws, gcp or azure" }),
  ).default([]),
});

/** Every key, at any level. */
export const KEYS = [configShape, awsSettings, gcpSettings, azureSettings]
  .flatMap(({ shape }): z.ZodType[] => [z.object(shape), ...Object.values(shape)])
  .map((entry) => (entry instanceof z.ZodOptional ? entry.unwrap() : entry))
  .flatMap((entry) => (entry instanceof z.ZodObject ? Object.keys(entry.shape) : []));

/** `userKinds` are what the files of `schema` declare. */
export type Config = z.infer<typeof configShape> & { userKinds?: string };
export type SourceConfig = Config["sources"][number];
