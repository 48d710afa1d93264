import { inSubnet } from "./address.js";
import { testOf } from "./compare.js";
import { follow, plain, single, valuesAlong } from "./forms.js";
import { kindsNamed, namesOf } from "./schema.js";
import { contextSubject } from "./subjects.js";
import { holdsText, tokensOf } from "./text.js";
import { equal, Refusal } from "./values.js";

function predicate({ path, quantifier, operator, value: literal }, subject, { now }) {
  const { form, hops } = subject.locate(path);
  const ofValue = () => testOf(operator, literal, form, now);
  if (quantifier === undefined) {
    const test = ofValue();
    return (row) => valuesAlong(hops, row).some(test);
  }
  // A quantifier is about the elements of the array at the path; after a `[*]`, about whatever that reaches too.
  const endsUnfolded = path.steps.at(-1).kind === "each";
  const ofElement = endsUnfolded ? undefined : testOf(operator, literal, form.element(), now);
  const alone = hops.length > 1 ? ofValue() : undefined;
  const isSurelyList = form.isList || form.types.join() === "string[]";
  const verdictsOn = (value) => {
    if (ofElement && Array.isArray(value)) return value.map(ofElement);
    return alone && (endsUnfolded || value !== null || !isSurelyList) ? [alone(value)] : [];
  };
  return (row) => {
    const verdicts = valuesAlong(hops, row).flatMap(verdictsOn);
    return quantifier === "all" ? !verdicts.includes(false) : verdicts.includes(true) === (quantifier === "any");
  };
}

function desiredChange({ absolute, steps }) {
  const inSection = absolute && ["reported", "desired"].includes(steps[0].name);
  const { form, get } = single(follow(plain(["any"]), steps.slice(Number(inSection))));
  const isStated = (value) => (form.isList ? value.length > 0 : value !== null);
  return ({ desired = null, reported }) => isStated(get(desired)) && !equal(get(desired), get(reported));
}

/** A term as a test of a row. Refusals are thrown before any row is looked at. */
export function matcher(term, subject, world) {
  const ofNode = (test) => {
    if (!subject.nodeOf) throw new Refusal("an edge is no resource");
    return (row) => subject.nodeOf(row) !== null && test(subject.nodeOf(row));
  };
  const ofSomeValue = (testFor) => {
    const { form, hops } = subject.locate(term.path);
    const test = testFor(form);
    return (row) => valuesAlong(hops, row).some((value) => test(value, row));
  };
  switch (term.kind) {
    case "all":
      return () => true;
    case "is":
      for (const { text } of term.kinds) kindsNamed(text, world);
      return ofNode((node) => term.kinds.some(({ text }) => namesOf(node).includes(text)));
    case "id":
      return ofNode((node) => term.ids.includes(node.id));
    case "text":
      if (tokensOf(term.text).length === 0) throw new Refusal("the text has no word");
      return ofNode((node) => holdsText(node.reported, term.text));
    case "has_desired_change":
      return ofNode(desiredChange(term.path));
    case "predicate":
      return predicate(term, subject, world);
    case "context":
      return ofSomeValue((form) => {
        const inner = matcher(term.term, contextSubject(subject, form), world);
        return (value, outer) => inner({ outer, value });
      });
    case "has_key":
      return ofSomeValue((form) => {
        const tests = term.keys.map((name) => form.hasKey(name));
        return (value) => tests.every((test) => test(value));
      });
    case "in_subnet":
      return ofSomeValue(() => (value) => inSubnet(value, term.cidr.text));
    case "not": {
      const inner = matcher(term.term, subject, world);
      return (row) => !inner(row);
    }
    case "and": {
      const tests = term.terms.map((each) => matcher(each, subject.meeting(term), world));
      return (row) => tests.every((test) => test(row));
    }
    case "or": {
      const tests = term.terms.map((each) => matcher(each, subject, world));
      return (row) => tests.some((test) => test(row));
    }
  }
}
