import { isObject, textOf } from "../json.js";
import { parseArn } from "../providers/aws/arn.js";
import type { Place } from "../providers/aws/cloud-control.js";
import { GLOBAL } from "../providers/aws/identity.js";
import type { Placed } from "../providers/aws/placement.js";
import { ownArn } from "../providers/aws/provider.js";

interface Evidence {
  readonly what: keyof Place;
  readonly assumed: string;
  confirmed: boolean;
  /** Where a resource says that it is instead. */
  elsewhere?: string;
}

/**
 * Compares the account and region that Cloud Control records were given with what the resources say of themselves.
 * Under a wrong flag, `--complete` would empty a place that the files are not about.
 */
export class PlaceCheck {
  private readonly evidence = new Map<string, Evidence>();

  constructor(private readonly flags: Place) {}

  add({ record: { facts }, onlyAccount, onlyRegion }: Placed): void {
    if (onlyAccount === undefined && onlyRegion === undefined) return;
    const document = isObject(facts.config) ? facts.config : {};
    const arn = parseArn(ownArn(document, facts.type) ?? facts.identifier);
    const zoneRegion = /^[a-z]+(?:-[a-z]+)+-\d+/.exec(textOf(document.AvailabilityZone) ?? "")?.[0];
    if (onlyAccount) this.weigh("account", onlyAccount, arn?.account);
    if (onlyRegion && facts.location !== GLOBAL) this.weigh("region", onlyRegion, arn?.region ?? zoneRegion);
  }

  /** A sentence for each place that some resource contradicts and none confirms. */
  contradicted(): string[] {
    return this.unconfirmed().flatMap(({ what, assumed, elsewhere }) =>
      elsewhere
        ? `the files were placed in ${what} ${assumed}, but their resources say ${elsewhere}; check --${what}`
        : [],
    );
  }

  /** A sentence for each place that was taken only from references to other resources. */
  guessed(): string[] {
    return this.unconfirmed()
      .filter(({ what, elsewhere }) => elsewhere === undefined && this.flags[what] === undefined)
      .map(({ what, assumed }) => `${what} ${assumed} was taken from the ARNs of other resources; give --${what}`);
  }

  private unconfirmed(): Evidence[] {
    return [...this.evidence.values()].filter(({ confirmed }) => !confirmed);
  }

  private weigh(what: keyof Place, assumed: string, stated: string | undefined): void {
    const evidence = this.evidence.get(assumed) ?? { what, assumed, confirmed: false };
    this.evidence.set(assumed, evidence);
    if (stated === assumed) evidence.confirmed = true;
    else evidence.elsewhere ??= stated;
  }
}
