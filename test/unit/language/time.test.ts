import { expect, it } from "vitest";
import { expandTime, parseDuration, parseInstant, printDuration } from "../../../src/language/time.js";

const DAY = 86_400;
const now = new Date("2025-03-31T12:30:45.678Z");

it.each<[string, number]>([
  ["1s 1second 1seconds PT1S", 1],
  ["1m 1min 1minute 1minutes PT1M", 60],
  ["1h 1hour 1hours PT1H", 3_600],
  ["1d 1day 1days +1d P1D", DAY],
  ["1w 1week 1weeks P1W", 7 * DAY],
  ["1mo 1M 1month 1months P1M", 31 * DAY],
  ["1y 1yr 1year 1years P1Y", 365 * DAY],
  ["1d12h 1.5d 12h,1d 1dand12h P1DT12H P1,5D", 1.5 * DAY],
  ["-1d12h -P1DT12H", -1.5 * DAY],
])("reads each of %s as %d seconds", (texts, seconds) => {
  for (const text of texts.split(" ")) expect(parseDuration(text), text).toBe(seconds);
});

it("reads a sum in words", () => {
  expect(parseDuration("2 days and 3 hours, 1 minute")).toBe(2 * DAY + 3 * 3_600 + 60);
});

it.each(["", "-", "3", "d", "5gb", "1d2", "1d,", "1d-2h", "P", "PT", "P1DT", "P1H"])(
  "finds no duration in %j",
  (text) => {
    expect(parseDuration(text)).toBeUndefined();
  },
);

it.each([
  ["2024", "2024-01-01T00:00:00.000Z"],
  ["2024-03", "2024-03-01T00:00:00.000Z"],
  ["2024-02-29", "2024-02-29T00:00:00.000Z"],
  ["0050-01-01", "0050-01-01T00:00:00.000Z"],
  ["2024-01-01T10:00", "2024-01-01T10:00:00.000Z"],
  ["2024-01-01 10:00:00.25Z", "2024-01-01T10:00:00.250Z"],
  ["2024-01-01T01:00:00+02:00", "2023-12-31T23:00:00.000Z"],
  ["20240101T100000-0130", "2024-01-01T11:30:00.000Z"],
  ["2024-060", "2024-02-29T00:00:00.000Z"],
  ["2020-W53-5", "2021-01-01T00:00:00.000Z"],
  ["-30d", "2025-03-01T12:30:45.678Z"],
  ["1d", "2025-04-01T12:30:45.678Z"],
])("reads the instant %s", (text, instant) => {
  expect(parseInstant(text, now)?.toISOString()).toBe(instant);
});

it.each(
  "2023-02-29 2024-13 2024-04-31 2024-01-00 2023-366 2024-W53 2024-01-01T25:00 2024-01-01T10:60 2024T10 soon 999999y".split(
    " ",
  ),
)("finds no instant in %s", (text) => {
  expect(parseInstant(text, now)).toBeUndefined();
});

it("expands the placeholders wherever they stand", () => {
  expect(expandTime("@UTC@ @NOW@ b-@TODAY@ @X@", now)).toBe(
    "2025-03-31T12:30:45Z 2025-03-31T12:30:45Z b-2025-03-31 @X@",
  );
});

it.each<[number, string]>([
  [(3 * 365 + 2 * 31 + 5) * DAY, "3y2mo"],
  [1.5 * DAY, "1d12h"],
  [14 * DAY, "14d"],
  [-90, "-1min30s"],
  [0.4, "0s"],
])("prints %d seconds as %s", (seconds, text) => {
  expect(printDuration(seconds)).toBe(text);
});
