import type { Cloud } from "../catalog/kind.js";
import { PROVIDERS } from "../providers/providers.js";
import type { AccountClaim } from "../providers/record.js";

export interface Account {
  readonly cloud: Cloud;
  readonly uid: string;
  readonly id: string;
  readonly number?: string;
}

export type ProjectPair = {
  readonly id: string;
  readonly number: string;
  /** From the project's own record. */
  readonly certain: boolean;
};

/**
 * Resolves what records say of their account. For Google Cloud it pairs project ids with numbers; where records
 * disagree, the project's own record wins, then the lowest value, so that the order of learning does not matter.
 */
export class Accounts {
  private readonly pairs = new Map<string, ProjectPair>();
  private readonly resolved = new Map<string, Account>();

  /** False if it was known. */
  learn(pair: ProjectPair): boolean {
    const key = `${pair.number} ${pair.id}`;
    const old = this.pairs.get(key);
    if (old && (old.certain || !pair.certain)) return false;
    this.pairs.set(key, pair);
    this.resolved.clear();
    return true;
  }

  resolve(cloud: Cloud, claim: AccountClaim): Account {
    const key = `${cloud} ${claim.number} ${claim.id}`;
    let account = this.resolved.get(key);
    if (account === undefined) {
      const { id, number } = cloud === "gcp" ? this.complete(claim) : claim;
      account = { cloud, uid: PROVIDERS[cloud].account({ id, number }).uid, id: id ?? number ?? "", number };
      this.resolved.set(key, account);
    }
    return account;
  }

  private complete(claim: AccountClaim): AccountClaim {
    const id = claim.id ?? this.idOf(claim.number);
    if (id === undefined) return claim;
    return { id, number: this.best((pair) => pair.id === id && this.idOf(pair.number) === id)?.number };
  }

  private idOf(number: string | undefined): string | undefined {
    return this.best((pair) => pair.number === number)?.id;
  }

  private best(fits: (pair: ProjectPair) => boolean): ProjectPair | undefined {
    const order = ({ certain, id, number }: ProjectPair) => `${certain ? 0 : 1} ${id} ${number}`;
    return [...this.pairs.values()].filter(fits).sort((a, b) => (order(a) < order(b) ? -1 : 1))[0];
  }
}

/** A claim as the `_claim` property, by which the nodes that made it can be found when it resolves anew. */
export function claimText({ id = "", number = "" }: AccountClaim): string {
  return `${number} ${id}`;
}

export function parseClaim(text: string): AccountClaim {
  const space = text.indexOf(" ");
  return { id: text.slice(space + 1) || undefined, number: text.slice(0, space) || undefined };
}
