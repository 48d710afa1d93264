import { expect, test, vi } from "vitest";
import { z } from "zod";
import { checkPolicy, runPolicy } from "../../../src/workflow/policy/policy.js";
import { scratchFile } from "../../support/files.js";
import { testWith } from "../../support/programs.js";

const policyOf = (language, text, timeout = 60) => ({
  language,
  timeout,
  params: { least: "b" },
  code: { text, placeOf: (line = 1) => `line ${line}` },
});
const run = (...given) =>
  runPolicy(policyOf(...given), "decisions", z.any(), { names: ["a", "b"] }, { log: { note() {} } });
const DECIDED = [
  { subject: "a", allowed: false },
  { subject: "b", allowed: true },
];
const BODY = 'n := input.names[_]\n  d := {"subject": n, "allowed": n == input.params.least}';

testWith(["opa"], "Rego is run in the newer syntax and the older, with or without a package", async () => {
  expect(await run("rego", `package a.b\ndecisions contains d if {\n  ${BODY}\n}`)).toEqual(DECIDED);
  expect(await run("rego", `decisions[d] {\n  ${BODY}\n}`)).toEqual(DECIDED);
});

testWith(["opa"], "a decision that is made as with Shisho's library has that function's name as its kind", async () => {
  const made =
    'shisho.decision.aws.sg({"subject": "a", "allowed": true, "payload": shisho.decision.aws.sg_payload({"n": 1})})';
  expect(await run("rego", `import data.shisho\ndecisions[d] {\n  d := ${made}\n}`)).toEqual([
    { kind: "aws.sg", subject: "a", allowed: true, payload: { n: 1 } },
  ]);
});

testWith(
  ["opa"],
  "Rego that is wrong, undefined, throws, calls out or overruns is an error with its line",
  async () => {
    await expect(run("rego", "decisions[d] {\n  d := nope\n}")).rejects.toThrow("line 2: var nope is unsafe");
    await expect(run("rego", "decisions := [1] if input.nope")).rejects.toThrow("left decisions undefined");
    await expect(run("rego", "decisions contains d if {\n  d := to_number(input.names[0])\n}")).rejects.toThrow(
      "line 2: to_number",
    );
    await expect(run("rego", "decisions := [opa.runtime()]")).rejects.toThrow("undefined function opa.runtime");
    const endless = "r := numbers.range(1, 9999)\ndecisions contains 1 if r[_] + r[_] + r[_] == 0";
    await expect(run("rego", endless, 0.5)).rejects.toThrow("ran for more than 0.5 s");
    await expect(checkPolicy(policyOf("rego", "decision := []"), "decisions")).rejects.toThrow("has no rule decisions");
  },
);

test("without opa, Rego names the remedy", async () => {
  vi.stubEnv("PATH", "/nowhere");
  await expect(run("rego", "decisions := []").finally(vi.unstubAllEnvs)).rejects.toThrow(
    "opa, which is not on the PATH",
  );
});

test("TypeScript gets the input and the parameters, and may log and wait", async () => {
  const text = `enum Unused { A }
    export default async (input: { names: string[] }, params: Record<string, string>) => {
      console.log("not the answer");
      return input.names.map((subject) => ({ subject, allowed: subject === params.least }));
    };`;
  expect(await run("typescript", text)).toEqual(DECIDED);
});

test("TypeScript has none of the credentials, and can read no file and start no program", async () => {
  const text = `import { readFileSync } from "node:fs";
    import { execFileSync } from "node:child_process";
    const tried = (work) => { try { return String(work()); } catch (error) { return error.code; } };
    export default () => [process.env.AWS_SECRET_ACCESS_KEY, tried(() => readFileSync(${JSON.stringify(scratchFile("x"))})), tried(() => execFileSync("true"))];`;
  expect(await run("typescript", text)).toEqual([null, "ERR_ACCESS_DENIED", "ERR_ACCESS_DENIED"]);
});

test.each([
  ["export default () => {\n  throw new Error('no');\n}", 60, "line 2: the policy threw Error: no"],
  ["export default () => {}", 60, "must give a list of decisions"],
  ["export default () => new Promise(() => {})", 60, "ended without an answer"],
  ["export default () => { for (;;); }", 0.5, "ran for more than 0.5 s"],
  ["import a from './a.js';\nexport default () => [a];", 60, "a single file"],
  ["const decide = () => [];", 60, "no default export"],
])("TypeScript that gives no list is an error: %s", async (text, timeout, message) => {
  await expect(run("typescript", text, timeout)).rejects.toThrow(message);
});
