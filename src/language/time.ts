const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
const MONTH = 31 * DAY;
const YEAR = 365 * DAY;

/** Largest first, which is also ISO 8601's order. The first name is the one printed. */
const UNITS: readonly (readonly [seconds: number, ...names: [string, ...string[]]])[] = [
  [YEAR, "y", "yr", "year", "years"],
  [MONTH, "mo", "M", "month", "months"],
  [WEEK, "w", "week", "weeks"],
  [DAY, "d", "day", "days"],
  [HOUR, "h", "hour", "hours"],
  [MINUTE, "min", "m", "minute", "minutes"],
  [1, "s", "second", "seconds"],
];

const SUMMAND = /(\d+(?:\.\d+)?)\s*([A-Za-z]+?)(?:$|\s*(?:(?:,|and)\s*)?(?=\d))/gy;
const amounts = (letters: string) => [...letters].map((letter) => `(?:(\\d+(?:[.,]\\d+)?)${letter})?`).join("");
const ISO_DURATION = new RegExp(`^P(?=.)${amounts("YMWD")}(?:T(?=.)${amounts("HMS")})?$`);

const CALENDAR_DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d))?$/;
const ORDINAL_DATE = /^(\d{4})-?(\d{3})$/;
const WEEK_DATE = /^(\d{4})-?W(\d\d)(?:-?([1-7]))?$/;
const TIME = /^(\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?(?:[.,](\d+))? ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

function unsignedSeconds(text: string): number | undefined {
  const iso = ISO_DURATION.exec(text);
  if (iso) return UNITS.reduce((sum, [size], place) => sum + size * Number(iso[place + 1]?.replace(",", ".") ?? 0), 0);
  let seconds = 0;
  let read = 0;
  for (const [summand, amount, name = ""] of text.matchAll(SUMMAND)) {
    const unit = UNITS.find((candidate) => candidate.includes(name));
    if (!unit) return undefined;
    seconds += Number(amount) * unit[0];
    read += summand.length;
  }
  return read > 0 && read === text.length ? seconds : undefined;
}

/** In seconds. A leading sign holds for the whole sum. A month is 31 days and a year 365, as in Fix. */
export function parseDuration(text: string): number | undefined {
  const signed = text.trim();
  const seconds = unsignedSeconds(signed.replace(/^[+-]/, ""));
  if (seconds === undefined || !Number.isFinite(seconds)) return undefined;
  return signed.startsWith("-") ? 0 - seconds : seconds;
}

/** Unlike `Date.UTC`, this does not move the years below 100 into the twentieth century. */
function midnight(year: number, month: number, day: number): Date {
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}

function parseDate(text: string): Date | undefined {
  const calendar = CALENDAR_DATE.exec(text);
  if (calendar) {
    const month = Number(calendar[2] ?? calendar[4] ?? 1);
    const date = midnight(Number(calendar[1]), month, Number(calendar[3] ?? calendar[5] ?? 1));
    return date.getUTCMonth() === month - 1 ? date : undefined;
  }
  const ordinal = ORDINAL_DATE.exec(text);
  if (ordinal) {
    const date = midnight(Number(ordinal[1]), 1, Number(ordinal[2]));
    return date.getUTCFullYear() === Number(ordinal[1]) ? date : undefined;
  }
  const week = WEEK_DATE.exec(text);
  if (!week) return undefined;
  // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
  const year = Number(week[1]);
  const sundayBefore = 4 - (midnight(year, 1, 4).getUTCDay() || 7) + 7 * (Number(week[2]) - 1);
  if (midnight(year, 1, sundayBefore + 4).getUTCFullYear() !== year) return undefined;
  return midnight(year, 1, sundayBefore + Number(week[3] ?? 1));
}

/** Seconds after midnight UTC. */
function parseTime(text: string): number | undefined {
  const time = TIME.exec(text);
  if (!time) return undefined;
  const [, hours, minutes, seconds, fraction = "0", sign, zoneHours = 0, zoneMinutes = 0] = time;
  const lastUnit = seconds ? 1 : minutes ? MINUTE : HOUR;
  const whole = Number(hours) * HOUR + Number(minutes ?? 0) * MINUTE + Number(seconds ?? 0);
  const local = whole + Number(`0.${fraction}`) * lastUnit;
  const zone = Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE;
  return local > DAY ? undefined : local + (sign === "-" ? zone : -zone);
}

function later(date: Date | undefined, seconds: number | undefined): Date | undefined {
  if (date === undefined || seconds === undefined) return undefined;
  const moved = new Date(date.getTime() + Math.round(seconds * 1000));
  return Number.isNaN(moved.getTime()) ? undefined : moved;
}

/** An ISO 8601 date or date-time, in UTC unless it has a zone, or a duration from `now`: `-30d` is the past. */
export function parseInstant(text: string, now: Date): Date | undefined {
  const duration = parseDuration(text);
  if (duration !== undefined) return later(now, duration);
  const trimmed = text.trim();
  const split = trimmed.search(/[T ]/i);
  if (split < 0) return parseDate(trimmed);
  const date = trimmed.slice(0, split);
  return /^\d{4}(?:-\d\d)?$/.test(date) ? undefined : later(parseDate(date), parseTime(trimmed.slice(split + 1)));
}

/** All three are in UTC, so that a search means the same on every machine. */
export function expandTime(text: string, now: Date): string {
  return text.replace(/@(?:UTC|NOW|TODAY)@/g, (placeholder) =>
    placeholder === "@TODAY@" ? now.toISOString().slice(0, 10) : `${now.toISOString().slice(0, 19)}Z`,
  );
}

/** The two largest units that the duration holds, rounded towards zero: it is for reading. */
export function printDuration(seconds: number): string {
  let rest = Math.abs(seconds);
  const pieces: string[] = [];
  for (const [size, name] of UNITS) {
    if (size === WEEK || rest < size) continue;
    pieces.push(`${Math.floor(rest / size)}${name}`);
    rest %= size;
  }
  return pieces.length === 0 ? "0s" : `${seconds < 0 ? "-" : ""}${pieces.slice(0, 2).join("")}`;
}
