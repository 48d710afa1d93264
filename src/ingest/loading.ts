import { SextantError } from "../errors.js";
import { ACCOUNT_ID, REGION_NAME } from "../providers/aws/arn.js";
import type { Input } from "../providers/inputs.js";
import { CLUSTER_NAME } from "../providers/kubernetes/object.js";
import { TENANCY_ID } from "../providers/oci/ocid.js";
import { tenanciesIn } from "../providers/oci/tenancies.js";
import { Paging } from "../providers/paging.js";
import { ACCEPTED_FORMATS, readFile } from "../providers/read-file.js";
import type { Whence } from "../providers/recognise.js";
import { admit } from "./admit.js";
import { Batcher } from "./batcher.js";
import { Coverage } from "./coverage.js";
import { admitFix } from "./fix/admit.js";
import { type MappedEdge, type MappedNode, mapEdge, mapNode } from "./fix/map.js";
import { FixWriter } from "./fix/writer.js";
import type { Known } from "./known.js";
import type { Located } from "./map/locate.js";
import { PlaceCheck } from "./place-check.js";
import { checkVersion, SavedSyncs } from "./scopes/saved.js";
import { type Sourced, Tally } from "./tally.js";
import type { Writer } from "./write/writer.js";

export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

export interface Reporter {
  problem(problem: Problem): void;
  warning(message: string): void;
  note(message: string): void;
  progress(records: number): void;
}

const PROBLEMS_KEPT = 1000;

/** Notes and scripts lie beside exports. Any other file that is passed over may be an export in YAML, CSV or a zip. */
const NO_EXPORT = /(?:^|[\\/])(?:readme|licen[cs]e|makefile)[^\\/]*$|\.(?:md|sh|ps1|py|bat|cmd)$/i;

/**
 * Reads each file as far as its first record, so that a wrong file or a missing flag is refused before anything is
 * written. Pipes cannot be read twice, and are judged as they are loaded.
 */
export async function checkInputs(inputs: readonly Input[], given: Whence): Promise<void> {
  const flags = whenceOf(inputs, given);
  checkPlace(flags);
  let usable = inputs.some((input) => !input.rereadable);
  let firstProblem = "";
  for (const input of inputs.filter(({ rereadable }) => rereadable)) {
    let passedOver = false;
    for await (const event of readFile(input, flags)) {
      if (event.kind === "saved") checkVersion(input.name, event.value);
      if (event.kind === "record" || event.kind === "fix" || event.kind === "saved") break;
      if (event.kind === "foreign") {
        passedOver = true;
        if (event.problem) firstProblem ||= ` ${input.name} ${event.problem}.`;
      }
    }
    usable ||= !passedOver;
  }
  if (!usable) throw new SextantError("usage", `No file there holds cloud resources.${firstProblem}`, ACCEPTED_FORMATS);
}

/** `--account` names an AWS account or an OCI tenancy, and says nothing of the other's records. */
export function whenceOf(inputs: readonly Input[], { account, region, cluster }: Whence): Whence {
  const named = TENANCY_ID.test(account ?? "") ? { tenancy: account } : { account };
  return { ...named, region, cluster, tenancies: tenanciesIn(inputs) };
}

function checkPlace({ account, region, cluster }: Whence): void {
  if (cluster !== undefined && !CLUSTER_NAME.test(cluster)) {
    const remedy = "Give a short name of letters, digits and . _ - : @, and the same one each time.";
    throw new SextantError("usage", `--cluster ${cluster} cannot name a cluster.`, remedy);
  }
  if (account !== undefined && !ACCOUNT_ID.test(account)) {
    throw new SextantError(
      "usage",
      `--account ${account} is no AWS account id.`,
      "Give its 12 digits, or an OCI tenancy's OCID.",
    );
  }
  if (region !== undefined && !REGION_NAME.test(region)) {
    throw new SextantError("usage", `--region ${region} is no AWS region.`, "Give its name, such as us-east-1.");
  }
}

/** Takes the files' records through scrubbing to the writer, and keeps account of all that happens on the way. */
export class Loading {
  readonly tally = new Tally();
  readonly paging = new Paging();
  readonly coverage: Coverage;
  readonly places: PlaceCheck;
  readonly saved = new SavedSyncs();
  readonly problems: Problem[] = [];
  /** Files that were passed over, and may hold resources. */
  readonly unread: string[] = [];
  readonly faultyFiles = new Set<number>();
  records = 0;
  failed = 0;
  readonly fix: FixWriter;
  private readonly batcher: Batcher<(Sourced & { located: Located }) | MappedNode | MappedEdge>;

  constructor(
    private readonly writer: Writer,
    private readonly flags: Whence,
    private readonly report: Reporter,
  ) {
    this.coverage = new Coverage(flags);
    this.places = new PlaceCheck(flags);
    this.fix = new FixWriter(writer);
    this.batcher = new Batcher(async (batch, onSent) => {
      const records = batch.filter((one) => "known" in one);
      const located = records.map((one) => one.located);
      if (records.length > 0) this.tally.written(records, await writer.write(located, true, onSent));
      onSent();
      if (records.length < batch.length) await this.fix.write(batch.filter((one) => "type" in one));
      this.records += batch.length;
      report.progress(this.records);
    });
  }

  async load(inputs: readonly Input[]): Promise<void> {
    try {
      for (const [source, input] of inputs.entries()) await this.loadFile(source, input);
      await this.batcher.finish();
    } finally {
      await this.batcher.abandon();
    }
  }

  private add(known: Known, file: number): Promise<void> {
    const located = this.writer.prepare(known);
    return this.batcher.add({ known, located, file }, located.length);
  }

  private async loadFile(source: number, input: Input): Promise<void> {
    const file = input.name;
    const problem = (line: number, reason: string) => {
      this.faultyFiles.add(source);
      if (this.failed++ < PROBLEMS_KEPT) this.problems.push({ file, line, reason });
      this.report.problem({ file, line, reason });
    };
    for await (const event of readFile(input, this.flags)) {
      switch (event.kind) {
        case "record": {
          const admitted = admit(event.record);
          if (admitted.problem) problem(event.line, admitted.problem);
          if (admitted.known === undefined) break;
          this.coverage.addRecord(event.record, event.onlyRegion);
          this.places.add(event);
          await this.add(admitted.known, source);
          break;
        }
        case "saved": {
          this.saved.add(file, event.value);
          if (event.value.sextant !== "record") break;
          const { known, problem: reason } = admit(event.value);
          // A document that was dropped when it was saved is among the saved gaps.
          if (reason && !event.value.facts.failure) problem(event.line, reason);
          if (known) await this.add(known, source);
          break;
        }
        case "fix": {
          const line = admitFix(event.value);
          const mapped = line && (line.type === "node" ? mapNode(line, this.writer.catalog) : mapEdge(line));
          if (mapped) await this.batcher.add(mapped, mapped.length);
          else problem(event.line, "it cannot be scrubbed of secrets, so it is not stored");
          break;
        }
        case "page":
          this.paging.add(`${file}:${event.line}`, event.list, event.page, event.items, event.contents);
          if (event.list === "ResourceDescriptions" && event.items === 0) this.coverage.addEmptyListing(event.page);
          break;
        case "problem":
          problem(event.line, event.reason);
          break;
        case "foreign":
          if (event.problem) problem(1, `the file ${event.problem}`);
          else this.report.note(`${file} is not JSON and was passed over`);
          if (!event.problem && !NO_EXPORT.test(file)) this.unread.push(file);
          break;
        case "note":
        case "warning":
          this.report[event.kind](event.message);
          break;
      }
    }
  }
}
