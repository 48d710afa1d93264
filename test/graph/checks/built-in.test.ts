import { beforeAll, expect, test } from "vitest";
import { PreparedCheck } from "../../../src/checks/evaluate.js";
import { readChecks } from "../../../src/checks/read.js";
import { readGaps } from "../../../src/findings/resources.js";
import { declaredOutline, readOutline } from "../../../src/graph/outline.js";
import { graph } from "../../support/checks.js";
import { ndjsonFile } from "../../support/files.js";
import { cypher, emptyGraph, importFiles } from "../../support/graph.js";
import { ACCOUNT } from "../../support/provider-records.js";
import { AWS } from "./cases/aws.js";
import { AZURE } from "./cases/azure.js";
import { GCP } from "./cases/gcp.js";

const checks = await readChecks([]);
const CASES = { ...AWS, ...GCP, ...AZURE };

/** Each case has an account of its own, so that one import serves all. */
function placed(id, bad) {
  const number = 1000 + 2 * Object.keys(CASES).indexOf(id) + Number(bad);
  const account = { aws: `10000000${number}`, gcp: `shop${number}`, azure: `s${number}` }[id.split("-")[0]];
  const text = JSON.stringify([CASES[id](bad)].flat(9))
    .replaceAll(ACCOUNT, account)
    .replace(/(?<=subscriptions\/)s1\b/gi, account)
    .replace(/(?<=projects\/|@|"projectId":")shop\b/g, account)
    .replace(/(?<=projects\/|"projectNumber":")101\b/g, number)
    .replaceAll("CASE", number);
  return { account, records: JSON.parse(text) };
}

const read = {};
beforeAll(async () => {
  await emptyGraph();
  const records = Object.keys(CASES).flatMap((id) => [true, false].flatMap((bad) => placed(id, bad).records));
  const saved = records.filter(({ sextant }) => sextant);
  const files = [
    ndjsonFile(records.filter(({ sextant }) => !sextant)),
    ndjsonFile([{ sextant: "start", version: 1 }, ...saved, { sextant: "end", lines: saved.length }]),
  ];
  expect(await importFiles(files.slice(0, 1), { complete: true })).toMatchObject({ problems: [], not_deleted: [] });
  expect((await importFiles(files.slice(1))).problems).toEqual([]);
  // The records of a sync are here, so the fields that only it gives are too.
  await cypher("CREATE (:SextantSync {cloud: 'aws'})");
  Object.assign(read, { outline: await readOutline(graph), lacks: await readGaps(graph) });
});

test("there are at least 75, and 20 for each cloud, and each has a case", () => {
  expect(checks.length).toBeGreaterThanOrEqual(75);
  for (const cases of [AWS, GCP, AZURE]) expect(Object.keys(cases).length).toBeGreaterThanOrEqual(20);
  expect(checks.map(({ id }) => id).sort()).toEqual(Object.keys(CASES).sort());
});

test.each(checks)("$id fails one document and passes the other, strictly", async (check) => {
  for (const graphs of [read.outline, declaredOutline()])
    expect(new PreparedCheck(check, graphs, {}).warnings).toEqual([]);
  const { outline, lacks } = read;
  for (const bad of [true, false]) {
    const options = { now: new Date(), accounts: new Set([placed(check.id, bad).account]) };
    const { examined, failing, unknown } = await new PreparedCheck(check, outline, options).evaluate(
      graph,
      lacks,
      new Map(),
    );
    expect({ bad, failing: failing.length, unknown: [...unknown] }).toEqual({ bad, failing: Number(bad), unknown: [] });
    expect(examined).toBeGreaterThan(0);
  }
});
