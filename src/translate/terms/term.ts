import { SearchError } from "../../language/search-error.js";
import type { Term } from "../../language/tree.js";
import { hasKey } from "../values/steps.js";
import { type Subject, someAt, within } from "../values/subject.js";
import { hasDesiredChange } from "./desired.js";
import { isOfKind } from "./kinds.js";
import { allOf, anyOf, not } from "./logic.js";
import { predicate, valueOrSomeElement } from "./predicate.js";
import { inSubnet } from "./subnet.js";
import { holdsText } from "./text.js";

/** The term as a Cypher condition, which may be null where the term is false. */
export function condition(subject: Subject, term: Term): string {
  const { statement } = subject;
  switch (term.kind) {
    case "all":
      return "true";
    case "is":
      return isOfKind(statement, nodeOf(subject, term), term.kinds);
    case "id":
      return `${nodeOf(subject, term)}.uid IN ${statement.bind(term.ids)}`;
    case "text":
      return holdsText(statement, nodeOf(subject, term), term.text, term.span);
    case "predicate":
      return predicate(subject, term);
    case "context":
      return someAt(subject, term.path, (value) => condition(within(subject, value), term.term));
    case "has_key":
      return someAt(subject, term.path, (value) => allOf(term.keys.map((key) => hasKey(statement, value, key))));
    case "in_subnet":
      return someAt(subject, term.path, (value) =>
        valueOrSomeElement(statement, value, (address) => inSubnet(statement, address, term.cidr.text)),
      );
    case "has_desired_change":
      return hasDesiredChange(subject, nodeOf(subject, term), term.path);
    case "not":
      return not(condition(subject, term.term));
    case "and":
      return allOf(conditionsOf(subject, term).map((build) => build()));
    case "or":
      return anyOf(term.terms.map((one) => condition(subject, one)));
  }
}

/** The conditions that must all hold, each built only when asked for. */
export function conditionsOf(subject: Subject, term: Term): (() => string)[] {
  if (term.kind !== "and") return [() => condition(subject, term)];
  const narrowed = subject.meeting(term);
  return term.terms.flatMap((one) => conditionsOf(narrowed, one));
}

function nodeOf({ node }: Subject, term: Term): string {
  if (node !== undefined) return node;
  throw new SearchError(term.span, "This tests a resource, and here there is an edge.", "Move it after the arrow.");
}
