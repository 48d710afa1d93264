import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { changesBetween } from "../../src/update/changes.js";
import { refusalOfChange, refusalsFor } from "../../src/update/fixed-paths.js";
import { patched, readPatch } from "../../src/update/patch.js";
import { scratchFile } from "../support/files.js";
import { HAS_SAMPLES, sample } from "../support/samples.js";
import { SECRET } from "./scrub/fakes.js";

const RETENTION = [
  { op: "test", path: "/RetentionInDays", value: 3653 },
  { op: "replace", path: "/RetentionInDays", value: 180 },
];

test("operations apply in order, and one that fails leaves no result", () => {
  expect(patched({ RetentionInDays: 3653 }, RETENTION)).toEqual({ RetentionInDays: 180 });
  expect(patched({ RetentionInDays: 90 }, RETENTION)).toBe(
    "Operation 1 (test) fails: /RetentionInDays has another value.",
  );
  const all = [
    { op: "add", path: "/a/-", value: 2 },
    { op: "copy", from: "/a", path: "/b" },
    { op: "move", from: "/a/0", path: "/c~1d" },
    { op: "remove", path: "/b/1" },
  ];
  expect(patched({ a: [1] }, all)).toEqual({ a: [2], b: [1], "c/d": 1 });
  for (const path of ["/x/y", "/a/5", "/n/x"])
    expect(patched({ a: [], n: 1 }, [{ op: "add", path, value: 1 }])).toContain("fails");
});

test("a patch is read in any encoding", async () => {
  expect(
    await readPatch(
      scratchFile(Buffer.from(`\ufeff${JSON.stringify(RETENTION, null, 1).replaceAll("\n", "\r\n")}`, "utf16le")),
    ),
  ).toEqual(RETENTION);
});

test.each([
  [`[{"op": "add", "value": "${SECRET}"`, "is not JSON: the file ends too early"],
  [`[\n{"op": "add",\n"value": ${SECRET}}]`, "at line 3"],
  ['[{"op": "remove", "path": "/a"}]\n[]', "should have ended at line 1"],
  ['{"op": "remove", "path": "/a"}', "a list of one or more"],
  ['[{"op": "set", "path": "/a"}]', "operation 1, op must be add"],
  ['[{"op": "remove", "path": "/a"}, {"op": "add", "path": "/a"}]', "operation 2, value is missing"],
  ['[{"op": "remove", "path": "a"}]', "path must name a property"],
  ['[{"op": "replace", "path": "", "value": {}}]', "path must name a property"],
  ['[{"op": "move", "path": "/a"}]', "from is missing"],
  ['[{"op": "add", "path": "/Environment", "value": {"Variables": {"KEY": "[REDACTED]"}}}]', "has [REDACTED] in it"],
  ['[{"op": "add", "path": "/a", "value": 12345678901234567890}]', "too large"],
])("a wrong patch is refused: %#", async (text, message) => {
  const { message: given } = await readPatch(scratchFile(text)).catch((error) => error);
  expect([given.includes(message), given.includes(SECRET)], given).toEqual([true, false]);
});

test("a changed secret shows as a change, and not as itself", () => {
  const [before, after] = [SECRET, `${SECRET}2`].map((PASSWORD) => ({ Environment: { Variables: { PASSWORD } } }));
  expect(changesBetween(before, after, { type: "AWS::Lambda::Function", identifier: "f" })).toEqual([
    { path: "/Environment/Variables/PASSWORD", before: "[REDACTED]", after: "[REDACTED]" },
  ]);
});

test("a fixed property may be tested or copied, and not moved, written into, or changed by way of its holder", () => {
  const refuses = (operation) => refusalsFor("AWS::EC2::Instance", [operation]).length > 0;
  expect(
    [
      { op: "test", path: "/ImageId" },
      { op: "copy", from: "/ImageId", path: "/UserData" },
      { op: "add", path: "/ImageIds" },
    ].some(refuses),
  ).toBe(false);
  expect(
    [
      { op: "move", from: "/ImageId", path: "/UserData" },
      { op: "add", path: "/CpuOptions/CoreCount" },
    ].every(refuses),
  ).toBe(true);
  const network = (IpFamily, more) => ({ KubernetesNetworkConfig: { IpFamily, ...more } });
  expect(refusalOfChange("AWS::EKS::Cluster", network("ipv4"), network("ipv6"))).toContain(
    "IpFamily of AWS::EKS::Cluster is create-only",
  );
  expect(
    refusalOfChange("AWS::EKS::Cluster", network("ipv4"), network("ipv4", { ElasticLoadBalancing: {} })),
  ).toBeUndefined();
});

test.skipIf(!HAS_SAMPLES)("just the properties that the published schemas fix are refused", () => {
  const wrong = readdirSync(sample("aws/schemas")).flatMap((name) => {
    const {
      typeName,
      properties,
      readOnlyProperties = [],
      createOnlyProperties = [],
    } = JSON.parse(readFileSync(sample(`aws/schemas/${name}`), "utf8"));
    const fixed = [...readOnlyProperties, ...createOnlyProperties].map((path) => path.slice("/properties".length));
    const paths = [...fixed, ...Object.keys(properties).map((property) => `/${property}`)];
    const isRefused = (path) => refusalsFor(typeName, [{ op: "remove", path }]).length > 0;
    return paths.filter((path) => isRefused(path) !== fixed.includes(path)).map((path) => typeName + path);
  });
  expect(wrong).toEqual([]);
});
