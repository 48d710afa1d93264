import { isObject, type Json, type JsonObject } from "../../json.js";
import { isPairName, isPairValue, type Verdict, verdictOf } from "./names.js";

export interface ScrubContext {
  /** The provider's name for the type, in any case: `AWS::SSM::Parameter`, `k8s.io/Secret`. */
  type: string;
  /** The resource's own identifier. */
  identifier: string;
}

/** Members that hold a secret in one type under a name that does not tell. */
const PAYLOADS: readonly (readonly [type: RegExp, member: RegExp])[] = [
  [/^k8s\.io\/secret$/i, /^(?:data|stringData)$/],
  [/^aws::apigateway::(?:apikey|usageplankey)$/i, /^value$/i],
  [/^aws::appsync::apikey$/i, /^(?:apikey|apikeyid|id|value)$/i],
  [/^aws::secretsmanager::/i, /^secret(?:string|binary)$/i],
  [/^secretmanager\.googleapis\.com\//i, /^payload$/],
  [/^runtimeconfig\.googleapis\.com\/variable$/i, /^(?:value|text)$/],
  [/^microsoft\.(?:keyvault\/vaults\/secrets|automation\/automationaccounts\/variables)$/i, /^value$/i],
];
const CONDITION_OPERATOR = /^(?:For\w+:)?(?:String|Arn|Numeric|Date|Bool|Null|Binary|(?:Not)?IpAddress)/;
const SECURE_TYPE = /^(?:secure(?:string|object)|secret_?(?:text|string))$/i;
const SECURE_FLAG = /^(?:(?:is_?)?(?:secret|secured?|sensitive)|noecho)$/i;
const STRENGTH: readonly Verdict[] = ["payload", "secret", "scalar", "cipher", "primary", "doubtful", "userData"];

/** Judges the members of a resource's objects by their name, their neighbours and the resource's type. */
export class Members {
  readonly #payload: RegExp | undefined;
  readonly #azure: boolean;
  /** A parameter's name, for a document that leaves it out. */
  readonly #parameter: string | undefined;
  readonly isKubernetesSecret: boolean;

  constructor({ type, identifier }: ScrubContext) {
    this.#payload = PAYLOADS.find(([types]) => types.test(type))?.[1];
    this.#azure = /^microsoft\./i.test(type);
    this.#parameter = /^aws::ssm::parameter$/i.test(type) ? identifier : undefined;
    this.isKubernetesSecret = /^k8s\.io\/secret$/i.test(type);
  }

  /** `parent` is the name that `object` stands under, and `inherited` the verdict on that. */
  verdict(object: JsonObject, name: string, parent: string, inherited: Verdict): Verdict {
    if (inherited === "payload" || this.#isPayload(object, name, parent)) return "payload";
    const paired = mayBePairValue(name) && isPairValue(name);
    let verdict = paired ? this.#pairVerdict(object, name, parent) : verdictOf(name);
    if (verdict === "plain" && inherited === "plain") return verdict;
    if (verdict === "reference" || isHarmlessHere(object, name, parent)) return "plain";
    if (verdict === "primary" && this.#azure) verdict = "secret";
    // `UserData: { "Fn::Base64": … }` and `customData: { value: … }` pass their verdict down.
    if (inherited === "userData" && verdict === "plain" && (paired || name.startsWith("Fn::"))) return inherited;
    return inherited === "secret" && verdict !== "payload" ? inherited : verdict;
  }

  #isPayload(object: JsonObject, name: string, parent: string): boolean {
    const named = this.#payload?.test(name) || ((name === "data" || name === "stringData") && object.kind === "Secret");
    if (!named || /^(?:tags|labels)$/i.test(parent)) return false;
    // Cloud Asset wraps the whole object in a member that is also called `data`.
    const value = object[name];
    return !(isObject(value) && isObject(value.metadata));
  }

  #pairVerdict(object: JsonObject, name: string, parent: string): Verdict {
    const verdicts = this.#parameter !== undefined && !/^tags$/i.test(parent) ? [verdictOf(this.#parameter)] : [];
    let stored = false;
    for (const sibling of Object.keys(object)) {
      const value = object[sibling];
      if (value === true && SECURE_FLAG.test(sibling)) return "secret";
      if (typeof value !== "string" || sibling === name) continue;
      if (isPairName(sibling)) verdicts.push(verdictOf(value));
      else if (sibling.toLowerCase() === "type") {
        if (SECURE_TYPE.test(value)) return "secret";
        // CodeBuild: the value names the place where the secret is kept.
        stored = value === "PARAMETER_STORE" || value === "SECRETS_MANAGER";
      }
    }
    if (stored) return "reference";
    return STRENGTH.find((verdict) => verdicts.includes(verdict)) ?? "plain";
  }
}

/** The verdict on an element of a list, which may be the value of the flag before it: `["--password", "x"]`. */
export function elementVerdict(list: readonly Json[], index: number, inherited: Verdict): Verdict {
  const flag = index > 0 ? list[index - 1] : undefined;
  const value = list[index];
  if (inherited === "secret" || inherited === "payload") return inherited;
  if (typeof flag !== "string" || flag[0] !== "-" || (typeof value === "string" && value.startsWith("--"))) {
    return inherited;
  }
  if (/^-[paP]$/.test(flag)) return takesShortPassword(list, flag) ? "secret" : inherited;
  const verdict = /^[\w.-]+$/.test(flag) ? verdictOf(flag) : "plain";
  return verdict === "plain" || verdict === "reference" ? inherited : verdict;
}

/** `["mysql", "-pX"]`: the password is glued to its flag. */
export function isGluedPassword(list: readonly Json[], value: Json): boolean {
  return typeof value === "string" && /^-p[^$]/.test(value) && runs(list, /(?:^|\/)(?:mysql|mariadb)[a-z-]*$/);
}

function takesShortPassword(list: readonly Json[], flag: string): boolean {
  return runs(list, flag === "-a" ? /redis-cli$/ : flag === "-P" ? /sqlcmd$/ : /(?:sshpass|^login|mongo|mongosh)$/);
}

function runs(list: readonly Json[], program: RegExp): boolean {
  return list.slice(0, 3).some((word) => typeof word === "string" && word.length < 200 && program.test(word));
}

/** A test of the last letter, which spares most names a regular expression. */
function mayBePairValue(name: string): boolean {
  const last = name.charCodeAt(name.length - 1) | 0x20;
  return last === 0x65 || last === 0x73;
}

function isHarmlessHere(object: JsonObject, name: string, parent: string): boolean {
  if (name.includes(":") && CONDITION_OPERATOR.test(parent)) return true;
  if (parent === "permissions") return Array.isArray(object[name]) && /^(?:secrets|keys)$/.test(name);
  if (/^tokens$/i.test(name)) return /^dkim/i.test(parent);
  // Google Cloud names a secret as `{ secret, version }`.
  if (name === "secret") return "projectId" in object || /^secretKeyRef$/.test(parent);
  if (name !== "Key" && name !== "key") return false;
  return ["Value", "value", "Values", "values", "Bucket", "bucket", "path", "projectId"].some((one) => one in object);
}
