import { CloudControl } from "@aws-sdk/client-cloudcontrol";
import { compiledAwsTypes } from "../../../catalog/compiled.js";
import { isObject, type JsonObject, parseJson } from "../../../json.js";
import { attempt, CallFailure } from "../../live/failure.js";
import type { Arn } from "../arn.js";
import { GLOBAL, identifiersFromArn, rulesOf } from "../identity.js";
import type { Session } from "./session.js";

export interface Document {
  readonly type: string;
  readonly identifier: string;
  /** Absent if it is no JSON object, and so cannot be scrubbed. */
  readonly config?: JsonObject;
}

/** Reads and lists resources through Cloud Control, in one account. Each method throws a `CallFailure`. */
export class Reader {
  private readonly unsupported = new Map<string, CallFailure>();
  private readonly directories = new Map<string, Promise<Map<string, Document>>>();

  constructor(
    private readonly session: Session,
    private readonly globalRegion: string,
  ) {}

  async get(type: string, region: string, identifier: string): Promise<Document> {
    const action = `cloudformation:GetResource of ${type}`;
    const known = this.unsupported.get(`${type} ${region}`);
    if (known) throw known;
    if (!/^\w+::\w+::\w+$/.test(type)) throw new CallFailure(action, { cause: "unsupported" });
    const document = await attempt(() =>
      this.service(type, region).call(action, async (client, options) => {
        const { ResourceDescription: found } = await client.getResource(
          { TypeName: type, Identifier: identifier },
          options,
        );
        if (typeof found?.Properties !== "string") throw new CallFailure(action, { cause: "malformed" });
        return documentOf(type, identifier, found.Properties);
      }),
    );
    if (!(document instanceof CallFailure)) return document;
    if (/^(UnsupportedAction|TypeNotFound)/.test(document.diagnosis.code ?? ""))
      this.unsupported.set(`${type} ${region}`, document);
    throw document;
  }

  /** A page at a time. A listing's documents may hold nothing but the identifier. */
  async *list(type: string, region: string, model?: Record<string, string>): AsyncGenerator<Document[]> {
    const action = `cloudformation:ListResources of ${type}`;
    const input = { TypeName: type, ResourceModel: model && JSON.stringify(model) };
    const pages = this.service(type, region).pages(
      action,
      async (client, NextToken, options) => {
        const page = await client.listResources({ ...input, NextToken }, options);
        const isReply = page.TypeName !== undefined || page.ResourceDescriptions !== undefined;
        if (isReply && (page.ResourceDescriptions ?? []).every((one) => one?.Identifier)) return page;
        throw new CallFailure(action, { cause: "malformed" });
      },
      (page) => page.NextToken,
    );
    for await (const { ResourceDescriptions = [] } of pages) {
      yield ResourceDescriptions.map(({ Identifier = "", Properties = "{}" }) =>
        documentOf(type, Identifier, Properties),
      );
    }
  }

  /** Fails as `unsupported` where no identifier can be found that Cloud Control takes. */
  async getByArn(type: string, region: string, arn: Arn): Promise<Document> {
    const identifiers = identifiersFromArn(type, arn);
    if (rulesOf(type).look_up || identifiers.length === 0) return this.lookUp(type, region, arn, identifiers[0]);
    let first: CallFailure | undefined;
    for (const one of withTwin(type)) {
      for (const identifier of identifiers) {
        const outcome = await attempt(() => this.get(one, region, identifier));
        if (!(outcome instanceof CallFailure)) return outcome;
        if (!outcome.is("not_found", "unsupported")) throw outcome;
        first ??= outcome;
      }
    }
    throw first;
  }

  private async lookUp(type: string, region: string, arn: Arn, guess = arn.text): Promise<Document> {
    const pending = this.directories.get(`${type} ${region}`) ?? this.directory(type, region);
    this.directories.set(`${type} ${region}`, pending);
    const directory = await attempt(() => pending);
    if (!(directory instanceof CallFailure)) {
      const found = directory.get(arn.text) ?? directory.get(arn.resource.split(/[:/]/).at(-1) ?? "");
      if (found) return found;
    }
    // Some handlers take an ARN where their schema names another identifier.
    const outcome = await attempt(() => this.get(type, region, guess));
    if (!(outcome instanceof CallFailure)) return outcome;
    if (!outcome.is("not_found", "unsupported", "refused")) throw outcome;
    if (directory instanceof CallFailure && !directory.is("not_found", "unsupported", "refused")) throw directory;
    throw new CallFailure(`cloudformation:GetResource of ${type}`, { cause: "unsupported" });
  }

  /** The resources of a type by each text that only one of them has, such as its ARN or its id. */
  private async directory(type: string, region: string): Promise<Map<string, Document>> {
    if (!/^\w+::\w+::\w+$/.test(type)) return new Map();
    const [byText, shared] = [new Map<string, Document>(), new Set<string>()];
    for await (const page of this.list(type, region)) {
      for (const document of await Promise.all(
        page.map((one) => attempt(() => this.get(type, region, one.identifier))),
      )) {
        if (document instanceof CallFailure && document.is("not_found")) continue;
        if (document instanceof CallFailure) throw document;
        const texts = Object.values(document.config ?? {}).filter((value) => typeof value === "string");
        for (const text of new Set([...texts, ...document.identifier.split("|")])) {
          if (byText.has(text)) shared.add(text);
          byText.set(text, document);
        }
      }
    }
    return new Map([...byText].filter(([text]) => !shared.has(text)));
  }

  /** Cloud Control in the region that serves the resource. */
  service(type: string, region: string) {
    const inOregon = this.globalRegion === "us-east-1" && new RegExp(compiledAwsTypes().global_in_oregon).test(type);
    return this.session.service(CloudControl, region !== GLOBAL ? region : inOregon ? "us-west-2" : this.globalRegion);
  }
}

function documentOf(type: string, identifier: string, properties: string): Document {
  const config = parseJson(properties);
  return { type, identifier, config: isObject(config) ? config : undefined };
}

let twins: [string, string][] | undefined;

function withTwin(type: string): string[] {
  twins ??= Object.entries(compiledAwsTypes().types).flatMap(([one, { twin_of }]) => (twin_of ? [[one, twin_of]] : []));
  return [...new Set([type, ...(twins.find((pair) => pair.includes(type)) ?? [])])];
}
