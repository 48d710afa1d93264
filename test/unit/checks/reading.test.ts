import { expect, test } from "vitest";
import { readChecks } from "../../../src/checks/read.js";
import { readExceptions } from "../../../src/findings/exceptions.js";
import { parseSearch } from "../../../src/language/parse.js";
import { findsByAbsence } from "../../../src/search/absence.js";
import { scratchFile } from "../../support/files.js";
import { checksFile } from "../../support/workflow.js";

const ONE =
  "id: a\ntitle: Größe\nseverity: low\nexamines: all\nfails: |\n  is(volume)\n  and volume_size > 1\nwhy: w\nremedy: r\n";

test.each([
  ["UTF-8", Buffer.from(ONE)],
  ["UTF-16 with CRLF", Buffer.from(`\ufeff${ONE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["Latin-1", Buffer.from(ONE, "latin1")],
])("a file of one check is read in %s", async (_, bytes) => {
  const [check] = await readChecks([scratchFile(bytes, "a.yaml")]);
  expect([check.title, check.fails.text]).toEqual(["Größe", "is(volume)\nand volume_size > 1\n"]);
});

test.each([
  [ONE.replace("low", "grave"), /a.yaml:3: severity must be critical, high, medium, low or info/],
  [ONE.replace("remedy", "remdy"), /a.yaml:9: remdy is no key here. Did you mean remedy\?/],
  [ONE.replace("> 1", ">"), /a.yaml:7: in fails: /],
  [`${ONE}exceptions:\n  - resource: x\n    reason: y\n`, /a.yaml:11: expires is missing/],
  [`${ONE}exceptions:\n  - {resource: x, reason: y, expires: 2030-02-30}\n`, /a.yaml:11: expires must be a day/],
  ["", /id is missing/],
  ["[]", /must not be empty/],
])("a wrong check is refused with its line: %#", async (text, message) => {
  await expect(readChecks([scratchFile(text, "a.yaml")])).rejects.toThrow(message);
});

test("two checks with one id are refused, and so is a choice that leaves none", async () => {
  await expect(readChecks([checksFile({}), checksFile({})])).rejects.toThrow("the id own is also that of");
  await expect(readChecks([checksFile({})], { ids: ["onw"] })).rejects.toThrow("There is no check onw");
  await expect(readChecks([checksFile({})], { severity: "critical" })).rejects.toThrow("None of the checks");
});

test("a severity takes in those above it, and an id may have stars", async () => {
  const file = checksFile({ id: "a.low", severity: "low" }, { id: "a.high" }, { id: "ab", severity: "critical" });
  const ids = async (choice) => (await readChecks([file], choice)).map(({ id }) => id);
  expect([await ids({ severity: "high" }), await ids({ ids: ["a.*"] })]).toEqual([
    ["ab", "a.high"],
    ["a.high", "a.low"],
  ]);
});

test("an exception keeps an account's leading zeros, and knows its line", async () => {
  const file = scratchFile("exceptions:\n  - {resource: r, account: 012345678901, reason: why, expires: 2030-01-31}\n");
  expect(await readExceptions(file)).toMatchObject([{ account: "012345678901", place: `${file}:2` }]);
});

test.each([
  ["encrypted != true", true],
  ["encrypted == false", true],
  ["config.Key == null", true],
  ["not config.A[*].B == 1", true],
  ["config.A none == 1", true],
  ["is(volume) with(empty, <-- is(instance))", true],
  ["is(instance) {d: --> is(volume) and encrypted != true} d != null", true],
  ["encrypted == true and size > 1", false],
  ["tags.owner == null and not is(account) and name !~ x", false],
  ["is(instance) {d: --> is(volume)} d != null with(any, --> all)", false],
])("%s finds a resource for lack of its document: %s", (text, expected) => {
  expect(findsByAbsence(parseSearch(text).search)).toBe(expected);
});
