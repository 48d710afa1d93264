import { describe, expect, it } from "vitest";
import { parseSearch } from "../../../src/language/parse.js";
import { reading, refusal } from "./reading.js";

describe("a refusal marks its place, here between ⟦ and ⟧, and says what to do", () => {
  it.each([
    ["  ⟦⟧", "`all`"],
    ["is(a) and⟦⟧", "Expected a term, but found the end of the search"],
    ["a=1 ⟦&&⟧ b=1", "`and`"],
    ["a=1 ⟦||⟧ b=1", "`or`"],
    ["a=1 ⟦AND⟧ b=1", "lower case"],
    ["⟦!⟧is(a)", "`not`"],
    ["a=1 ⟦b⟧=1", "Join terms"],
    ["name ⟦web⟧", "Expected an operator, but found `web`"],
    ["name ⟦===⟧ web", "Expected an operator"],
    ["name ⟦<--⟧ all", "Expected an operator"],
    ["is(a) and sort ⟦instance_cores⟧", "Remove the `and`"],
    ["name == web⟦*⟧", "Quote this value"],
    ["name == build⟦#⟧12", "Quote this value"],
    ["name =~ web|⟦db⟧", "quote a value"],
    ["name == ⟦“⟧web”", "curly quotes"],
    ['name == ⟦"⟧web', "never closed"],
    ["tags.⟦`⟧a == 1", "never closed"],
    ["a=1 and ⟦(⟧b=1 or (c=1)", "never closed"],
    ["a in ⟦[⟧1, 2", "never closed"],
    ["all ⟦{⟧a: -->", "never closed"],
    ["a=1⟦)⟧", "Remove this bracket"],
    ["a in ⟦(⟧1, 2)", "square brackets"],
    ["tags.kubernetes.io⟦/⟧name == a", "back-ticks"],
    ["name==in-use⟦->⟧", "`-->`"],
    ["-⟦[3:1]⟧->", "`[1:3]`"],
    ["⟦-iam[1]delete->⟧", "both places"],
    ["-[⟦-⟧1]->", "whole numbers"],
    ["limit ⟦9007199254740992⟧", "9007199254740991"],
    ["limit 1 ⟦sort⟧ a", "Keep this order"],
    ["{a: ⟦is⟧(b)}", "Expected a traversal"],
    ["{a: -->, ⟦/a⟧[]: <--}", "Two merges"],
    ["with(⟦some⟧, -->)", "`any`, `empty` or `count`"],
    ["| aggregate sum(a) as n, ⟦max(a) as n⟧", "Two outputs"],
    ["| aggregate a: ⟦sum(1) as group⟧", "`group`"],
    ["| aggregate a: ⟦median⟧(b)", "stddev"],
    ["aggregate(sum(1)) ⟦all⟧", "Expected `:`"],
    ["in_subnet(ip, ⟦10.0.0.0/33⟧)", "address range"],
    ["in_subnet(ip, ⟦10.1/8⟧)", "address range"],
    ['a =~ "\\"\\\\d⟦(⟧x"', "never closed"],
    ['a =~ "[⟦[⟧:alpha:]]"', "\\p{Alpha}"],
    ["a=1 ⟦\u001b⟧[2J", "\\u{1b}"],
  ])("%j", (marked, words) => {
    const error = refusal(marked.replace(/[⟦⟧]/g, ""));
    expect(error.span).toEqual({ start: marked.indexOf("⟦"), end: marked.indexOf("⟧") - 1 });
    expect(`${error.message} ${error.remedy}`).toContain(words);
  });
});

describe("a search is read up to each limit and refused beyond it", () => {
  const times = (count: number, piece: (place: number) => string) =>
    Array.from({ length: count }, (_, at) => piece(at));
  it.each<[string, number, (size: number) => string]>([
    ["brackets", 40, (size) => `${"(".repeat(size)}all${")".repeat(size)}`],
    ["not", 40, (size) => `${"not ".repeat(size)}all`],
    ["alternation", 40, (size) => `all${times(size, (at) => (at % 2 ? " or all" : " and all")).join("")}`],
    ["contexts", 40, (size) => `${"a.{".repeat(size)}all${"}".repeat(size)}`],
    ["values", 40, (size) => `a == ${"[".repeat(size)}${"]".repeat(size)}`],
    ["with", 40, (size) => `${"with(any, --> ".repeat(size)}${")".repeat(size)}`],
    ["groups of a pattern", 40, (size) => `a =~ "${"(".repeat(size)}${")".repeat(size)}"`],
    ["terms", 1_000, (size) => times(size, () => "a=1").join(" or ")],
    ["quoted texts", 100, (size) => times(size, () => '"a"').join(" or ")],
    ["parts", 50, (size) => "-->".repeat(size - 1)],
    ["steps", 50, (size) => `a${".a".repeat(size - 1)} == 1`],
    ["sort keys", 1_000, (size) => `sort a${",a".repeat(size - 1)}`],
    ["characters", 100_000, (size) => `"${"a".repeat(size - 2)}"`],
  ])("%s: %i", (_, limit, build) => {
    const largest = reading(build(limit));
    expect(reading(largest)).toBe(largest);
    expect(refusal(build(limit + 1)).message).toContain(`at most ${limit.toLocaleString("en")} `);
    expect(refusal(build(limit * 5)).message).toContain("at most");
  });

  it.each(["(", "not ", "a.{", "{a: -->", "with(any, -->"])("refuses a flood of %s", (opener) => {
    expect(refusal(opener.repeat(7_000)).message).toContain("at most");
  });

  it("counts a long list as one term", () => {
    const list = times(5_000, String).join(",");
    expect(parseSearch(`id(${list}) or a in [${list}]`).search.parts[0]?.term).toMatchObject({
      terms: [{ ids: { length: 5_000 } }, { value: { items: { length: 5_000 } } }],
    });
  });
});
