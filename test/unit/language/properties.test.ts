import fc from "fast-check";
import { expect, it } from "vitest";
import { parseSearch } from "../../../src/language/parse.js";
import { printSearch } from "../../../src/language/print.js";
import { SearchError } from "../../../src/language/search-error.js";
import { search } from "./generated-searches.js";
import { HOSTILE, KEYWORDS } from "./generated-terms.js";
import { withoutSpans } from "./reading.js";

const seed = 20_250_101;
const fragment = fc.constantFrom(...HOSTILE, ...KEYWORDS, " ", "==", "=~", "<--", "a=1", " and ", " or ", "\ud800");

function expectTreeOrPlacedError(text: string): void {
  let parsed: ReturnType<typeof parseSearch>;
  try {
    parsed = parseSearch(text);
  } catch (error) {
    if (!(error instanceof SearchError)) throw error;
    const { start, end } = error.span;
    expect(start >= 0 && start <= end && end <= text.length).toBe(true);
    expect(error.message + error.remedy).not.toMatch(/\p{Cc}/u);
    return;
  }
  expect(parsed.warnings.map(({ message }) => message).join()).not.toMatch(/\p{Cc}/u);
  expect(withoutSpans(parseSearch(printSearch(parsed.search)).search)).toEqual(withoutSpans(parsed.search));
}

it("parses a printed tree to the same tree, without warnings", () => {
  const property = fc.property(search, (tree) => {
    expect(withoutSpans(parseSearch(printSearch(tree)))).toEqual(withoutSpans({ search: tree, warnings: [] }));
  });
  fc.assert(property, { seed, numRuns: 1_000 });
});

it("answers arbitrary text with a tree or a placed error", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fragment }));
  const opening = fc.constantFrom("", "a == ", 'a =~ "', "all ", "| aggregate ", "{a: -");
  const property = fc.property(opening, text, fc.constantFrom("", '"'), (...pieces) => {
    expectTreeOrPlacedError(pieces.join(""));
  });
  fc.assert(property, { seed, numRuns: 10_000 });
});

it("answers a damaged search with a tree or a placed error", () => {
  const edits = fc.array(fc.tuple(fc.integer({ min: 0, max: 9_999 }), fc.nat(4), fragment), { minLength: 5 });
  const property = fc.property(search.map(printSearch), edits, (text, changes) => {
    for (const [place, removed, inserted] of changes) {
      const at = place % text.length;
      expectTreeOrPlacedError(text.slice(0, at));
      expectTreeOrPlacedError(text.slice(0, at) + inserted + text.slice(at + removed));
    }
  });
  fc.assert(property, { seed, numRuns: 300 });
});
