import { z } from "zod";
import { readUserKinds } from "../catalog/user-kinds.js";
import { crossCheck } from "./cross-check.js";
import { type Config, configShape, KEYS } from "./shape.js";
import { beside, readText } from "./text-file.js";
import { expand, type Fault, faultsOf, YamlSource } from "./yaml.js";

/**
 * Reads sextant.yaml. Sources of other clouds than `clouds` are dropped unread, so that they need no environment; with
 * "none", all are.
 */
export async function readConfig(
  file: string,
  env: NodeJS.ProcessEnv,
  clouds: readonly string[] | "none" = [],
): Promise<Config> {
  const source = await YamlSource.read(file, "Correct the file; docs/sync.md lists its keys.");
  const faults: Fault[] = [];
  const { content, places } = ofClouds(source.content, clouds);
  const parsed = configShape.safeParse(expand(content, [], env, faults), { reportInput: true });
  if (faults.length === 0 && parsed.success) {
    const config = await withUserKinds(parsed.data, file);
    faults.push(...crossCheck(config));
    if (faults.length === 0) return config;
  } else if (faults.length === 0) {
    const issues = parsed.error?.issues ?? [];
    faults.push(...issues.flatMap((issue) => faultsOf(issue, KEYS, "another level, or to another cloud")));
  }

  throw source.error(
    faults.map(({ path, problem }) => {
      const [top, index, ...rest] = path;
      const isSource = top === "sources" && typeof index === "number";
      return { path: isSource ? [top, places[index] ?? index, ...rest] : path, problem };
    }),
  );
}

async function withUserKinds(config: Config, file: string): Promise<Config> {
  if (config.schema === undefined) return config;
  const names = config.schema.map((name) => beside(file, name));
  const files = await Promise.all(names.map(async (name) => ({ name, text: await readText(name) })));
  return { ...config, userKinds: readUserKinds(files) };
}

const withSources = z.looseObject({ sources: z.array(z.unknown()).default([]) });
const withCloud = z.looseObject({ cloud: z.enum(["aws", "gcp", "azure"]) });

/** `places` gives the index in the file of each source that stays. A cloud that has none gets its defaults. */
function ofClouds(content: unknown, clouds: readonly string[] | "none"): { content: unknown; places: number[] } {
  const { data } = withSources.safeParse(content);
  if (data === undefined || clouds.length === 0) return { content, places: [] };
  if (clouds === "none") return { content: { schema: data.schema, history_days: data.history_days }, places: [] };
  const cloudOf = data.sources.map((source) => withCloud.safeParse(source).data?.cloud);
  const places = [...cloudOf.keys()].filter((index) => cloudOf[index] === undefined || clouds.includes(cloudOf[index]));
  const unnamed = clouds.filter((cloud) => !cloudOf.some((one) => one === cloud)).map((cloud) => ({ cloud }));
  return { content: { ...data, sources: [...places.map((index) => data.sources[index]), ...unnamed] }, places };
}
