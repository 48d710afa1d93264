import { createHash } from "node:crypto";
import { ResourceExplorer2 } from "@aws-sdk/client-resource-explorer-2";
import { defaultProvider } from "@aws-sdk/credential-provider-node";
import pLimit from "p-limit";
import { attempt, CallFailure } from "../../live/failure.js";
import type { Check, Plan, Source, SourceContext } from "../../live/source.js";
import { partitionOf } from "../arn.js";
import { type Access, AccountTask } from "./account.js";
import { assumedRole, callerAccount, type Member, members } from "./accounts.js";
import { checkAccounts } from "./doctor.js";
import { type CredentialProvider, Session } from "./session.js";
import type { AwsSettings } from "./settings.js";
import { type Survey, survey } from "./survey.js";

const GLOBAL_REGIONS: Readonly<Record<string, string>> = { "aws-cn": "cn-northwest-1", "aws-us-gov": "us-gov-west-1" };
const DEFAULT_REGION = "us-east-1";

export function awsSources(settings: AwsSettings, context: SourceContext): Source[] {
  // The warning is about releases of the SDK to come, and would break the lines of JSON in a log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  return (settings.profiles ?? [undefined]).map((profile) => new AwsSource(settings, context, profile));
}

/** One identity, and the accounts that it reaches: its own, or an organisation's. */
export class AwsSource implements Source {
  readonly cloud = "aws";
  readonly name: string;
  private readonly sessions: Session[] = [];

  constructor(
    private readonly settings: AwsSettings,
    private readonly context: SourceContext,
    private readonly profile: string | undefined,
  ) {
    const named = profile ?? context.env.AWS_PROFILE;
    const key = settings.credentials?.access_key_id;
    const who = key
      ? `key ${createHash("sha256").update(key).digest("hex").slice(0, 8)}`
      : named
        ? `profile ${named}`
        : "default credentials";
    this.name = settings.organization ? `aws organization of ${who}` : `aws ${who}`;
  }

  async plan(): Promise<Plan> {
    const { settings, context } = this;
    const { organization } = settings;
    const tasks = (await this.accesses()).map((access) => new AccountTask(access, settings, context.wanted));
    const isWhole = organization && !organization.accounts && !organization.skip_accounts;
    return { tasks, absence: isWhole ? "unexplained" : "expected" };
  }

  async *check(): AsyncIterable<Check> {
    yield* checkAccounts(await attempt(() => this.accesses()), this.settings, this.context.wanted);
  }

  async close(): Promise<void> {
    for (const session of this.sessions) session.close();
  }

  async accesses(): Promise<Access[]> {
    const { organization, view, explorer_region } = this.settings;
    const stated = explorer_region ?? (await this.configuredRegion());
    const region = stated ?? DEFAULT_REGION;
    const partition = partitionOf(region);
    const place = { partition, globalRegion: GLOBAL_REGIONS[partition] ?? DEFAULT_REGION };
    const base = this.session(() => this.ownCredentials(region));
    const caller = await callerAccount(base, region);
    // The accounts of an organisation may each have their aggregator in another region.
    const follow = organization ? explorer_region === undefined : stated === undefined;
    let own: Promise<Survey> | undefined;
    const ownSurvey = () => {
      own ??= survey(base, { region, follow, view });
      return own;
    };
    if (!organization) return [{ ...place, account: caller, session: base, enter: ownSurvey }];

    const broker = this.session(() => this.ownCredentials(region), { limit: pLimit(4) });
    const all: Member[] = organization.accounts?.map((id) => ({ id })) ?? (await members(base, place.globalRegion));
    return all
      .filter(({ id }) => !organization.skip_accounts?.includes(id))
      .map(({ id, name }): Access => {
        if (id === caller) return { ...place, account: id, name, session: base, enter: ownSurvey };
        const role = `arn:${partition}:iam::${id}:role/${organization.role}`;
        const session = this.session(() => assumedRole(broker, region, role, organization.external_id));
        const enter = async () => {
          const entered = await attempt(() => callerAccount(session, region));
          if (entered instanceof CallFailure) throw refusedRole(role, entered);
          if (entered !== id) throw new CallFailure(`sts:AssumeRole of ${role}`, { cause: "malformed" });
          const theirs = await survey(session, { region, follow });
          return theirs.view ? theirs : throughOrganisationView(theirs, await ownSurvey());
        };
        return { ...place, account: id, name, session, enter };
      });
  }

  private session(credentials: () => CredentialProvider, calls: Partial<SourceContext["calls"]> = {}): Session {
    const where = { endpoint: this.settings.endpoint, profile: this.profile };
    const session = new Session({ ...this.context.calls, ...calls }, where, credentials);
    this.sessions.push(session);
    return session;
  }

  private ownCredentials(region: string): CredentialProvider {
    const { credentials, endpoint } = this.settings;
    if (!credentials) {
      return defaultProvider({
        profile: this.profile,
        ignoreCache: true,
        clientConfig: endpoint ? { endpoint, region } : undefined,
        parentClientConfig: { region: async () => region },
      });
    }
    const { access_key_id, secret_access_key, session_token } = credentials;
    return async () => ({
      accessKeyId: access_key_id,
      secretAccessKey: secret_access_key,
      sessionToken: session_token,
    });
  }

  private async configuredRegion(): Promise<string | undefined> {
    const { AWS_REGION, AWS_DEFAULT_REGION } = this.context.env;
    if (AWS_REGION || AWS_DEFAULT_REGION) return AWS_REGION || AWS_DEFAULT_REGION;
    // The SDK throws where no profile names one.
    return new ResourceExplorer2({ profile: this.profile }).config.region().catch(() => undefined);
  }
}

function refusedRole(role: string, failure: CallFailure): CallFailure {
  const trust = "Create that role with a trust policy for these credentials, or list the account in skip_accounts.";
  const { diagnosis } = failure;
  return new CallFailure(
    `sts:AssumeRole of ${role}`,
    failure.is("denied") ? { ...diagnosis, remedy: trust } : diagnosis,
  );
}

/** An account without a view of its own is listed through the caller's, if that spans accounts. */
function throughOrganisationView(theirs: Survey, callers: Survey): Survey {
  if (!callers.view?.spansAccounts || !theirs.indexed.includes(callers.region)) return theirs;
  return { ...callers, indexed: theirs.indexed, aggregator: theirs.aggregator };
}
