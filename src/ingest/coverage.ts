import type { Cloud } from "../catalog/kind.js";
import type { JsonObject } from "../json.js";
import { type Place, placeOf } from "../providers/aws/cloud-control.js";
import { type AccountClaim, RANK, type SourceRecord } from "../providers/record.js";
import type { Account, Accounts } from "./accounts.js";

type Claim = AccountClaim & { readonly cloud: Cloud };

/** What the files of an import are a listing of, within one account. */
export interface Covered {
  /** Some record lists a resource. An export of IAM policies leaves out whatever has no policy. */
  listsResources: boolean;
  /** Some record is of an export of IAM policies. */
  listsPolicies: boolean;
  /** The files are of single regions: they took their region from a flag or from their ARNs. */
  regional: boolean;
  readonly regions: Set<string>;
  /** Cloud Control listings that came back empty, as `region type`. */
  readonly emptyListings: Set<string>;
}

export interface Candidate {
  readonly region?: string;
  readonly type?: string;
  readonly listedIn: readonly string[];
}

/** Decides what `--complete` may delete: only what the files would have shown if it still existed. */
export class Coverage {
  private readonly claims = new Map<string, { claim: Claim; covered: Covered }>();

  constructor(private readonly flags: Place) {}

  addRecord(record: SourceRecord, onlyRegion: string | undefined): void {
    const { cloud, facts, rank, listedIn } = record;
    if (facts.account === undefined) return;
    const covered = this.of({ cloud, ...facts.account });
    const onlyPolicies = rank === RANK.name && Boolean(facts.iam_policy ?? facts.org_policy ?? facts.os_inventory);
    // An account's own record says nothing of what is in it.
    const isContainer = /resourcemanager|^microsoft\.resources\/(subscriptions|resourcegroups)/i.test(facts.type);
    covered.listsResources ||= !onlyPolicies && !isContainer;
    covered.listsPolicies ||= facts.iam_policy !== undefined;
    if (cloud !== "aws") return;
    covered.regional ||= onlyRegion !== undefined || this.flags.region !== undefined;
    covered.regions.add(listedIn ?? facts.location ?? "");
  }

  addEmptyListing(page: JsonObject): void {
    const own = placeOf(page);
    if (typeof own === "string") return;
    const [id, region] = [own.account ?? this.flags.account, own.region ?? this.flags.region];
    if (id === undefined || region === undefined) return;
    const covered = this.of({ cloud: "aws", id });
    covered.emptyListings.add(`${region} ${page.TypeName}`);
  }

  /** One entry an account. A project's records may have named it in several ways. */
  byAccount(directory: Accounts): Map<Account, Covered> {
    const accounts = new Map<string, [Account, Covered]>();
    for (const { claim, covered } of this.claims.values()) {
      const account = directory.resolve(claim.cloud, claim);
      const other = accounts.get(account.uid)?.[1];
      covered.listsResources ||= other?.listsResources ?? false;
      covered.listsPolicies ||= other?.listsPolicies ?? false;
      accounts.set(account.uid, [account, covered]);
    }
    return new Map(accounts.values());
  }

  private of(claim: Claim): Covered {
    const key = `${claim.cloud} ${claim.id} ${claim.number}`;
    const covered = this.claims.get(key)?.covered ?? {
      listsResources: false,
      listsPolicies: false,
      regional: false,
      regions: new Set(),
      emptyListings: new Set(),
    };
    this.claims.set(key, { claim, covered });
    return covered;
  }
}

export function covers(covered: Covered, { region = "", type, listedIn }: Candidate): boolean {
  const shownIn = listedIn.length > 0 ? listedIn : [region];
  if (shownIn.some((one) => covered.emptyListings.has(`${one} ${type}`))) return true;
  return covered.listsResources && (!covered.regional || shownIn.some((one) => covered.regions.has(one)));
}
