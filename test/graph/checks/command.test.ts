import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";
import { beforeEach, expect, test } from "vitest";
import { readChecks } from "../../../src/checks/read.js";
import { evaluated } from "../../support/checks.js";
import { sextant } from "../../support/cli.js";
import { scratchFile } from "../../support/files.js";
import { node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords } from "../../support/graph.js";
import { testWith } from "../../support/programs.js";
import { ACCOUNT, armResource, asset, ec2Row, got, searchResult } from "../../support/provider-records.js";
import { checksFile } from "../../support/workflow.js";

beforeEach(emptyGraph);

const OTHER = "222222222222";
const volume = (id, Encrypted, account = ACCOUNT) => got("EC2::Volume", id, { Encrypted }, { account });
const own = async (check, options = {}) => (await evaluated(await readChecks([checksFile(check)]), options))[0];
const ids = (findings) => findings.map(({ id }) => id);

async function check(...flags) {
  const { code, stdout } = await sextant(["check", checksFile({}), "--format", "json", ...flags]);
  return { code, ...JSON.parse(stdout)[0] };
}

test("findings are new, then open, then resolved, and a run on one account leaves the other's alone", async () => {
  expect(await check()).toMatchObject({ code: 3, status: "not_evaluated", examined: 0, findings: [] });
  await importRecords([volume("vol-1", false), volume("vol-2", true), volume("vol-3", false, OTHER)]);
  const first = await check();
  expect(first).toMatchObject({ code: 4, id: "own", severity: "high", status: "failed", examined: 3 });
  expect(first.findings).toMatchObject([
    { id: "vol-1", new: true, detail: { volume_encrypted: false } },
    { id: "vol-3" },
  ]);

  await importRecords([volume("vol-1", true)]);
  const resolved = { code: 0, status: "passed", examined: 2, resolved: [{ id: "vol-1" }] };
  expect(await check("--account", ACCOUNT, "--no-record")).toMatchObject(resolved);
  expect(await check("--account", ACCOUNT)).toMatchObject(resolved);
  const last = await check();
  expect(last).toMatchObject({
    resolved: [],
    findings: [{ id: "vol-3", new: false, first_seen: first.findings[1].first_seen }],
  });
  expect(last.findings[0].last_seen > first.findings[1].last_seen).toBe(true);
});

test.each([
  ["AWS", ec2Row("volume", "vol-1"), "volume"],
  ["Google", searchResult(asset("storage/Bucket", "b")), "bucket"],
  ["Azure", armResource("Storage/storageAccounts/a", null), "bucket"],
])("a resource of %s without its document neither passes nor fails", async (_, record, kind) => {
  await importRecords([record]);
  for (const term of ["config.Open == true", "config.Closed != true"]) {
    expect(await own({ examines: `is(${kind})`, fails: `is(${kind}) and ${term}` })).toMatchObject({
      ...{ status: "not_evaluated", examined: 1, unknown: 1, findings: [], reason: "1 of 1: no document" },
    });
  }
  expect((await own({ examines: `is(${kind})`, fails: `is(${kind}) and tags.owner == null` })).status).toBe("failed");
});

test("one resource that cannot be judged keeps a check from passing", async () => {
  await importRecords([volume("vol-1", true), got("S3::Bucket", "b", { VersioningConfiguration: {} })]);
  const reasonOf = async (check) => (await own(check)).reason;
  expect(await reasonOf({})).toBe(null);
  expect(await reasonOf({ unknown: "is(volume) and volume_size == null" })).toContain("was not collected");
  expect(await reasonOf({ fails: "is(volume) and age > 1d" })).toContain("only a sync gives");
  expect(await reasonOf({ examines: "is(bucket)", fails: "is(bucket) and exposed_internet == true" })).toContain(
    "exposure_unknown",
  );
  await cypher("CREATE (:SextantChange)");
  expect(await reasonOf({ fails: "exposed_internet == true" })).toContain("behind the inventory");
});

