import type { Inputs } from "../../analysis.js";
import { type Asset, type Estate, type Lookup, lookup } from "../../estate.js";
import { evaluate, evaluateInside, type Verdict } from "../policy/evaluate.js";
import { allowing, Layer, NO_POLICY, type Statement, statementsOf } from "../policy/policy.js";
import type { Caller, Resource } from "../policy/request.js";
import { BUCKET_INPUTS, Buckets } from "./buckets.js";
import { isDescribed, tagsOf } from "./described.js";
import type { Organizations } from "./organizations.js";
import { type Probe, TARGET_TYPES, type TargetType } from "./target-types.js";

export const POLICY_KINDS = Object.values(TARGET_TYPES).flatMap(({ policyRecord }) => policyRecord?.[0] ?? []);

export const TARGET_INPUTS: Inputs = {
  ...Object.fromEntries(Object.keys(TARGET_TYPES).map((kind) => [kind, ["arn", "config", "enrichment_status"]])),
  ...Object.fromEntries(POLICY_KINDS.map((kind) => [kind, ["config"]])),
  ...BUCKET_INPUTS,
  aws_kms_grant: ["granteeprincipal", "operations", "config", "_record"],
};

export interface Target extends Resource {
  readonly asset: Asset;
  readonly probes: readonly Probe[];
  /** What was not collected, and may grant more. */
  readonly missing: readonly string[];
  /** The same for what may keep the public out. */
  readonly assumedForOthers: readonly string[];
}

const stranger = (type: Caller["type"]): Caller => {
  return { type, arn: "*", account: "", identity: NO_POLICY, limits: [], assumed: [] };
};
export const [ANYONE, WORLD] = [stranger("anyone"), stranger("world")];

export function verdictOn(resource: Resource, { action, inside }: Probe, caller: Caller): Verdict {
  return (inside ? evaluateInside : evaluate)({ caller, action, resource, arn: resource.arn });
}

/** An account's data stores and roles, each with all that it says about who may use it. */
export class Targets {
  readonly all: readonly Target[];
  private readonly records: Lookup<Asset>;
  private readonly grants: Lookup<Asset>;
  private readonly buckets: Buckets;

  constructor(
    private readonly estate: Estate,
    private readonly organizations: Organizations,
  ) {
    this.records = lookup(estate.own(...POLICY_KINDS), (record) => `${record.kind} ${policyKey(record)}`);
    this.grants = lookup(estate.own("aws_kms_grant"), ({ identifier }) => identifier.split("|")[0]?.split("/").at(-1));
    this.buckets = new Buckets(estate);
    this.all = Object.entries(TARGET_TYPES).flatMap(([kind, type]) =>
      estate.own(kind).map((asset) => this.target(asset, type)),
    );
  }

  private target(asset: Asset, type: TargetType): Target {
    const { account, kind, region, config } = asset;
    const arn = arnOf(asset, type);
    const { statements, missing } = this.policyOf(asset, type);
    const { organization, forResources, assumed } = this.organizations.of(account);
    const target: Target = {
      ...{ asset, account, organization, missing, assumed, arn: arn ?? "", assumedForOthers: [] },
      probes: arn === undefined ? [] : type.probes,
      region: region === "global" ? undefined : region,
      // A bucket's tags count only where its owner has switched that on.
      tags: kind === "aws_s3_bucket" && config.at("AbacStatus").text !== "Enabled" ? undefined : tagsOf(asset),
      policy: new Layer([...statements, ...this.grantsOn(asset)]),
      limits: forResources,
      isGuarded: type.isGuarded === true && (missing.length === 0 || kind === "aws_iam_role"),
      // A key of AWS's own admits the whole account, but only through its service.
      absentKeys: config.at("KeyPolicy").parsed.at("Id").text?.startsWith("auto-") ? ["kms:viaservice"] : undefined,
    };
    if (kind !== "aws_s3_bucket") return target;
    const isPublic = () => target.probes.some((probe) => verdictOn(target, probe, WORLD).verdict !== "denied");
    return { ...target, ...this.buckets.guardsOf(asset, statements, isPublic) };
  }

  private policyOf(asset: Asset, type: TargetType): { statements: Statement[]; missing: string[] } {
    const { policyName = "resource policy", policy, policyRecord: [kind, member = ""] = [] } = type;
    const records = kind ? this.records(`${kind} ${policyKey(asset)}`) : [];
    const documents = [...(policy?.(asset.config) ?? []), ...records.map(({ config }) => config.at(member))];
    const given = documents.filter(({ exists }) => exists);
    const hasNone = kind
      ? records.length === 0 && this.estate.wasListed(kind)
      : policy === undefined || (!type.isGuarded && isDescribed(asset));
    return {
      statements: given.flatMap((document) => statementsOf(policyName, document)),
      missing: given.length > 0 || hasNone ? [] : [`its ${policyName}`],
    };
  }

  private grantsOn({ kind, uid }: Asset): Statement[] {
    return (kind === "aws_kms_key" ? this.grants(uid.split("/").at(-1)) : []).map((grant) => {
      const actions = grant.field("operations").texts.map((operation) => `kms:${operation}`);
      const statement = allowing(`grant ${grant.name}`, grant.field("granteeprincipal").text ?? "", actions);
      const conditions = grant.config.at("Constraints").entries.map(([key, { entries }]) => {
        return { operator: "Constraint", key, values: entries.map(([name, { text }]) => `${name}=${text}`) };
      });
      return { ...statement, conditions };
    });
  }
}

function arnOf(asset: Asset, { path, alias, probes }: TargetType): string | undefined {
  const { region, account, config, uid, id } = asset;
  const partition = region.startsWith("cn-") ? "aws-cn" : region.startsWith("us-gov-") ? "aws-us-gov" : "aws";
  const ending = (end?: string) =>
    end && `arn:${partition}:${probes[0]?.action.split(":")[0]}:${region}:${account}:${end}`;
  return alias ? ending(alias(config)) : (asset.field("arn").text ?? ending(path?.(keyIn(uid))) ?? id);
}

/** What a resource and its policy record have in common. A queue is keyed by its name, and its policy by its URL. */
function policyKey({ kind, uid, region }: Asset): string {
  return kind.startsWith("aws_sqs_") ? `${region} ${uid.slice(uid.lastIndexOf("/") + 1)}` : keyIn(uid);
}

/** What follows the type in a uid. */
function keyIn(uid: string): string {
  return uid.split("/").slice(4).join("/");
}
