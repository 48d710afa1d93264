import { expand, millisOf, secondsOf } from "./time.js";
import { equal, holds, Refusal, typeOf } from "./values.js";

const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
const ORDERED = ["boolean", "number", "string"];

function jsonOf(literal, now) {
  switch (literal.kind) {
    case "null":
      return null;
    case "boolean":
      return literal.value;
    case "number":
      return Number(literal.text);
    case "text":
      return expand(literal.value, now);
    case "list":
      return literal.items.map((item) => jsonOf(item, now));
    case "object":
      return Object.fromEntries(literal.entries.map(([name, value]) => [name, jsonOf(value, now)]));
  }
}

function instantOf(text, now) {
  const seconds = secondsOf(text);
  return seconds === undefined ? millisOf(text) : now + seconds * 1000;
}

function coerce(literal, type, now) {
  if (literal.kind === "null" || type === undefined || type === "config") return jsonOf(literal, now);
  if (type === "string[]" && literal.kind === "list") return literal.items.map((item) => coerce(item, "string", now));
  const text = literal.text ?? String(jsonOf(literal, now));
  const asNumber = () => (NUMBER.test(text) ? Number(text) : undefined);
  const coerced = {
    string: () => text,
    "string[]": () => undefined,
    integer: asNumber,
    number: asNumber,
    boolean: () => (/^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined),
    datetime: () => instantOf(text, now),
    duration: () => secondsOf(text),
  }[type]();
  if (coerced === undefined || literal.kind === "list" || literal.kind === "object") {
    throw new Refusal(`${text} is no ${type}`);
  }
  return coerced;
}

const numberIn = (value) => (typeof value === "string" && NUMBER.test(value) ? Number(value) : value);

function comparison(operator, literal, type, now) {
  const wanted = coerce(literal, type, now);
  if (wanted === null) return (value) => operator === "==" && value === null;
  if (type === "datetime") return (value) => holds(millisOf(value), operator, wanted);
  if (type === "duration") return (value) => holds(value?.seconds, operator, wanted);
  const undeclared = type === undefined || type === "config";
  if (undeclared && operator !== "==" && typeof wanted === "string") {
    const instant = /^[+-]/.test(wanted) ? instantOf(wanted, now) : millisOf(wanted);
    if (instant !== undefined) return (value) => holds(millisOf(value), operator, instant);
  }
  const plain = (a, b) =>
    operator === "==" ? equal(a, b) : typeOf(a) === typeOf(b) && ORDERED.includes(typeOf(a)) && holds(a, operator, b);
  if (type === "config" && typeof numberIn(wanted) === "number") {
    return (value) => plain(numberIn(value), numberIn(wanted));
  }
  return (value) => plain(value, wanted);
}

/** The test that an operator and its literal make of one value. */
export function testOf(operator, literal, type, now) {
  const opposite = { "!=": "==", "!~": "=~", "not in": "in" }[operator];
  if (opposite) {
    const test = testOf(opposite, literal, type, now);
    return (value) => !test(value);
  }
  if (operator === "=~") return (value) => typeof value === "string" && new RegExp(literal.value, "iu").test(value);
  if (operator !== "in") return comparison(operator, literal, type, now);
  const tests = literal.items.map((item) => comparison("==", item, type, now));
  return (value) => tests.some((test) => test(value));
}