test("a resource from Fix is judged by the fields that it has, and by nothing else", async () => {
  await importRecords([node("a", "aws_ec2_instance", { instance_type: "t3.micro" })]);
  const statusOf = async (rest) =>
    (await own({ examines: "is(aws_ec2_instance)", fails: `is(aws_ec2_instance) ${rest}` })).status;
  expect(await statusOf("and instance_type == m5.large")).toBe("passed");
  for (const rest of [
    "and exposed_internet == true",
    "and config.A != 1",
    "and key_name == k",
    "with(any, -RUNS_AS->)",
  ]) {
    expect([rest, await statusOf(rest)]).toEqual([rest, "not_evaluated"]);
  }
});

test("an exception holds until it expires, and one that names nothing or too much is told of", async () => {
  await importRecords([
    volume("vol-1", false),
    volume("vol-2", false),
    volume("vol-3", false),
    volume("vol-3", false, OTHER),
  ]);
  const today = new Date(Date.now() + 600_000).toISOString().slice(0, 10);
  const exceptions = [
    { resource: `arn:aws:ec2:us-east-1:${ACCOUNT}:volume/vol-1`, expires: today },
    { resource: "vol-2", expires: "2020-01-01" },
    { resource: "vol-2", expires: today, check: "another" },
    { resource: "vol-3", expires: today },
    { resource: "vol-3", expires: today, account: OTHER },
    { resource: "vol-9", expires: today },
  ];
  const file = scratchFile(exceptions.map((one) => `- ${JSON.stringify({ ...one, reason: "Agreed" })}\n`).join(""));
  const { stdout, stderr } = await sextant(["check", checksFile({}), "--exceptions", file, "--format", "json"]);
  const [{ findings, excepted }] = JSON.parse(stdout);
  expect([ids(findings), ids(excepted), excepted[1].account]).toEqual([["vol-2", "vol-3"], ["vol-1", "vol-3"], OTHER]);
  expect(stderr).toMatch(/:2: this exception expired.*:4: .*several accounts.*:6: .*names no resource/s);
});

test("an unknown field or account, and a search that counts, are errors", async () => {
  await importRecords([volume("vol-1", false)]);
  await expect(own({ fails: "is(volume) and volume_encrpyted == false" })).rejects.toThrow(
    /checks.yaml:7: .*Did you mean volume_encrypted/,
  );
  await expect(own({ fails: "all | count" })).rejects.toThrow("fails must give resources");
  await expect(own({}, { accounts: ["111111111112"] })).rejects.toThrow("no account 111111111112");
});

testWith(
  ["chromium"],
  "a name stays text in the table, CSV, SARIF and HTML, and each shows what was not evaluated",
  async (executablePath) => {
    const name = '=1</td><img src=x onerror="document.title=1">[a](b)\u001b[2J';
    await importRecords([got("EC2::Volume", "vol-1", { Tags: [{ Key: "Name", Value: name }] })]);
    const file = checksFile({}, { id: "idle", examines: "is(bucket)", fails: "is(bucket)" });
    const printed = async (format) => (await sextant(["check", file, "--format", format, "--no-record"])).stdout;
    const [table, csv, sarif, html] = await Promise.all(["table", "csv", "sarif", "html"].map(printed));
    const shown = name.replace("\u001b", "\\u001b");

    expect(table).toContain(shown);
    expect(table).toMatch(/idle +not_evaluated.*Remedy: Encrypt it/s);
    expect(parse(csv, { columns: true })).toMatchObject([
      { id: "own", name: `'${shown}`, finding: "new" },
      { id: "idle", status: "not_evaluated" },
    ]);
    const [{ results, invocations }] = JSON.parse(sarif).runs;
    expect(results).toMatchObject([
      { ruleId: "own", level: "error", message: { text: expect.stringContaining("\\[a\\](b)") } },
    ]);
    expect(invocations[0].toolExecutionNotifications).toMatchObject([{ associatedRule: { id: "idle" } }]);

    const browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
    try {
      const [page, requests] = [await browser.newPage(), []];
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(scratchFile(html, "report.html")).href);
      expect([requests.length, await page.locator("img").count()]).toEqual([1, 0]);
      expect(await page.locator("#own td").nth(1).innerText()).toContain(shown);
      expect(await page.locator("h2").allInnerTexts()).toEqual(["Failed (1)", "Nothing to examine (1)"]);
    } finally {
      await browser.close();
    }
  },
);
