// What OCI's operators mean for each type of field.
import { joined, NOWHERE } from "../build.js";
import { SearchError } from "../search-error.js";
import type { Span } from "../tree.js";
import { ociTime } from "./oci-time.js";
import { comparedWith, exactly, literally, matching, sameText, type Test, toTheSecond } from "./terms.js";

/** `!=` and `!==` are the first two, negated. */
export type OciOperator = "=" | "==" | "=~" | "<" | "<=" | ">" | ">=";

export interface OciValue {
  readonly value: string | number | boolean;
  readonly span: Span;
}

const TIME_REMEDY = "Write '2018-06-19 16:15:41 PDT', '19 June 2018 16:15:41', '2018-06-19T16:15:41Z' or now - 3h.";

const anyOf =
  (tests: readonly Test[]): Test =>
  (path) =>
    joined(
      "or",
      tests.map((test) => test(path)),
    );

/** Several values come only with `=`. */
export function textTest(operator: OciOperator, values: readonly OciValue[]): Test {
  const texts = values.map(({ value }) => String(value));
  if (operator === "=") return sameText(...texts);
  if (operator === "==" || operator === "=~")
    return anyOf(texts.map((text) => (operator === "==" ? exactly(text) : matching(literally(text)))));
  throw new SearchError(
    values[0]?.span ?? NOWHERE,
    `${operator} compares numbers and times, and this field is text.`,
    "Use =, == or =~.",
  );
}

/** `type` is a field's, or `any` for a member of a document. The error if such a field cannot be compared so. */
export function testOf(
  type: string,
  operator: OciOperator,
  values: readonly OciValue[],
  now: Date,
): Test | SearchError {
  const isOfText = operator === "==" || operator === "=~";
  const comparison = operator === "=" || isOfText ? "==" : operator;
  const areTexts = values.every(
    ({ value }) => typeof value === "string" && !ociTime(value, now) && !/^(true|false|-?[\d.]+)$/i.test(value),
  );
  if ((type === "string" && comparison === "==") || (type === "any" && comparison === "==" && (isOfText || areTexts)))
    return textTest(operator, values);

  const tests: Test[] = [];
  for (const one of values) {
    const { value, span } = one;
    const time = typeof value === "string" ? ociTime(value, now) : undefined;
    const number = /^-?\d{1,15}(\.\d{1,6})?$/.test(String(value)) ? Number(value) : undefined;
    const truth = /^(true|false)$/i.test(String(value)) ? String(value).toLowerCase() === "true" : undefined;
    const accepts = (...types: string[]) => !isOfText && [...types, "any"].includes(type);
    const before = tests.length;
    if (time && accepts("datetime")) tests.push(toTheSecond(comparison, time));
    if (number !== undefined && accepts("integer", "number")) tests.push(comparedWith(comparison, number));
    if (truth !== undefined && comparison === "==" && accepts("boolean")) tests.push(comparedWith("==", truth));
    if (type === "any" && operator === "=" && number === undefined) tests.push(textTest(operator, [one]));
    if (tests.length > before) continue;
    if (type === "datetime" && !isOfText) return new SearchError(span, "This is no date and time.", TIME_REMEDY);
    const remedy = isOfText
      ? `${operator} is for text. Use =.`
      : type === "string"
        ? "Use =, == or =~."
        : "Give a number, a time, or with = true or false.";
    return new SearchError(span, `This field cannot be compared with this value by ${operator}.`, remedy);
  }
  return anyOf(tests);
}
