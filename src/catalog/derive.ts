import type { Cloud, CloudSchema, Kind } from "./kind.js";

const LABEL_PREFIX = { aws: "AWS", gcp: "GCP", azure: "Azure", kubernetes: "Kubernetes", oci: "OCI" } as const;

/** The kind for a type that the schema lacks: `AWS::Athena::WorkGroup` is `aws_athena_work_group`. */
export function deriveKind(cloud: Cloud, type: string, schema: CloudSchema): Kind {
  const [service, things] = wordsOf(cloud, type);
  // Resource Explorer writes `ec2:thing` for a type that CloudFormation lacks.
  const spelling = cloud === "aws" ? type.replace(/^([\w-]+):(?!:)/, "AWS::$1::") : type;
  const category = schema.categories.find(({ types }) => new RegExp(types, "i").test(spelling))?.category;
  return {
    name: [cloud, ...service, ...things.map(snakeCase)].join("_").toLowerCase(),
    cloud,
    types: [type],
    labels: [LABEL_PREFIX[cloud] + [...service, ...things].map(capitalise).join("")],
    bases: ["resource"],
    category: cloud === "kubernetes" ? `k8s/${things.join("").toLowerCase()}` : (category ?? "other"),
    part: false,
    shared: false,
    declared: false,
    fields: schema.fields,
    keys: {},
    links: [],
    embeds: schema.embeds,
    derives: [],
    volatile: schema.volatile,
  };
}

/** A service's name stays one word, as in Fix (`aws_dynamodb_table`); the thing's name is split at its capitals. */
function wordsOf(cloud: Cloud, type: string): [service: string[], things: string[]] {
  const words = (text: string) => text.match(/[A-Za-z0-9]+/g) ?? [];
  switch (cloud) {
    case "aws": {
      const all = words(type.replace(/^AWS::/, ""));
      return [all.slice(0, -1), all.slice(-1)];
    }
    case "gcp": {
      const all = words(type.replace(/\.googleapis\.com|^google\.(cloud\.)?/, ""));
      return [all.slice(0, -1), all.slice(-1)];
    }
    case "kubernetes": {
      // The kinds of Kubernetes' own groups have distinct names. A custom resource keeps its group's.
      const all = words(type.replace(/^([\w-]+\.){0,2}k8s\.io\//, ""));
      return [all.slice(0, -1), all.slice(-1)];
    }
    case "oci":
      return [[], words(type)];
    case "azure":
      // Resource Graph writes types in lower case, so their capitals cannot be relied on.
      return [words(type.toLowerCase().replace(/^microsoft\./, "")), []];
  }
}

function snakeCase(word: string): string {
  return word.replace(/([a-z0-9])([A-Z])/g, "$1_$2").replace(/([A-Z])([A-Z][a-z])/g, "$1_$2");
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
