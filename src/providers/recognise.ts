import { isObject, type Json, type JsonObject } from "../json.js";
import { type Described, describe, isGetResult, type Place, placeOf } from "./aws/cloud-control.js";
import { type Placed, Placement } from "./aws/placement.js";
import { readExplorerRow } from "./aws/resource-explorer.js";
import { readRow, rowFromTable } from "./azure/row.js";
import { describeErrorReply } from "./error-reply.js";
import type { Piece } from "./files/pieces.js";
import { type FixLine, readGraphLine } from "./fix/graph-line.js";
import { readAsset } from "./gcp/asset.js";
import { readObject } from "./kubernetes/object.js";
import { readSummary } from "./oci/summary.js";
import { Tenancies } from "./oci/tenancies.js";
import { PageContents } from "./paging.js";
import { readSavedLine, type SavedLine } from "./saved.js";

/** The members of an API reply that hold its records. */
export const PAGE_LISTS: ReadonlySet<string> = new Set([
  "ResourceDescriptions",
  "Resources",
  "results",
  "assets",
  "value",
  "data",
  "data.rows",
  "data.items",
  "items",
]);

/** What the user says of the records that do not tell where they are from. */
export interface Whence extends Place {
  readonly cluster?: string;
  /** What --account says, if that is an OCID. */
  readonly tenancy?: string;
  /** The tenancies that all the files of the import name. */
  readonly tenancies?: () => Promise<readonly string[]>;
}

export type FileEvent =
  | ({ readonly kind: "record" } & Placed)
  | { readonly kind: "fix"; readonly line: number; readonly value: FixLine }
  | { readonly kind: "saved"; readonly line: number; readonly value: SavedLine }
  | { readonly kind: "problem"; readonly line: number; readonly reason: string }
  /** A file in a folder, of no known format. Without a problem it is plainly no export. */
  | { readonly kind: "foreign"; readonly problem?: string }
  | { readonly kind: "note" | "warning"; readonly message: string }
  | PageEvent;

interface PageEvent {
  readonly kind: "page";
  readonly line: number;
  readonly list: string;
  readonly page: JsonObject;
  readonly items: number;
  readonly contents: PageContents;
}

/** Turns the JSON values of one file into records of whichever provider wrote them. */
export class Recogniser {
  /** Whether anything so far was in a provider's format, even if faulty. */
  recognised = false;
  private readonly placement: Placement;
  private readonly tenancies: Tenancies;
  /** Items that cannot be read without members which their page may give after them. */
  private pending: { line: number; value: Json }[] = [];
  private contents = new PageContents();
  /** Their place may be known only at the file's end. */
  private readonly cloudControlPages: PageEvent[] = [];

  constructor(
    private readonly file: string,
    private readonly flags: Whence,
  ) {
    this.placement = new Placement(file, flags);
    this.tenancies = new Tenancies(file, flags.tenancy);
  }

  take(piece: Piece): FileEvent[] {
    switch (piece.kind) {
      case "problem":
        return [piece];
      case "value":
        return this.value(piece.line, piece.value);
      case "item": {
        const { list, page, line, value } = piece;
        const lacksColumns = list === "data.rows" && !(isObject(page.data) && page.data.columns);
        if (list !== "ResourceDescriptions" && !lacksColumns) return this.item(list, page, line, value);
        this.pending.push({ line, value });
        return [];
      }
      case "page": {
        const { list, page, line, items } = piece;
        const events = this.pending.splice(0).flatMap((item) => this.item(list, page, item.line, item.value));
        const event: PageEvent = { kind: "page", line, list, page, items, contents: this.contents };
        this.contents = new PageContents();
        if (list !== "ResourceDescriptions") return [...events, event];
        this.recognised = true;
        this.cloudControlPages.push(event);
        return events;
      }
    }
  }

  async *finish(): AsyncGenerator<FileEvent> {
    for (const placed of await this.tenancies.finish(this.flags.tenancies ?? (async () => [])))
      yield { kind: "record", ...placed };
    const { records, inferred } = this.placement.finish();
    const place = [inferred.account && `account ${inferred.account}`, inferred.region && `region ${inferred.region}`];
    if (place.some(Boolean)) {
      yield { kind: "note", message: `${this.file}: took ${place.filter(Boolean).join(" and ")} from its ARNs` };
    }
    for (const placed of records) yield { kind: "record", ...placed };
    for (const event of this.cloudControlPages) {
      const own = placeOf(event.page);
      const of = (what: keyof Place) =>
        (typeof own === "string" ? undefined : own[what]) ?? this.flags[what] ?? inferred[what];
      const [account, region] = [of("account"), of("region")];
      if (account !== undefined) event.contents.places.add(`${account} ${region}`);
      yield event;
    }
  }

  private item(list: string, page: JsonObject, line: number, value: Json): FileEvent[] {
    if (list === "ResourceDescriptions") return this.cloudControl(line, describe(page, value, true));
    const row = list === "data.rows" ? rowFromTable(page, value) : value;
    if (list === "data.rows" && typeof row === "string") return [{ kind: "problem", line, reason: row }];
    const events = this.value(line, row, true);
    const [first] = events;
    if (first?.kind === "record" && first.record.cloud !== "oci") this.contents.add(first.record);
    return events;
  }

  private value(line: number, value: Json, listed = false): FileEvent[] {
    if (!isObject(value)) return [{ kind: "problem", line, reason: "a record must be a JSON object" }];
    if (isGetResult(value)) return this.cloudControl(line, describe(value, value.ResourceDescription ?? value, false));
    const saved = readSavedLine(value);
    if (saved !== undefined) {
      this.recognised = true;
      return [
        typeof saved === "string" ? { kind: "problem", line, reason: saved } : { kind: "saved", line, value: saved },
      ];
    }
    const fix = readGraphLine(value);
    if (fix !== undefined) {
      this.recognised = true;
      return [typeof fix === "string" ? { kind: "problem", line, reason: fix } : { kind: "fix", line, value: fix }];
    }

    const reading =
      readAsset(value) ??
      readRow(value) ??
      readSummary(value) ??
      readExplorerRow(value, this.flags.account) ??
      readObject(value, { file: this.file, cluster: this.flags.cluster, listed });
    const errorReply = reading === undefined ? describeErrorReply(value) : undefined;
    // Google leaves an empty list out of its reply.
    const emptyReply = "readTime" in value && Object.keys(value).length <= 2;
    this.recognised ||= reading !== undefined || errorReply !== undefined || emptyReply;
    if (reading === undefined) {
      if (emptyReply)
        return [{ kind: "page", line, list: "assets", page: value, items: 0, contents: new PageContents() }];
      return [
        {
          kind: "problem",
          line,
          reason: errorReply ?? "this is no record of AWS, Google Cloud, Azure, Kubernetes, OCI or Fix",
        },
      ];
    }
    if ("problem" in reading) return [{ kind: "problem", line, reason: reading.problem }];
    if (!("record" in reading)) return [];
    const { record } = reading;
    if (record.cloud === "oci" && listed) this.contents.addRegional(record);
    const placed = record.cloud === "oci" ? this.tenancies.place(line, record) : { line, record };
    return placed ? [{ kind: "record", ...placed }] : [];
  }

  private cloudControl(line: number, described: Described | string): FileEvent[] {
    this.recognised = true;
    if (typeof described === "string") return [{ kind: "problem", line, reason: described }];
    const placed = this.placement.place(line, described);
    return placed ? [{ kind: "record", ...placed }] : [];
  }
}
