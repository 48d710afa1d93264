import type { Cloud } from "../catalog/kind.js";
import type { JsonObject } from "../json.js";
import { type Place, placeOf } from "../providers/aws/cloud-control.js";
import { GLOBAL } from "../providers/aws/identity.js";
import { parseId } from "../providers/azure/ids.js";
import { clusterOf } from "../providers/kubernetes/names.js";
import { PROVIDERS } from "../providers/providers.js";
import type { AccountClaim, Origin, SourceRecord } from "../providers/record.js";
import type { Account, Accounts } from "./accounts.js";

type Claim = AccountClaim & { readonly cloud: Cloud };

/** What the records from one API are a listing of, within one account. */
interface Shown {
  readonly origin?: Origin;
  /** Every type that the API knows, and not only those in `types`. */
  allTypes: boolean;
  /** Some record is of a listing by type, so the others were fetched by type too. */
  byType: boolean;
  /** Only the regions in `regions`. */
  regional: boolean;
  readonly regions: Set<string>;
  /** Where each type was listed, by its name in lower case: in which regions, or under which parents. */
  readonly types: Map<string, Set<string>>;
}

/** What the files of an import are a listing of, within one account. */
export interface Covered {
  readonly shown: Shown[];
  /** Some record is of an export of IAM policies. */
  listsPolicies: boolean;
}

/** A stored resource that the files left out. */
export interface Candidate {
  readonly uid: string;
  readonly region: string;
  readonly type: string;
  readonly listedIn: readonly string[];
  readonly origins: readonly string[];
  /** Every API of its cloud gives it the same uid. */
  readonly keyedAlike: boolean;
}

/** Decides what `--complete` may delete: only what the files would have shown if it still existed. */
export class Coverage {
  private readonly claims = new Map<string, { claim: Claim; covered: Covered }>();

  constructor(private readonly flags: Place) {}

  addRecord({ cloud, facts, origin, standsFor, listedIn }: SourceRecord, onlyRegion: string | undefined): void {
    if (facts.account === undefined) return;
    const covered = this.of({ cloud, ...facts.account });
    if (standsFor === "itself") return;
    covered.listsPolicies ||= facts.iam_policy !== undefined;
    if (standsFor === "policies") return;

    const place =
      cloud === "aws" || cloud === "oci" ? (listedIn ?? facts.location) : parentOf(PROVIDERS[cloud].uid(facts));
    const shown = show(covered, origin, facts.type, place ?? "");
    shown.allTypes ||= standsFor === "account";
    shown.byType ||= origin === "cloud-control" && standsFor === "type";
    // A view of Resource Explorer shows only its own region, unless it is on the aggregator index. OCI's search always does.
    shown.regional ||=
      cloud === "oci" ||
      origin === "resource-explorer" ||
      (cloud === "aws" && (shown.byType || Boolean(onlyRegion ?? this.flags.region)));
  }

  addEmptyListing(page: JsonObject): void {
    const own = placeOf(page);
    if (typeof own === "string") return;
    const [id, region] = [own.account ?? this.flags.account, own.region ?? this.flags.region];
    if (id === undefined || region === undefined) return;
    const shown = show(this.of({ cloud: "aws", id }), "cloud-control", String(page.TypeName), region);
    shown.byType = true;
    shown.regional = true;
  }

  /** One entry an account. A project's records may have named it in several ways. */
  byAccount(directory: Accounts): Map<Account, Covered> {
    const accounts = new Map<string, [Account, Covered]>();
    for (const { claim, covered } of this.claims.values()) {
      const account = directory.resolve(claim.cloud, claim);
      const other = accounts.get(account.uid)?.[1];
      const shown = [...covered.shown, ...(other?.shown ?? [])];
      accounts.set(account.uid, [account, { shown, listsPolicies: covered.listsPolicies || !!other?.listsPolicies }]);
    }
    return new Map(accounts.values());
  }

  private of(claim: Claim): Covered {
    const key = `${claim.cloud} ${claim.id} ${claim.number}`;
    const covered = this.claims.get(key)?.covered ?? { shown: [], listsPolicies: false };
    this.claims.set(key, { claim, covered });
    return covered;
  }
}

function show(covered: Covered, origin: Origin | undefined, type: string, region: string): Shown {
  let shown = covered.shown.find((one) => one.origin === origin);
  if (shown === undefined) {
    shown = { origin, allTypes: false, byType: false, regional: false, regions: new Set(), types: new Map() };
    covered.shown.push(shown);
  }
  shown.regions.add(region);
  shown.types.set(type.toLowerCase(), (shown.types.get(type.toLowerCase()) ?? new Set<string>()).add(region));
  return shown;
}

/** Resource Manager lists the children of one resource at a time, and kubectl the objects of one namespace. */
function parentOf(uid: string): string | undefined {
  if (uid.startsWith("kubernetes/")) return clusterOf(uid)?.namespace;
  return uid.startsWith("azure/") ? parseId(uid.slice("azure".length))?.parent : undefined;
}

/** The output of `kubectl get -A` bears no mark. It is taken for that if it lists the namespaces, and has objects of several. */
function spansNamespaces(types: Shown["types"]): boolean {
  const namespaces = new Set([...types.values()].flatMap((places) => [...places].filter(Boolean)));
  return types.has("k8s.io/namespace") && namespaces.size > 1;
}

export function covers({ shown }: Covered, candidate: Candidate): boolean {
  return shown.some((one) => wouldShow(one, candidate));
}

/** No API knows every type: one is trusted only with the types that it shows now and the resources it once showed. */
function wouldShow({ origin, allTypes, byType, regional, regions, types }: Shown, candidate: Candidate): boolean {
  const { region, listedIn, origins, keyedAlike } = candidate;
  const showedIt = origin !== undefined && origins.includes(origin);
  const places = origin === "cloud-control" && listedIn.length > 0 ? listedIn : [region];
  const ofType = types.get(candidate.type.toLowerCase());
  const parent =
    candidate.uid.startsWith("kubernetes/") && spansNamespaces(types) ? undefined : parentOf(candidate.uid);
  if (ofType !== undefined && (showedIt || keyedAlike) && (parent === undefined || ofType.has(parent))) {
    const listedEverywhere = !regional || (origin === "cloud-control" && region === GLOBAL);
    if (listedEverywhere || places.some((place) => ofType.has(place))) return true;
  }
  return showedIt && allTypes && !byType && (!regional || places.every((place) => regions.has(place)));
}
