import { capitalise } from "../catalog/derive.js";
import type { Cloud, Kind } from "../catalog/kind.js";

/** Each cloud's field of the query, its field for accounts, and their kind. */
export const ROOTS = {
  aws: { field: "aws", type: "AWS", accounts: ["accounts", "aws_account"] },
  gcp: { field: "googleCloud", type: "GoogleCloud", accounts: ["projects", "gcp_project"] },
  azure: { field: "azure", type: "Azure", accounts: ["subscriptions", "azure_subscription"] },
  kubernetes: { field: "kubernetes", type: "Kubernetes", accounts: undefined },
  oci: { field: "oci", type: "OCI", accounts: undefined },
} as const satisfies Record<Cloud, unknown>;

const SERVICE_NAMES: ReadonlyMap<string, string> = new Map([
  ["gcp compute", "computeEngine"],
  ["azure containerregistry", "containerRegistry"],
  ["azure containerservice", "containerService"],
  ["azure documentdb", "cosmosDb"],
  ["azure keyvault", "keyVault"],
  ["azure managedidentity", "managedIdentity"],
  ["azure dbformysql", "mysql"],
  ["azure dbforpostgresql", "postgresql"],
]);

export function camelCase(name: string): string {
  const words = name.match(/[A-Za-z0-9]+/g) ?? [];
  const joined = words.map((word, index) => (index === 0 ? word : capitalise(word))).join("");
  return /^[A-Za-z]/.test(joined) ? joined : `_${joined}`;
}

/** `AWS::EC2::Instance` is of `ec2`, and `compute.googleapis.com/Disk` of `computeEngine`. */
export function serviceOf({ cloud, types: [type] }: Kind): string | undefined {
  const [word] = type?.replace(/^(AWS::|microsoft\.|google\.(cloud\.)?)/i, "").match(/[\w-]+/) ?? [];
  if (word === undefined || ROOTS[cloud].accounts === undefined) return undefined;
  const name = camelCase(word.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()));
  return SERVICE_NAMES.get(`${cloud} ${name}`) ?? name;
}

/** What a kind is called from within a service: `aws_ec2_instance` is `instance` in `ec2`, and `ec2Instance` elsewhere. */
export function nameWithin(service: string | undefined, { name, cloud }: Kind, from = cloud): string {
  const words = name.split("_").slice(from === cloud && name.startsWith(`${cloud}_`) ? 1 : 0);
  const said = words.findIndex((_, at) => words.slice(0, at).join("") === service?.toLowerCase());
  return camelCase(words.slice(Math.max(0, said)).join("_"));
}

export function plural(name: string): string {
  if (/(ss|us|as|x|ch|sh)$/.test(name)) return `${name}es`;
  return /s$/.test(name) ? name : name.replace(/(?<![aeiou])y$/, "ie").concat("s");
}

/** The first of the names that is free, or else the last with a number. */
export function freeName(taken: { has(name: string): boolean }, ...wanted: string[]): string {
  const last = wanted.at(-1);
  let name = wanted.find((one) => !taken.has(one));
  for (let number = 2; name === undefined; number++) if (!taken.has(`${last}${number}`)) name = `${last}${number}`;
  return name;
}
