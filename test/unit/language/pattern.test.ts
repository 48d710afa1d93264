import { expect, it } from "vitest";
import { findPatternFault } from "../../../src/language/pattern/check.js";

const patterns = (text: string) => text.trim().split(/\s+/);

it.each(
  patterns(String.raw`
    (?i)a (?-i:a) a*+ a{2,}? a{2}{3} \Q(*[\E \p{Alpha} \pL \P{IsGreek} \p{sc=Latin} \Aa\z []a] [^]] [a-z&&[^b]] [\d-a]
    [a-] ] } (?<n>a)\k<n> (a)\1 (?<=a|bc)d (?<!a+)b (?>a) \x{1F600} \u00e9 \011 \cI \h\R \- a| () [😀-😁]
  `),
)("accepts %s, as Java does", (pattern) => {
  expect(findPatternFault(pattern)).toBeUndefined();
});

it.each<[string, number]>([
  ["*a", 0],
  ["a**", 2],
  ["(?i)+", 4],
  ["a{", 1],
  ["a{,2}", 1],
  ["a{3,2}", 1],
  ["[]", 0],
  ["[a[]", 2],
  ["[z-a]", 1],
  ["[a-\\d]", 1],
  ["[\\b]", 1],
  ["a\\y", 1],
  ["a)(b", 1],
  ["a\\", 1],
  ["\\Q(\\E(", 5],
  ["\\p{alpha}", 0],
  ["\\xZ", 0],
  ["\\k<n>", 0],
  ["(?P<n>a)", 0],
  ["(?<n>a)(?<n>b)", 7],
  ["(?<=(a|bc)*)d", 0],
])("refuses %s at %i, as Java does", (pattern, offset) => {
  expect(findPatternFault(pattern)?.offset).toBe(offset);
});

it.each([
  ["a\\Qb", "\\E"],
  ["(?ix)a#", "Remove"],
  ["[[:xdigit:]]", "\\p{XDigit}"],
  ["[:digit:]", "\\p{Digit}"],
])("refuses %s, which Java would run with another meaning", (pattern, remedy) => {
  expect(findPatternFault(pattern)?.remedy).toContain(remedy);
});
