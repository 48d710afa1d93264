import { expandTime, parseDuration, parseInstant } from "../../language/time.js";
import type { Statement } from "../statement.js";
import type { Value } from "../values/value.js";

// `datetime()` throws on a day that does not exist, so the patterns know the calendar.
const FOURTH = "(?:[02468][048]|[13579][26])";
const LEAP_DAY = String.raw`(?:\d\d(?!00)${FOURTH}|${FOURTH}00)-02-29`;
const OTHER_DAY = String.raw`\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const DATE = `(?:${OTHER_DAY}|${LEAP_DAY})`;
const LOCAL = String.raw`${DATE}[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?`;
const ZONED = String.raw`${LOCAL}(?:Z|[+-](?:0\d|1[0-7])(?::?[0-5]\d)?)`;

/**
 * The instant that a literal means when it is ordered against a value that is not declared to be a time. Declared text
 * is ordered as text against a date, but nobody means the text `-30d`.
 */
export function instantMeant(written: string, value: Value, now: Date): Date | undefined {
  const text = expandTime(written, now);
  const isUndeclared = value.types.includes("any");
  const isSigned = /^[+-]/.test(text) && parseDuration(text) !== undefined;
  const isMeant = isSigned
    ? isUndeclared || value.types.includes("string")
    : isUndeclared && /^\d{4}-\d\d-\d\d/.test(text);
  return isMeant ? parseInstant(text, now) : undefined;
}

/** The epoch milliseconds of a time, or of ISO text, which is in UTC unless it has a zone; else null. */
export function epochMillis(statement: Statement, value: Value): string {
  return statement.let(value.cypher(), (one) => {
    const iso = `replace(${one}, ' ', 'T')`;
    const forms = [
      ...(value.types.includes("datetime") ? [[`${one} IS :: ZONED DATETIME NOT NULL`, one]] : []),
      [`${one} =~ ${statement.bind(ZONED)}`, iso],
      [`${one} =~ ${statement.bind(LOCAL)}`, `${iso} + 'Z'`],
      [`${one} =~ ${statement.bind(DATE)}`, `${one} + 'T00:00Z'`],
    ];
    return `CASE ${forms.map(([test, time]) => `WHEN ${test} THEN datetime(${time}).epochMillis`).join(" ")} END`;
  });
}

/** A time as the text that results show, whose fraction has three digits; any other value as it is. */
export function timeAsText(statement: Statement, cypher: string): string {
  return statement.let(cypher, (one) => {
    const fraction = `replace('.' + right('00' + toString(datetime(${one}).millisecond), 3), '.000', '')`;
    const text = `left(toString(${one}), 19) + ${fraction} + 'Z'`;
    return `CASE WHEN ${one} IS :: ZONED DATETIME NOT NULL THEN ${text} ELSE ${one} END`;
  });
}
