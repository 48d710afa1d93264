import { excerpt } from "../../language/excerpt.js";
import { printPath } from "../../language/print.js";
import type { Literal, Predicate } from "../../language/tree.js";
import type { Statement } from "../statement.js";
import { doubtUnlessList, someElement } from "../values/steps.js";
import { type Subject, someAt } from "../values/subject.js";
import { mayBe, type Value } from "../values/value.js";
import { matches, oneOf, ordered } from "./compare.js";
import { not } from "./logic.js";

export function predicate(subject: Subject, term: Predicate): string {
  const { statement } = subject;
  const { path, quantifier } = term;
  const test = (value: Value) => compare(statement, value, term);
  if (quantifier === undefined) {
    return someAt(subject, path, (value) => {
      doubtUnanswerable(statement, value, term);
      return test(value);
    });
  }

  // `all` and `none` are "no element fails" and "no element passes", so both hold where there are no elements.
  const sought = quantifier === "all" ? (value: Value) => not(test(value)) : test;
  const unfolded = path.steps.some(({ kind }) => kind === "each");
  const found = someAt(subject, path, (value) => {
    if (path.steps.at(-1)?.kind === "each") return sought(value);
    if (unfolded) return valueOrSomeElement(statement, value, sought);
    doubtUnlessList(statement, value, path.span);
    return someElement(statement, value, sought);
  });
  return quantifier === "any" ? found : not(found);
}

export function valueOrSomeElement(statement: Statement, value: Value, test: (value: Value) => string): string {
  if (!mayBe(value, "list", "string[]")) return test(value);
  const inList = someElement(statement, value, test);
  if (value.types.every((type) => type === "list" || type === "string[]")) return inList;
  return `CASE WHEN ${value.cypher()} IS :: LIST<ANY> NOT NULL THEN ${inList} ELSE ${test(value)} END`;
}

function literalsOf({ operator, value }: Predicate): readonly Literal[] {
  return (operator === "in" || operator === "not in") && value.kind === "list" ? value.items : [value];
}

function compare(statement: Statement, value: Value, term: Predicate): string {
  switch (term.operator) {
    case "==":
    case "in":
      return oneOf(statement, value, literalsOf(term));
    case "!=":
    case "not in":
      return not(oneOf(statement, value, literalsOf(term)));
    case "=~":
      return matches(statement, value, term.value);
    case "!~":
      return not(matches(statement, value, term.value));
    case "<":
    case "<=":
    case ">":
    case ">=":
      return ordered(statement, value, term.operator, term.value);
  }
}

/** A comparison that no value of the declared type could meet is a slip, and must not read as "nothing found". */
function doubtUnanswerable(statement: Statement, value: Value, term: Predicate): void {
  const path = printPath(term.path);
  const withScalar = literalsOf(term).some(({ kind }) => kind === "text" || kind === "number" || kind === "boolean");
  const { types, shape } = value;
  if (!withScalar || types.includes("any")) return;
  if (types.length > 0 && types.every((type) => type === "string[]" || type === "list")) {
    statement.doubt(
      term.path.span,
      `${excerpt(path)} is a list.`,
      `Write ${excerpt(`${path}[*]`)} to test its elements.`,
    );
  } else if (types.includes("map") || (types.length === 0 && shape !== undefined)) {
    statement.doubt(term.path.span, `${excerpt(path)} is an object.`, "Name one of its keys after a dot.");
  } else if (types.length > 0 && term.operator.endsWith("~") && !mayBe(value, "string", "datetime")) {
    statement.doubt(
      term.path.span,
      `${excerpt(path)} is not text, so no pattern matches it.`,
      "Compare it with ==, < or >.",
    );
  }
}
