const DAY = 86_400;
const SECONDS = new Map(
  Object.entries({
    "s second seconds": 1,
    "m min minute minutes": 60,
    "h hour hours": 3600,
    "d day days": DAY,
    "w week weeks": 7 * DAY,
    "M mo month months": 31 * DAY,
    "y yr year years": 365 * DAY,
  }).flatMap(([names, size]) => names.split(" ").map((name) => [name, size])),
);

/** The value of a field that is declared to be a time. */
export class Time {
  constructor(millis) {
    this.millis = millis;
  }

  toJSON() {
    return new Date(this.millis).toISOString().replace(".000Z", "Z");
  }
}

/** What `age`, `last_update` and `last_access` give. */
export class Age {
  constructor(seconds) {
    this.seconds = seconds;
  }

  /** The two largest units. */
  toJSON() {
    let rest = Math.abs(this.seconds);
    const pieces = [];
    for (const unit of ["y", "mo", "d", "h", "min", "s"]) {
      const amount = Math.floor(rest / SECONDS.get(unit));
      rest -= amount * SECONDS.get(unit);
      if (amount > 0) pieces.push(amount + unit);
    }
    return pieces.length === 0 ? "0s" : (this.seconds < 0 ? "-" : "") + pieces.slice(0, 2).join("");
  }
}

function spellOut(iso) {
  const [date, time = ""] = iso.slice(1).split("T");
  return date.toLowerCase().replace("m", "mo") + time.toLowerCase();
}

export function secondsOf(text) {
  const unsigned = text.replace(/^[+-]/, "");
  const sum = (unsigned.startsWith("P") ? spellOut(unsigned) : unsigned).replaceAll(" ", "");
  if (!/^(\d+(\.\d+)?[a-zA-Z]+)+$/.test(sum)) return undefined;
  let seconds = 0;
  for (const [, amount, unit] of sum.matchAll(/([\d.]+)([a-zA-Z]+)/g)) seconds += amount * SECONDS.get(unit);
  if (Number.isNaN(seconds)) return undefined;
  return text.startsWith("-") ? -seconds : seconds;
}

/** The milliseconds of a calendar date with or without a time, which is in UTC unless it says otherwise. */
export function millisOf(text) {
  const found = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/.exec(text);
  if (typeof text !== "string" || !found) return undefined;
  const [, date, time = "00:00", zone = "Z"] = found;
  const millis = Date.parse(`${date}T${time}${zone}`);
  if (Number.isNaN(millis)) return undefined;
  return new Date(`${date}T00:00Z`).toISOString().startsWith(date) ? millis : undefined;
}

export function expand(text, now) {
  const iso = new Date(now).toISOString();
  return text.replace(/@(UTC|NOW)@/g, `${iso.slice(0, 19)}Z`).replaceAll("@TODAY@", iso.slice(0, 10));
}
