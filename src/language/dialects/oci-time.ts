// The dates and times of OCI's search.

const MONTHS = "january february march april may june july august september october november december".split(" ");
const UNITS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };
/** Hours ahead of UTC. Where a name has several meanings, it has Java's. */
const ZONES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{
      z: 0,
      ut: 0,
      utc: 0,
      gmt: 0,
      wet: 0,
      west: 1,
      bst: 1,
      cet: 1,
      cest: 2,
      eet: 2,
      eest: 3,
      msk: 3,
      ist: 5.5,
      sgt: 8,
    },
    ...{
      hkt: 8,
      awst: 8,
      jst: 9,
      kst: 9,
      acst: 9.5,
      aest: 10,
      aedt: 11,
      nzst: 12,
      nzdt: 13,
      hst: -10,
      akst: -9,
      akdt: -8,
    },
    ...{ pst: -8, pdt: -7, mst: -7, mdt: -6, cst: -6, cdt: -5, est: -5, edt: -4, brt: -3 },
  }),
);

const CLOCK = String.raw`(?<clock>\d\d:\d\d:\d\d)`;
const ZONE = String.raw`(?: (?<zone>(?:[A-Za-z]{3})?[+-]\d\d?(?::?\d\d)?|[A-Za-z]{1,4}))?`;
const FORMS = [
  String.raw`(?<day>\d{4}-\d\d-\d\d)T${CLOCK}(?:\.\d+)?(?<zone>Z|[+-]\d\d:\d\d)`,
  String.raw`(?<day>\d{4}-\d\d-\d\d)(?: ${CLOCK}${ZONE})?`,
  String.raw`(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), )?(?<date>\d\d?) (?<month>[A-Za-z]{3,9}) (?<year>\d{4}) ${CLOCK}${ZONE}`,
].map((form) => new RegExp(`^${form}$`));
const INTERVAL = /\s*([+-])\s*(\d{1,9})\s*([smhdw])$/;

/** A time in any of the forms or `now`, with any intervals added. Undefined for other text. */
export function ociTime(text: string, now: Date): Date | undefined {
  let [rest, seconds] = [text.trim(), 0];
  for (let found = INTERVAL.exec(rest); found && rest.length < 200; found = INTERVAL.exec(rest)) {
    const [, sign = "", count = "", unit = ""] = found;
    seconds += Number(sign + count) * (UNITS[unit] ?? 0);
    rest = rest.slice(0, found.index);
  }
  const time = new Date((/^now$/i.test(rest) ? now.getTime() : millisOf(rest)) + seconds * 1000);
  return time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999 ? time : undefined;
}

function millisOf(text: string): number {
  const {
    day,
    date = "",
    month = "",
    year,
    clock = "00:00:00",
    zone = "UTC",
  } = FORMS.map((form) => form.exec(text)?.groups).find(Boolean) ?? {};
  const number = MONTHS.findIndex((name) => [name, name.slice(0, 3)].includes(month.toLowerCase())) + 1;
  const written = `${day ?? `${year}-${String(number).padStart(2, "0")}-${date.padStart(2, "0")}`}T${clock}`;
  const local = new Date(`${written}Z`);
  // The 30th of February would become a day in March.
  if (Number.isNaN(local.getTime()) || !local.toISOString().startsWith(written)) return Number.NaN;
  const [, sign, hours, minutes = "0"] = /^(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?$/i.exec(zone) ?? [];
  const ahead = sign
    ? Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60)
    : (ZONES.get(zone.toLowerCase()) ?? Number.NaN);
  return local.getTime() - ahead * 3_600_000;
}
