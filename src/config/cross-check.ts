import { Catalog } from "../catalog/catalog.js";
import { nearest } from "../catalog/nearest.js";
import { schemaWith } from "../catalog/user-kinds.js";
import type { Config, SourceConfig } from "./shape.js";
import type { Fault } from "./yaml.js";

/** Keys of a source that say the same thing in two ways. */
const EXCLUSIVE = [
  ["profiles", "credentials"],
  ["key_file", "access_token"],
  ["credentials", "access_token"],
  ["subscriptions", "management_group"],
] as const;

/** A type that the schema lacks has a kind and a label all the same, so names of these forms cannot be checked. */
const UNDECLARED = {
  aws: /^(aws_\w+|AWS[A-Z]\w+|\w+::\w+::\w+|[\w-]+:[\w/-]+)$/,
  gcp: /^((gcp|kubernetes)_\w+|(GCP|Kubernetes)[A-Z]\w+|[\w.-]+\/\w+)$/,
  azure: /^(azure_\w+|Azure[A-Z]\w+|[\w.]+(\/\w+)+)$/,
} as const;

/** What is wrong with a configuration whose entries each have the right shape. */
export function crossCheck({ sources, userKinds = "" }: Config): Fault[] {
  const catalog = new Catalog([], [], schemaWith(userKinds));
  return sources.flatMap((source, index) =>
    [...exclusions(source), ...unknownKinds(source, catalog)].map(({ path, problem }) => ({
      path: ["sources", index, ...path],
      problem,
    })),
  );
}

function exclusions(source: SourceConfig): Fault[] {
  return EXCLUSIVE.filter((keys) => keys.every((key) => key in source)).map(([first, second]) => ({
    path: [second],
    problem: `${first} and ${second} exclude each other; make them two sources`,
  }));
}

function unknownKinds(source: SourceConfig, catalog: Catalog): Fault[] {
  const names = [
    ...catalog.baseNames,
    ...catalog.kinds.filter(({ cloud }) => cloud === source.cloud).map(({ name }) => name),
  ];
  return (["kinds", "skip_kinds"] as const).flatMap((key) =>
    (source[key] ?? []).flatMap((name, index) => {
      if (UNDECLARED[source.cloud].test(name) || catalog.matching(name)?.some(({ cloud }) => cloud === source.cloud))
        return [];
      const [close] = nearest(
        name,
        names.filter((one) => one !== name),
      );
      const problem = `entry ${index + 1} of ${key} is no kind, label or type of ${source.cloud}`;
      return {
        path: [key, index],
        problem: close ? `${problem}. Did you mean ${close}` : `${problem}; see \`sextant kinds\``,
      };
    }),
  );
}
