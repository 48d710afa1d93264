import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { declaredOutline } from "../../../src/graph/outline.js";
import { nextTime } from "../../../src/workflow/cron.js";
import { readWorkflow } from "../../../src/workflow/manifest/read.js";
import { KEYS } from "../../../src/workflow/manifest/shape.js";
import { validateJobs } from "../../../src/workflow/validate.js";
import { scratchFile } from "../../support/files.js";
import { testWith } from "../../support/programs.js";
import { manifestFile } from "../../support/workflow.js";

const MANUAL = readFileSync(new URL("../../../docs/workflows.md", import.meta.url), "utf8");
const HEAD = "version: 0.1.0\nid: w\n";
const SYNC = "jobs:\n  - id: a\n    sync: aws\n";
const decide = (input, policy = "typescript: export default () => []") =>
  `${HEAD}jobs:\n  - id: a\n    decide:\n      ${policy}\n      input:\n        ${input}\n`;

async function validated(text, env = {}) {
  const workflow = await readWorkflow(scratchFile(text, "w.yaml"), env);
  await validateJobs(workflow.jobs, declaredOutline());
  return workflow;
}

test.each([
  [`version: 2\nid: w\n${SYNC}`, /:1: version must be 0.1.0/],
  [`${HEAD}jobs: []\n`, /:3: jobs must not be empty/],
  [`${HEAD}triggers:\n  schedule:\n    - cron: "61 * * * *"\n${SYNC}`, /:5: cron needs five fields/],
  [`${HEAD}triggers:\n  schedule:\n    - cron: "0 0 30 2 *"\n${SYNC}`, /:5: cron names a day that never comes/],
  [
    `${HEAD}triggers:\n  github:\n    - push:\n        branch: [main]\n${SYNC}`,
    /:6: branch is no key here. Did you mean branches/,
  ],
  [`${HEAD}triggers:\n  github:\n    - push: {branches: a, tags: b}\n${SYNC}`, /:5: all filters must match/],
  [`${HEAD}${SYNC}  - id: a\n    check:\n`, /:6: an earlier job has this id too/],
  [`${HEAD}${SYNC}    check:\n`, /:4: a job needs just one of/],
  [`${HEAD}jobs:\n  - id: a\n    update: all\n`, /:5: update is no key here/],
  [`${HEAD}jobs:\n  - id: a\n    check: no-such\n`, /:5: There is no check no-such/],
  [
    `${HEAD}${SYNC}    notify:\n      on: failure\n      slack: \${HOOK}\n`,
    /:8: the environment variable HOOK is not set/,
  ],
  [`${HEAD}${SYNC}    notify: {slack: "https://example.com"}\n`, /:6: a sync has no findings/],
  [
    decide("schema: |\n          {\n            aws { acounts { id } }\n          }"),
    /:10: Cannot query field "acounts"/,
  ],
  [decide("search: is(volume) and volume_sise > 1"), /:8: in search: volume has no field/],
  [
    decide("search: all", "typescript: |\n        const a = 1;\n        export default () => [a a];"),
    /:8: Unexpected token/,
  ],
  [decide("search: all", "uses: policy.py"), /:6: uses must name a .rego, .ts or .js file/],
])("a wrong manifest is refused with its line: %#", async (text, message) => {
  await expect(validated(text)).rejects.toThrow(message);
});

test("no message has the address of a target", async () => {
  const text = `${HEAD}${SYNC}    notify: {on: failure, webhook: "https://ann:hunter2@example.com/hook"}\n`;
  const error = await validated(text).catch((thrown) => thrown);
  expect(error.message).toMatch(/:6: webhook must be an address/);
  expect(error.message).not.toContain("hunter2");
});

test("a policy gets the name of a target, and files are found beside the manifest", async () => {
  const parameters = { team: { type: "slack_channel", value: "https://example.com/secret" }, least: "007" };
  const file = manifestFile({ id: "a", check: "", with: parameters, notify: { uses: "tell.ts" } });
  writeFileSync(join(dirname(file), "tell.ts"), "export default () => [];");
  const [{ notify }] = (await readWorkflow(file, {})).jobs;
  expect([notify.policy.params, notify.targets]).toMatchObject([
    { team: "team", least: "007" },
    [{ type: "slack", key: "team 1" }],
  ]);
});

test("the next time is the earliest of any pattern, in UTC", () => {
  expect(nextTime(["0 3 * * *", "*/10 * * * *"], new Date("2030-01-01T02:50:00Z"))).toEqual(
    new Date("2030-01-01T03:00:00Z"),
  );
  expect(nextTime(["0 3 * * *", "*/10 * * * *"], new Date("2030-01-01T03:00:00Z"))).toEqual(
    new Date("2030-01-01T03:10:00Z"),
  );
});

test("the manual names every key", () => {
  expect(KEYS.filter((key) => !new RegExp(`\`${key}\`|\\b${key}:`).test(MANUAL))).toEqual([]);
});

testWith(["opa"], "the manual's manifests are valid", async () => {
  const blocks = [...MANUAL.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text);
  expect(blocks.length).toBeGreaterThan(2);
  const env = new Proxy(
    {},
    { get: () => "https://example.com", getOwnPropertyDescriptor: () => ({ configurable: true }) },
  );
  for (const block of blocks) {
    await validated(
      block.startsWith("version") ? block : HEAD + (block.startsWith("jobs") ? block : block + SYNC),
      env,
    );
  }
});
