import type { Config } from "../config/shape.js";
import { callerAccount } from "../providers/aws/live/accounts.js";
import { Reader } from "../providers/aws/live/reader.js";
import { AwsSource } from "../providers/aws/live/source.js";
import { attempt, CallFailure } from "../providers/live/failure.js";
import { openSources } from "../sync/sources.js";

/** Finds, among the AWS sources, credentials that STS says are of a resource's own account. */
export class Credentials {
  private readonly readers = new Map<string, Promise<Reader | string>>();
  private accesses: ReturnType<Credentials["findAccesses"]> | undefined;

  private constructor(private readonly sources: readonly AwsSource[]) {}

  static async of(config: Config, signal: AbortSignal): Promise<Credentials> {
    const opened = await openSources(config, {}, signal);
    return new Credentials(opened.map(({ source }) => source).filter((source) => source instanceof AwsSource));
  }

  /** Or why there is none. */
  readerFor(account: string): Promise<Reader | string> {
    const reader = this.readers.get(account) ?? this.find(account);
    this.readers.set(account, reader);
    return reader;
  }

  async close(): Promise<void> {
    await Promise.all(this.sources.map((source) => source.close()));
  }

  private findAccesses() {
    return Promise.all(this.sources.map((source) => attempt(() => source.accesses())));
  }

  private async find(account: string): Promise<Reader | string> {
    this.accesses ??= this.findAccesses();
    const outcomes = await this.accesses;
    const failures = outcomes.filter((one) => one instanceof CallFailure);
    const accesses = outcomes.flatMap((one) => (one instanceof CallFailure ? [] : one));
    for (const { session, globalRegion } of accesses.filter((one) => one.account === account)) {
      const caller = await attempt(() => callerAccount(session, globalRegion));
      if (caller === account) return new Reader(session, globalRegion);
      if (caller instanceof CallFailure) failures.unshift(caller);
    }
    const others = [...new Set(accesses.map((one) => one.account))].filter((one) => one !== account).slice(0, 3);
    const [failure] = failures;
    if (failure)
      return `No credentials of account ${account} work: ${failure.explanation.reason}. ${failure.explanation.remedy}`;
    return `The credentials are of account ${others.join(", ")}, and the resource is of ${account}. Set AWS_PROFILE, or give --config a source for it.`;
  }
}
