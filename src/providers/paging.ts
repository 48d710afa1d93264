import { isObject, type JsonObject, textOf } from "../json.js";
import type { SourceRecord } from "./record.js";

const TOKENS = [
  "NextToken",
  "nextPageToken",
  "next_page_token",
  "$skipToken",
  "skip_token",
  "skipToken",
  "nextLink",
  "opc-next-page",
];

/** Whose resources a page holds. Most pages do not say which listing they belong to, and this tells them apart. */
export class PageContents {
  readonly places = new Set<string>();
  readonly types = new Set<string>();

  add({ facts: { account, type } }: SourceRecord): void {
    const place = account?.number ?? account?.id ?? "";
    this.places.add(place);
    this.types.add(`${place} ${type.toLowerCase()}`);
  }

  /** OCI searches one region at a time, and has the global resources in each. */
  addRegional({ facts: { location } }: SourceRecord): void {
    if (location !== "global") this.places.add(`oci ${location}`);
  }
}

interface OpenPage {
  readonly where: string;
  readonly holds: readonly string[];
  /** A later page of the same listing holds one of these. */
  readonly wants: readonly string[];
}

interface Listing {
  where: string;
  readonly total: number;
  items: number;
  truncated: boolean;
  lastPages: number;
  /** The pages that say that another follows, by their tokens. */
  readonly open: Map<string, OpenPage>;
  /** What the last pages hold. */
  readonly ends: Set<string>;
  previous: readonly string[];
}

/** Tells from the pages of an import, in whatever order and files they come, whether each listing reached its end. */
export class Paging {
  private readonly listings = new Map<string, Listing>();

  add(where: string, list: string, page: JsonObject, items: number, { places, types }: PageContents): void {
    const count = isObject(page.Count) ? page.Count : {};
    const stated = count.TotalResources ?? page.totalRecords ?? page.total_records;
    const total = Number(typeof stated === "object" ? 0 : stated) || 0;
    const listing = this.listing(
      JSON.stringify([list, page.TypeName, page.ViewArn, page.readTime, total]),
      where,
      total,
    );
    listing.truncated ||=
      String(count.Complete) === "false" || String(page.resultTruncated ?? page.result_truncated) === "true";

    const namesItsListing = total > 0 || page.ViewArn !== undefined || page.readTime !== undefined;
    const holds = [...places, ...types];
    const token =
      TOKENS.map((name) => textOf(page[name])).find(Boolean) ??
      (isObject(page.metadata) ? textOf(page.metadata.continue) : undefined);
    if (token === undefined) {
      listing.lastPages++;
      listing.items += items;
      // An empty last page can only be taken to end the page before it.
      for (const one of holds.length > 0 ? holds : listing.previous) listing.ends.add(one);
    } else {
      // A page that was saved twice must not make up for one that is missing.
      const key = `${token} ${holds}`;
      if (!listing.open.has(key)) listing.items += items;
      // Resource Manager's link tells the list of one type from that of a whole subscription.
      const wants = namesItsListing ? [] : [...(/^https?:[^?]*\/providers\//i.test(token) ? types : places)];
      listing.open.set(key, { where, holds, wants });
      listing.where = where;
    }
    if (holds.length > 0) listing.previous = holds;
  }

  /** A sentence for each listing that stops short. */
  unfinished(): string[] {
    return [...this.listings.values()].flatMap((listing) => {
      const { where, total, items, truncated, lastPages, open } = listing;
      if (truncated) return [`${where}: the provider says that it cut this listing short`];
      // Several listings may have one total.
      const expected = total * Math.max(1, lastPages, total > 0 && open.size > 0 ? Math.ceil(items / total) : 0);
      if (items < expected) {
        return [`${where}: the listing has ${total} resources, and the files hold ${items % total} of them`];
      }
      const cut = withoutEnd(listing).at(-1);
      return cut ? [`${cut.where}: the listing goes on, and its last page is not in the files`] : [];
    });
  }

  private listing(key: string, where: string, total: number): Listing {
    const listing = this.listings.get(key) ?? {
      where,
      total,
      items: 0,
      truncated: false,
      lastPages: 0,
      open: new Map(),
      ends: new Set(),
      previous: [],
    };
    this.listings.set(key, listing);
    return listing;
  }
}

/** The pages from which no chain of pages leads to a last one. */
function withoutEnd({ open, ends, lastPages }: Listing): OpenPage[] {
  const reached = new Set(ends);
  let left = [...open.values()];
  while (lastPages > 0) {
    const ending = new Set(left.filter(({ wants }) => wants.length === 0 || wants.some((one) => reached.has(one))));
    if (ending.size === 0) break;
    for (const { holds } of ending) for (const one of holds) reached.add(one);
    left = left.filter((page) => !ending.has(page));
  }
  return left;
}
