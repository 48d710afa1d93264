import { isObject, type JsonObject, textOf } from "../json.js";

const TOKENS = ["NextToken", "nextPageToken", "next_page_token", "$skipToken", "skip_token", "skipToken", "nextLink"];

interface Tally {
  where: string;
  continued: boolean;
  ended: boolean;
  truncated: boolean;
  items: number;
  total: number;
}

/** Tells from the pages of an import, in whatever order and files they come, whether each listing reached its end. */
export class Paging {
  private readonly listings = new Map<string, Tally>();

  /** `scope` tells listings apart where the page itself does not: an account, a subscription. */
  add(where: string, list: string, page: JsonObject, items: number, scope: string): void {
    const count = isObject(page.Count) ? page.Count : {};
    const stated = count.TotalResources ?? page.totalRecords ?? page.total_records;
    const total = typeof stated === "number" ? stated : 0;
    const key = JSON.stringify([list, page.TypeName, page.ViewArn, page.readTime, total, total > 0 ? "" : scope]);
    const tally = this.listings.get(key) ?? {
      where,
      continued: false,
      ended: false,
      truncated: false,
      items: 0,
      total,
    };
    this.listings.set(key, tally);

    tally.items += items;
    tally.truncated ||= count.Complete === false || String(page.resultTruncated ?? page.result_truncated) === "true";
    if (TOKENS.some((token) => textOf(page[token]))) {
      tally.continued = true;
      tally.where = where;
    } else {
      tally.ended = true;
    }
  }

  /** A sentence for each listing that stops short. */
  unfinished(): string[] {
    return [...this.listings.values()].flatMap(({ where, continued, ended, truncated, items, total }) => {
      if (truncated) return [`${where}: the provider says that it cut this listing short`];
      if (items < total) return [`${where}: the listing has ${total} resources, and the files hold ${items} of them`];
      return continued && !ended ? [`${where}: the listing goes on, and its last page is not in the files`] : [];
    });
  }
}
