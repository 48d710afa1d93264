import pLimit from "p-limit";
import { Catalog } from "../catalog/catalog.js";
import type { Cloud } from "../catalog/kind.js";
import { schemaWith } from "../catalog/user-kinds.js";
import type { Config, SourceConfig } from "../config/shape.js";
import { SextantError } from "../errors.js";
import { selectsKind, selectsRegion } from "../ingest/scopes/selection.js";
import { REGION_NAME } from "../providers/aws/arn.js";
import type { Filter } from "../providers/live/report.js";
import type { Source, SourceContext, Wanted } from "../providers/live/source.js";

const DEFAULTS = {
  aws: { concurrency: 16, timeout: 30, retries: 7, backoff: 0.2 },
  // Google's quotas are by the minute, which these pauses outlast.
  gcp: { concurrency: 4, timeout: 60, retries: 7, backoff: 1 },
  azure: { concurrency: 4, timeout: 60, retries: 7, backoff: 1 },
} as const;

export interface Configured {
  readonly source: Source;
  readonly filter: Filter;
}

/** What the command line says, over the configuration. */
export interface Overrides {
  readonly regions?: readonly string[];
  readonly timeout?: number;
  readonly retries?: number;
}

/** `file` is where the configuration is from. */
export function sourcesToSync(
  config: Config,
  file: string | undefined,
  regions: readonly string[] | undefined,
): Config {
  if (config.sources.length === 0) {
    throw new SextantError(
      "usage",
      `No cloud is named, and ${file ? `${file} has no sources` : "there is no sextant.yaml"}.`,
      "Name one, as in `sextant sync aws`, or list the sources in sextant.yaml.",
    );
  }
  if (regions?.length === 0) throw new SextantError("usage", "The list of regions is empty.", "Leave it out for all.");
  return regions ? forRegions(config, regions) : config;
}

/** The sources for a run that is limited to some regions. AWS's names tell which of them are its own. */
function forRegions(config: Config, regions: readonly string[]): Config {
  const misfit = regions.find((region) => !config.sources.some(({ cloud }) => isRegionOf(cloud, region)));
  if (misfit) {
    const clouds = [...new Set(config.sources.map(({ cloud }) => cloud))].join(" or ");
    throw new SextantError(
      "usage",
      `--region ${misfit} is no region of ${clouds}.`,
      "Give a name such as eu-west-1, europe-west1, westeurope or global.",
    );
  }
  return {
    ...config,
    sources: config.sources.filter(({ cloud }) => regions.some((region) => isRegionOf(cloud, region))),
  };
}

function isRegionOf(cloud: Cloud, region: string): boolean {
  // A zone's name would select nothing: resources go by their region.
  const isZone = /\d-?[a-z]$/.test(region) && region.includes("-");
  return region === "global" || (!isZone && REGION_NAME.test(region) === (cloud === "aws"));
}

export async function openSources(
  config: Config,
  overrides: Overrides,
  signal: AbortSignal,
  catalog = new Catalog([], [], schemaWith(config.userKinds ?? "")),
): Promise<Configured[]> {
  const all: Configured[] = [];
  for (const entry of config.sources) {
    const setting = (name: keyof typeof DEFAULTS.aws) => entry[name] ?? config[name] ?? DEFAULTS[entry.cloud][name];
    const { kinds, skip_kinds } = entry;
    const filter = {
      regions: overrides.regions?.filter((region) => isRegionOf(entry.cloud, region)) ?? entry.regions,
      kinds,
      skip_kinds,
      once: overrides.regions && true,
    };
    const calls = {
      limit: pLimit(setting("concurrency")),
      timeoutMillis: (overrides.timeout ?? setting("timeout")) * 1000,
      retries: overrides.retries ?? setting("retries"),
      backoffMillis: setting("backoff") * 1000,
      signal,
    };
    const sources = await sourcesOf(entry, { calls, wanted: wantedBy(filter, entry.cloud, catalog), env: process.env });
    all.push(...sources.map((source) => ({ source, filter })));
  }
  return all;
}

/** A cloud's SDK is loaded only when it is used. */
async function sourcesOf(entry: SourceConfig, context: SourceContext): Promise<Source[]> {
  switch (entry.cloud) {
    case "aws":
      return (await import("../providers/aws/live/source.js")).awsSources(entry, context);
    case "gcp":
      return (await import("../providers/gcp/live/source.js")).gcpSources(entry, context);
    case "azure":
      return (await import("../providers/azure/live/source.js")).azureSources(entry, context);
  }
}

function wantedBy(filter: Filter, cloud: Cloud, catalog: Catalog): Wanted {
  const types = new Map<string, boolean>();
  return {
    regions: filter.regions,
    region: (region) => selectsRegion(filter, region),
    type(type) {
      // Which of a type's kinds a resource is, only its document tells.
      const kindsOf = () => [
        ...catalog.kinds.filter((kind) => kind.types.includes(type)),
        catalog.forType(cloud, type, () => true),
      ];
      const wanted = types.get(type) ?? kindsOf().some((kind) => selectsKind(filter, kind));
      types.set(type, wanted);
      return wanted;
    },
  };
}
