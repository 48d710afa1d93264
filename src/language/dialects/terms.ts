// The terms that more than one dialect needs.
import { compared, joined, NOWHERE, negated, ofKinds, pathOf } from "../build.js";
import type { Comparison, Literal, Path, Span, Term } from "../tree.js";
import type { DialectContext, Keys } from "./context.js";

/** Makes the term that tests the value at a path. */
export type Test = (path: Path) => Term;

export function pathTo(keys: Keys, span: Span, absolute = false): Path {
  return { absolute, span, steps: keys.map((name) => (name === null ? { kind: "each" } : { kind: "key", name })) };
}

/** `written` is a path of our own, such as `/index.keywords[*]`. */
export function at(written: string, span: Span): Path {
  const keys = (written.match(/\w+|\[\*\]/g) ?? []).map((key) => (key === "[*]" ? null : key));
  return pathTo(keys, span, written.startsWith("/"));
}

export function atAny(paths: readonly string[], test: Test, span: Span): Term {
  return joined(
    "or",
    paths.map((path) => test(at(path, span))),
  );
}

export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export function matching(pattern: string): Test {
  return (path) => compared(path, "=~", pattern);
}

/** The whole text, in any case. */
export function sameText(...texts: string[]): Test {
  return matching(`^${either(texts.map(literally))}$`);
}

export function exactly(text: string): Test {
  // `==` would take these for the present time.
  return /@(UTC|NOW|TODAY)@/.test(text) ? matching(`(?-i)^${literally(text)}$`) : (path) => compared(path, "==", text);
}

export function either(patterns: readonly string[]): string {
  return patterns.length === 1 ? patterns.join() : `(${patterns.join("|")})`;
}

export function comparedWith(operator: Comparison, value: number | boolean | string): Test {
  return (path) => {
    const { span } = path;
    const literal: Literal =
      typeof value === "number"
        ? { kind: "number", text: String(value), span }
        : typeof value === "boolean"
          ? { kind: "boolean", value, span }
          : { kind: "text", value, span };
    return { kind: "predicate", path, operator, value: literal, span };
  };
}

/** The providers compare times by the second, and some store milliseconds. */
export function toTheSecond(operator: Exclude<Comparison, "!=">, time: Date): Test {
  const iso = (seconds: number) =>
    new Date((Math.floor(time.getTime() / 1000) + seconds) * 1000).toISOString().replace(".000Z", "Z");
  if (operator === "==")
    return (path) => joined("and", [comparedWith(">=", iso(0))(path), comparedWith("<", iso(1))(path)]);
  return comparedWith(operator.startsWith(">") ? ">=" : "<", iso(operator === ">" || operator === "<=" ? 1 : 0));
}

/** Some tag meets the term, whose paths are `key`, `value`, `namespace` and `name`. */
export function someTag(term: Term, span: Span): Term {
  return { kind: "context", path: at("/index.tags[*]", span), term, span };
}

export function inCloud(cloud: string, span: Span): Term {
  return compared(at("cloud", span), "==", cloud);
}

/** Leaves out the clouds, regions and the like that Sextant makes, and no provider's search would find. */
export function listedByProvider({ hasFix }: DialectContext): Term {
  const listed = compared(pathOf(["metadata", "provider_type"], true), "!=", null);
  return hasFix ? joined("or", [listed, negated(ofKinds(["cloud", "account", "region", "zone"], NOWHERE))]) : listed;
}

/** For comparing names whatever their case and punctuation. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
