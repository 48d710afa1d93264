import { inSubnet } from "./address.js";
import { testOf } from "./compare.js";
import { key, rooted, typeAt, unfolds, valuesAt } from "./paths.js";
import { isDeclaredKind, isOfKind } from "./schema.js";
import { holdsText } from "./text.js";
import { equal, isObject, Refusal } from "./values.js";

/** The kinds that whatever meets a term must be among, if the term says. */
export function kindsOf(term) {
  if (term.kind === "is") return term.kinds.map(({ text }) => text);
  const inner = term.terms?.map(kindsOf) ?? [];
  if (term.kind === "and") return inner.find(Boolean);
  return term.kind === "or" && inner.every(Boolean) ? inner.flat() : undefined;
}

function locate(path, world, { context, scope }) {
  const inContext = context !== undefined && !path.absolute;
  const steps = inContext ? path.steps : rooted(path, world);
  const fromRoot = inContext ? [...context, ...steps] : steps;
  const values = (row, element) => valuesAt(inContext ? element : row, steps, world);
  return { values, fromRoot, type: (more = []) => typeAt([...fromRoot, ...more], scope) };
}

function predicate({ path, quantifier, operator, value }, world, place) {
  const more = quantifier && !unfolds(path.steps) ? [{ kind: "each" }] : [];
  const { values, type } = locate({ ...path, steps: [...path.steps, ...more] }, world, place);
  const test = testOf(operator, value, type(), world.now);
  if (quantifier === "all") return (row, element) => values(row, element).every(test);
  return (row, element) => values(row, element).some(test) !== (quantifier === "none");
}

function ofKinds(kinds, { graph }) {
  for (const { text } of kinds) {
    const known = isDeclaredKind(text) || graph.nodes.some((node) => node.kinds.includes(text));
    if (!known) throw new Refusal(`there is no kind ${text}`);
  }
  return (row) => kinds.some(({ text }) => isOfKind(row, text));
}

/**
 * A term as a test of a row and, in a context, of an element. Refusals are thrown before any row is looked at.
 * `place` has the `scope` of the row and the steps to the `context`.
 */
export function matcher(term, world, place) {
  const some = (test) => {
    const { values } = locate(term.path, world, place);
    return (row, element) => values(row, element).some((value) => test(value, row));
  };
  if (place.edge && ["is", "id", "has_desired_change"].includes(term.kind)) throw new Refusal("an edge is no resource");
  switch (term.kind) {
    case "all":
      return () => true;
    case "is":
      return ofKinds(term.kinds, world);
    case "id":
      return (row) => term.ids.includes(row.id);
    case "text":
      return (row) => holdsText(row.reported ?? null, term.text);
    case "predicate":
      return predicate(term, world, place);
    case "context": {
      const inner = matcher(term.term, world, { ...place, context: locate(term.path, world, place).fromRoot });
      return some((value, row) => inner(row, value));
    }
    case "has_key":
      return some((value) => isObject(value) && term.keys.every((name) => Object.hasOwn(value, name)));
    case "in_subnet":
      return some((value) => inSubnet(value, term.cidr.text));
    case "has_desired_change":
      return (row) => {
        const [desired, reported] = ["desired", "reported"].map(
          (section) => valuesAt(row, [key(section), ...term.path.steps], world)[0] ?? null,
        );
        return desired !== null && !equal(desired, reported);
      };
    case "not": {
      const inner = matcher(term.term, world, place);
      return (row, element) => !inner(row, element);
    }
    case "and":
    case "or": {
      const kinds = kindsOf(term) ?? place.scope?.kinds;
      const scope = place.scope && { ...place.scope, kinds };
      const inner = term.terms.map((each) => matcher(each, world, { ...place, scope }));
      return (row, element) => inner[term.kind === "and" ? "every" : "some"]((test) => test(row, element));
    }
  }
}
