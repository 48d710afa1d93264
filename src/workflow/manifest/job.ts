import { extname } from "node:path";
import { readChecks } from "../../checks/read.js";
import { WrittenSearch } from "../../checks/written-search.js";
import { beside, readText } from "../../config/text-file.js";
import { expand, type Fault, type YamlPath, type YamlSource } from "../../config/yaml.js";
import { SextantError } from "../../errors.js";
import { readExceptions } from "../../findings/exceptions.js";
import { endpoint } from "../../providers/live/settings.js";
import type { JobEntry, Parameters, PolicyEntry } from "./shape.js";
import type { Code, Job, Notify, Policy, Target, Task } from "./workflow.js";

const DEFAULT_POLICY_SECONDS = 60;
const LANGUAGES: Partial<Record<string, Policy["language"]>> = {
  ".rego": "rego",
  ".ts": "typescript",
  ".mts": "typescript",
  ".js": "typescript",
  ".mjs": "typescript",
};
const TARGET_TYPES = {
  notification_target: "webhook",
  slack_channel: "slack",
  string: undefined,
  resource_exception: undefined,
} as const;

/** Reads one entry of `jobs`. What is wrong with it goes into `faults`. */
export class JobReader {
  constructor(
    private readonly source: YamlSource,
    private readonly path: YamlPath,
    private readonly faults: Fault[],
    private readonly env?: NodeJS.ProcessEnv,
  ) {}

  async read(entry: JobEntry): Promise<Job | undefined> {
    const { id, name = id, exceptions: file } = entry;
    const task = await this.task(entry);
    const notify = await this.notify(entry);
    const exceptions =
      file === undefined ? [] : await this.from(["exceptions"], () => readExceptions(this.beside(file)));
    const placed = ({ fault, message, remedy }: SextantError) =>
      new SextantError(fault, `${this.source.placeOf(this.path)}: ${message}`, remedy);
    return task && exceptions && { id, name, task, exceptions, notify, placed };
  }

  private async task({ sync, check, decide, with: shared }: JobEntry): Promise<Task | undefined> {
    if ([sync, check, decide].filter(Boolean).length !== 1)
      return this.wrong([], "a job needs just one of decide, check and sync");
    if (sync) return { type: "sync", ...sync, config: sync.config && this.beside(sync.config) };
    if (check) {
      const files = (check.files ?? []).map((file) => this.beside(file));
      const checks = await this.from(["check"], () => readChecks(files, check));
      return checks && { type: "check", checks, accounts: check.accounts };
    }
    if (!decide?.input) return this.wrong(["decide"], "decide needs an input, with a schema or a search");
    const policy = await this.policy("decide", decide, shared);
    return policy && { type: "decide", policy, severity: decide.severity ?? "medium" };
  }

  private async notify({ notify, with: shared = {}, sync }: JobEntry): Promise<Notify | undefined> {
    if (notify === undefined) return undefined;
    const own = (["webhook", "slack"] as const).flatMap((type) =>
      (notify[type] ?? []).map((address, index) => this.target(["notify", type, index], type, type, index, address)),
    );
    const named = Object.entries({ ...shared, ...notify.with }).flatMap(([name, parameter]) => {
      const type = TARGET_TYPES[parameter.type];
      const path = [...(notify.with?.[name] ? ["notify"] : []), "with", name, "value"];
      return type ? [parameter.value].flat().map((url, index) => this.target(path, type, name, index, { url })) : [];
    });
    const targets = [...own, ...named];
    const hasPolicy = (notify.rego ?? notify.typescript ?? notify.uses ?? notify.input) !== undefined;
    if (targets.length === 0 && !hasPolicy) this.wrong(["notify"], "notify needs a webhook or slack");
    if (sync && !hasPolicy && !notify.on.includes("failure")) {
      this.wrong(["notify"], "a sync has no findings, so this would never send anything; add on: failure");
    }
    return { ...notify, targets, policy: hasPolicy ? await this.policy("notify", notify, shared) : undefined };
  }

  private target(
    path: YamlPath,
    type: Target["type"],
    name: string,
    index: number,
    written: { url: string; headers?: Record<string, string> },
  ): Target {
    const before = this.faults.length;
    const filled = (text: string) =>
      this.env ? String(expand(text, [...this.path, ...path], this.env, this.faults)) : text;
    const url = filled(written.url);
    const headers = Object.entries(written.headers ?? {}).map(([key, value]) => [key, filled(value).trim()] as const);
    if (this.faults.length === before && (this.env || !url.includes("${")) && !endpoint.safeParse(url).success) {
      this.wrong(path, `${name} must be an address such as https://host/path, without a password`);
    }
    if (headers.some(([key, value]) => !/^[\w-]+$/.test(key) || /[^ -~]/.test(value))) {
      this.wrong([...path, "headers"], "a header's name or value has a character that HTTP does not allow");
    }
    return { type, name, key: `${name} ${index + 1}`, url, headers: Object.fromEntries(headers) };
  }

  private async policy(block: string, entry: PolicyEntry, shared: Parameters = {}): Promise<Policy | undefined> {
    const { rego, typescript, uses, input, timeout = DEFAULT_POLICY_SECONDS } = entry;
    const inline = (text: string, ...keys: string[]): Code => ({
      text,
      placeOf: (line) => this.source.placeOf([...this.path, block, ...keys], line),
    });
    if (input && (input.schema === undefined) === (input.search === undefined)) {
      this.wrong([block, "input"], "input needs either a schema, which is a GraphQL query, or a search");
    }
    const search =
      input?.search &&
      new WrittenSearch(input.search, this.source, [...this.path, block, "input", "search"], this.faults);
    const query = input?.schema && inline(input.schema, "input", "schema");
    const params = Object.entries({ ...shared, ...entry.with }).map(([name, { type, value }]) => {
      return [name, TARGET_TYPES[type] ? name : type === "resource_exception" ? [value].flat() : value] as const;
    });
    const common = {
      input: search ? { search } : query ? { query } : undefined,
      params: Object.fromEntries(params),
      timeout,
    };

    if ([rego, typescript, uses].filter(Boolean).length !== 1)
      return this.wrong([block], `${block} needs just one of rego, typescript and uses`);
    if (rego) return { ...common, language: "rego", code: inline(rego, "rego") };
    if (typescript) return { ...common, language: "typescript", code: inline(typescript, "typescript") };
    const file = this.beside(uses ?? "");
    const language = LANGUAGES[extname(file).toLowerCase()];
    if (language === undefined) return this.wrong([block, "uses"], "uses must name a .rego, .ts or .js file");
    const text = await this.from([block, "uses"], () => readText(file));
    return text === undefined
      ? undefined
      : { ...common, language, code: { text, placeOf: (line = 1) => `${file}:${line}` } };
  }

  private beside(path: string): string {
    return beside(this.source.file, path);
  }

  /** What another file holds. A fault in it is one of the entry that names it too. */
  private async from<T>(path: YamlPath, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof SextantError)) throw error;
      return this.wrong(path, `${error.message} ${error.remedy}`);
    }
  }

  private wrong(path: YamlPath, problem: string): undefined {
    this.faults.push({ path: [...this.path, ...path], problem });
    return undefined;
  }
}
