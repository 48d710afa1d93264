import { SextantError } from "../../errors.js";
import { MAX_HELD_BACK } from "../../limits.js";
import type { SourceRecord } from "../record.js";
import { REGION_NAME } from "./arn.js";
import { type Described, type Place, toRecord } from "./cloud-control.js";
import { GLOBAL, isGlobal } from "./identity.js";

export interface Placed {
  readonly line: number;
  readonly record: SourceRecord;
  /** Set when the record did not name its region, so that its file is a listing of this region only. */
  readonly onlyRegion?: string;
  /** Set when the record did not name its account. */
  readonly onlyAccount?: string;
}

const ARN_PLACE = /arn:aws[\w-]{0,16}:[\w-]{1,64}:([a-z0-9-]{0,32}):(\d{12})?/g;

/**
 * Gives the Cloud Control records of one file their account and region: their own, else the flags', else those of the
 * file's ARNs. Records of the last sort wait in memory for the file's end; on disk they would lie unscrubbed.
 */
export class Placement {
  private waiting: { line: number; described: Described }[] = [];
  private waitingLength = 0;
  private readonly seen = { account: new Set<string>(), region: new Set<string>() };

  constructor(
    private readonly file: string,
    private readonly flags: Place,
  ) {}

  /** Undefined when the record has to wait. */
  place(line: number, described: Described): Placed | undefined {
    if (!this.flags.account || !this.flags.region) this.learnFrom(described);
    const account = described.account ?? this.flags.account;
    const region = described.region ?? this.flags.region;
    if (account && region) return placed(line, described, account, region);

    this.waiting.push({ line, described });
    this.waitingLength += described.properties.length + described.identifier.length;
    if (this.waitingLength > MAX_HELD_BACK) throw this.refusal("it is too large to take them from its ARNs");
    return undefined;
  }

  /** Places the records that waited, or throws before giving any. */
  finish(): { records: Iterable<Placed>; inferred: Place } {
    const { waiting, flags } = this;
    this.waiting = [];
    const needsAccount = !flags.account && waiting.some(({ described }) => !described.account);
    const needsRegion =
      !flags.region && waiting.some(({ described: one }) => !one.region && !isGlobal(one.type, one.identifier));
    const inferred = {
      account: needsAccount ? this.agreed("account") : undefined,
      region: needsRegion ? this.agreed("region") : undefined,
    };
    function* records() {
      for (const { line, described } of waiting) {
        const account = described.account ?? flags.account ?? inferred.account ?? "";
        yield placed(line, described, account, described.region ?? flags.region ?? inferred.region ?? GLOBAL);
      }
    }
    return { records: records(), inferred };
  }

  private learnFrom({ account, region, identifier, properties }: Described): void {
    if (account && region) {
      this.seen.account.add(account);
      this.seen.region.add(region);
      return;
    }
    for (const [, arnRegion = "", arnAccount] of `${identifier} ${properties}`.matchAll(ARN_PLACE)) {
      if (arnAccount) this.seen.account.add(arnAccount);
      if (arnRegion !== GLOBAL && REGION_NAME.test(arnRegion)) this.seen.region.add(arnRegion);
    }
  }

  private agreed(what: "account" | "region"): string {
    const [only, ...others] = [...this.seen[what]].sort();
    if (only === undefined) throw this.refusal(`no ARN in it gives the ${what}`);
    if (others.length > 0)
      throw this.refusal(`its ARNs name several ${what}s (${only}, ${others.slice(0, 3).join(", ")})`);
    return only;
  }

  private refusal(why: string): SextantError {
    return new SextantError(
      "usage",
      `${this.file}: Cloud Control results do not say which account and region they are from, and ${why}.`,
      "Give --account and --region, or add AccountId and Region beside TypeName in each result.",
    );
  }
}

function placed(line: number, described: Described, account: string, region: string): Placed {
  return {
    line,
    record: toRecord(described, account, region),
    onlyRegion: described.region ? undefined : region,
    onlyAccount: described.account ? undefined : account,
  };
}
