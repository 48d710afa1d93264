import { expand, millisOf, secondsOf, Time } from "./time.js";
import { equal, holds, isObject, looseNumberIn, order, Refusal, typeOf } from "./values.js";

const numberOf = (text) => (/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined);
const textOf = (literal, now) => literal.text ?? expand(String(literal.value), now);

function timeOf(text, now) {
  const seconds = secondsOf(text);
  const whole = /^\d{4}(-\d\d)?$/.test(text) ? `${text}-01-01`.slice(0, 10) : text;
  const millis = seconds === undefined ? millisOf(whole) : now + seconds * 1000;
  return millis === undefined ? undefined : new Time(millis);
}

function asJson(literal, text, loose) {
  if (literal.kind === "boolean") return [literal.value];
  if (literal.kind === "number") return loose ? [Number(text), text, String(Number(text))] : [Number(text)];
  return loose && String(numberOf(text)) === text ? [text, Number(text)] : [text];
}

/** What a literal stands for in each type that the value may have. */
function readings(literal, { types, loose }, now) {
  const text = textOf(literal, now);
  const byType = {
    any: asJson(literal, text, loose),
    string: [text],
    "string[]": [],
    integer: [numberOf(text)],
    number: [numberOf(text)],
    boolean: [{ true: true, false: false }[text.toLowerCase()]],
    datetime: [timeOf(text, now)],
    duration: [numberOf(text) ?? secondsOf(text)],
  };
  const tried = types.flatMap((type) => byType[type]);
  const found = tried.filter((reading) => reading !== undefined);
  if (found.length === 0 && tried.length > 0) throw new Refusal(`${text} is no ${types.join(" or ")}`);
  return found;
}

function equality(literal, form, now) {
  if (literal.kind === "null") return (value) => form.json(value) === null;
  if (literal.kind === "list") {
    const items = literal.items.map((item) => equality(item, form.element(), now));
    return (value) =>
      Array.isArray(value) && value.length === items.length && items.every((test, at) => test(value[at]));
  }
  if (literal.kind === "object") {
    if (form.opaque) throw new Refusal("a whole section or row cannot be compared");
    const entries = literal.entries.map(([key, item]) => {
      const member = (form.data ?? form).member(key);
      const test = equality(item, member.form, now);
      return (object) => Object.hasOwn(object, key) && test(member.get(object));
    });
    const matches = (json) =>
      isObject(json) && Object.keys(json).length === entries.length && entries.every((test) => test(json));
    return (value) => matches(form.json(value));
  }
  const wanted = readings(literal, form, now);
  return (value) => wanted.some((reading) => equal(form.json(value), reading));
}

function ordering(operator, literal, form, now) {
  if (literal.kind === "null") return () => false;
  if (literal.kind === "list" || literal.kind === "object") throw new Refusal("lists and objects have no order");
  const compare = (a, b) => typeOf(a) === typeOf(b) && holds(order(a, b), operator, 0);
  const wanted = readings(literal, form, now);
  const text = textOf(literal, now);

  const isSigned = /^[+-]/.test(text) && secondsOf(text) !== undefined;
  const isUndeclared = form.types.includes("any");
  if (isSigned ? isUndeclared || form.types.includes("string") : isUndeclared && millisOf(text) !== undefined) {
    const time = timeOf(text, now);
    return (value) => compare(millisOf(value) === undefined ? value : new Time(millisOf(value)), time);
  }
  const number = form.loose ? (literal.kind === "number" ? Number(text) : looseNumberIn(text)) : null;
  return (value) => {
    if (number !== null && looseNumberIn(value) !== null) return compare(looseNumberIn(value), number);
    if (number !== null && literal.kind === "number") return false;
    return wanted.some((reading) => compare(form.json(value), reading));
  };
}

/** The test that an operator and its literal make of one value. */
export function testOf(operator, literal, form, now) {
  const opposite = { "!=": "==", "!~": "=~", "not in": "in" }[operator];
  if (opposite) {
    const test = testOf(opposite, literal, form, now);
    return (value) => !test(value);
  }
  if (operator === "=~") {
    const pattern = new RegExp(literal.value, "iu");
    return (value) => ["string", "time"].includes(typeOf(value)) && pattern.test(value.toJSON?.() ?? value);
  }
  if (operator === "==") return equality(literal, form, now);
  if (operator !== "in") return ordering(operator, literal, form, now);
  const tests = literal.items.map((item) => equality(item, form, now));
  return (value) => tests.some((test) => test(value));
}
