// Each example and table row of OCI's search syntax and of Cloud Advisor's, among resources that nearly match.
import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { namesIn, resultsIn } from "../../support/dialects.js";
import { cypher, emptyGraph, importRecords } from "../../support/graph.js";
import { action, COMPARTMENT, summary } from "../../support/oci.js";
import { got } from "../../support/provider-records.js";

const database = (name, licenseModel, dataStoragePercentage, dbWorkload, lifecycleState = "AVAILABLE") =>
  summary("AutonomousDatabase", name, {
    lifecycleState,
    additionalDetails: { licenseModel, dataStoragePercentage, dbWorkload },
  });
const volume = (name, size, more = {}) =>
  summary("Volume", name, { additionalDetails: { size, isHydrated: size > 4 }, ...more });
const machine = (name, shape, assignedEntityType, more) =>
  summary("Instance", name, {
    additionalDetails: { shape, attachedVnics: [{ privateIp: `10.0.0.${name.length}`, assignedEntityType }] },
    ...more,
  });

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    summary("Compartment", "web"),
    ...[
      summary("Group", "Administrator"),
      summary("Group", "administrators"),
      summary("User", "administrator"),
      summary("User", "ann"),
    ],
    volume("backUp", 5, { timeCreated: "2018-06-19T23:15:41.500Z" }),
    volume("BACKUP", 6, { timeCreated: "2018-06-19T16:15:41Z" }),
    volume("my-backups", 4.5, { timeCreated: "2018-06-19T13:15:41Z" }),
    volume("back.up", undefined, { timeCreated: "2018-06-20T00:15:41Z" }),
    database("full", "LICENSE_INCLUDED", 41, "OLTP"),
    database("forty", "LICENSE_INCLUDED", 40, "LH"),
    database("broken", "LICENSE_INCLUDED", 90, "DW", "FAILED"),
    database("lost", "LICENSE_INCLUDED", 1, "LH", "FAILED"),
    database("own", "BRING_YOUR_OWN_LICENSE", 90, "APEX", "FAILED"),
    database("trial", "TRIAL", 90, "AJD"),
    machine("one", "VM.Standard2.1", "PRIVATE_IP", {
      compartmentId: COMPARTMENT,
      freeformTags: { env: "prod", team: "web" },
      definedTags: { Ops: { env: "dev" } },
    }),
    machine("other", "BM.Standard2.52", "NAT_GATEWAY", {
      freeformTags: { env: "web", stage: "prod" },
      definedTags: { Dev: { env: "prod" }, Ops: { team: "prod" } },
    }),
    ...[summary("Image", "for,instance"), summary("Image", "instances")],
    got("EC2::Instance", "i-1", { InstanceType: "t3.micro", Tags: [{ Key: "env", Value: "prod" }] }),
    action("here", { status: "Active", estimatedCostSaving: 30 }),
    action("far", { status: "Active", extendedMetadata: { regionName: "us-phoenix-1" }, estimatedCostSaving: 4 }),
    action("done", { status: "IMPLEMENTED", lifecycleState: "FAILED", estimatedCostSaving: 20 }),
    action("stored", { status: "IMPLEMENTED", resourceType: "Bucket", action: { description: "Archive it" } }),
    action("spoilt", { status: "IMPLEMENTED", resourceType: "Bucket", lifecycleState: "FAILED" }),
  ]);
});

const where = (type, rows) => rows.map(([condition, expected]) => [`query ${type} where ${condition}`, expected]);
const LICENSED = "licenseModel = 'LICENSE_INCLUDED'";
const [LICENCES, WORKLOADS] = [
  ["LICENSE_INCLUDED", "BRING_YOUR_OWN_LICENSE"],
  ["OLTP", "DW", "AJD", "APEX"],
];
const anyOf = (field, values) => values.map((value) => `${field} = '${value}'`).join(" || ");

test.each([
  ...where("volume resources", [
    ["displayName = ˈbackUpˈ", "BACKUP backUp"],
    ["displayName != 'backUp'", "back.up my-backups"],
    ['displayName == "backUp"', "backUp"],
    ["displayName !== 'backUp'", "BACKUP back.up my-backups"],
    ["displayName =~ 'backUp'", "BACKUP backUp my-backups"],
    ["displayName =~ 'k.u'", "back.up"],
    ["size >= 5", "BACKUP backUp"],
    ["size > 5", "BACKUP"],
    ["size <= 5", "backUp my-backups"],
    ["size < 5", "my-backups"],
    ["size = 4.5", "my-backups"],
    ["isHydrated = false", "back.up"],
    ["timeCreated = '2018-06-19 16:15:41 PDT'", "backUp"],
    ["timeCreated = '2018-06-19 16:15:41 -08:00'", "back.up"],
    ["timeCreated = 'Tue, 19 Jun 2018 16:15:41 +0300'", "my-backups"],
    ["timeCreated = '19 June 2018 16:15:41'", "BACKUP"],
    ["timeCreated != '2018-06-19T16:15:41Z'", "back.up backUp my-backups"],
    ["timeCreated > now - 3h", "back.up backUp"],
    ["timeCreated >= 2018-06-19 16:15:41 PDT + 1h", "back.up"],
    ["timeCreated < '2018-06-19 16:15:41 PDT' - 7h", "my-backups"],
  ]),
  ...where("autonomousdatabase resources", [
    [`${LICENSED} && dataStoragePercentage > 40 && lifecycleState != 'FAILED'`, "full"],
    [`(${LICENSED} && dataStoragePercentage > 40) || lifecycleState != 'FAILED'`, "broken forty full trial"],
    [`${LICENSED} && (dataStoragePercentage > 40 || lifecycleState != 'FAILED')`, "broken forty full"],
    [
      "licenseModel IN ['LICENSE_INCLUDED', 'BRING_YOUR_OWN_LICENSE'] && dbWorkload IN ['OLTP', 'DW', 'AJD', 'APEX']",
      "broken full own",
    ],
    [
      WORKLOADS.flatMap((load) =>
        LICENCES.map((licence) => `(licenseModel = '${licence}' && dbWorkload = '${load}')`),
      ).join(" || "),
      "broken full own",
    ],
    [`((${anyOf("licenseModel", LICENCES)}) && (${anyOf("dbWorkload", WORKLOADS)}))`, "broken full own"],
  ]),
  ...where("instance resources", [
    ["freeformTags.key = 'ENV' && freeformTags.value = 'prod'", "i-1 one"],
    [
      "(freeformTags.key = 'env' && freeformTags.value = 'prod') && (freeformTags.key = 'team' && freeformTags.value = 'web')",
      "one",
    ],
    ["freeformTags.key = 'env' && freeformTags.value != 'prod'", "other"],
    ["freeformTags.key = 'env' && (freeformTags.value = 'dev' || freeformTags.value = 'web')", "other"],
    ["freeformTags.key != 'team'", "i-1 other"],
    ["definedTags.namespace = 'Ops' && definedTags.key = 'env'", "one"],
    ["definedTags.namespace = 'Ops' && definedTags.key = 'env' && definedTags.value = 'prod'", ""],
    ["definedTags.namespace != 'Dev'", "i-1 one"],
    [`compartmentId = '${COMPARTMENT}'`, "one"],
    ["attachedVnic.privateIp = '10.0.0.3'", "one"],
    ["instance_type =~ 'standard2.5' || instanceType = 'T3.micro'", "i-1 other"],
  ]),
  ["query all resources matching 'instance'", "for,instance i-1 one other"],
  ["QUERY volume RESOURCES WHERE size < 6 MATCHING 'backups, my!'", "my-backups"],
  ["query all resources where displayName = 'here'", ""],
  ["query aws_ec2_instance resources", "i-1"],
  ["query group, user resources", "Administrator administrator administrators ann"],
  ["query group, user resources where displayName = 'administrator'", "Administrator administrator"],
  [
    "query group, user resources where displayName = 'administrator' union compartment resources",
    "Administrator administrator web",
  ],
  [
    "query group resources\n  union user resources where displayName = 'administrator'\n  union compartment resources",
    "Administrator administrator administrators web",
  ],
  ...where("ResourceAction", [
    ["resourceType = 'Compute' && status = 'Active' && regionName = 'us-ashburn-1'", "here"],
    [
      "(resourceType = 'Compute' && status = 'Active' && regionName = 'us-ashburn-1') || status != 'Implemented'",
      "far here",
    ],
    ["status = 'Implemented' && (resourceType = 'Compute' || lifecycleState != 'FAILED')", "done stored"],
    ["lifecycleState = 'ACTIVE' && name != 'far'", "here stored"],
  ]),
  ["query ResourceAction matching 'archive'", "stored"],
])("%s", async (text, expected) => {
  expect((await namesIn("oci", text)).sort()).toEqual(expected.split(" ").filter(Boolean));
});

test.each([
  ["query volume resources", "back.up backUp BACKUP my-backups"],
  ["query volume resources sorted by size asc", "my-backups backUp BACKUP back.up"],
  ["query volume resources sorted by size desc", "BACKUP backUp my-backups back.up"],
  ["query user resources union compartment resources sorted by displayName desc", "web ann administrator"],
  ["query ResourceAction where estimatedCostSaving > 1 sorted by estimatedCostSaving desc", "here done far"],
])("%s comes in order", async (text, expected) => {
  expect(await namesIn("oci", text)).toEqual(expected.split(" "));
});

test("return adds fields, or all of them", async () => {
  const [only] = await resultsIn(
    "oci",
    "query instance resources return shape, attachedVnic.privateIp where displayName = 'one' sorted by shape asc",
  );
  expect(only).toMatchObject({ name: "one", shape: "VM.Standard2.1", "attachedVnic.privateIp": ["10.0.0.3"] });
  expect(await resultsIn("oci", "query instance resources return allAdditionalFields")).toHaveLength(3);
  expect(
    await resultsIn(
      "oci",
      "query instance resources return allAdditionalFields where assignedEntityType = 'PRIVATE_IP'",
    ),
  ).toMatchObject([{ name: "one", additionalDetails: { shape: "VM.Standard2.1" } }]);
  expect(await resultsIn("oci", "query instance resources return shape matching 'other'")).toMatchObject([
    { shape: "BM.Standard2.52" },
  ]);
});

test.each([
  ["query volume resources where shape = 'x'", "has a field `shape`"],
  ["query dbsystem resources", "No resource of the type `dbsystem` has been imported"],
])("what the graph cannot answer is an error: %s", async (text, message) => {
  await expect(namesIn("oci", text)).rejects.toThrow(message);
});

test("the commands take a dialect, hint at one, and explain with a search that can be walked on from", async () => {
  const text = "query instance resources where displayName = 'one'";
  const [hinted, explained, negated] = await Promise.all([
    sextant(["search", text]),
    sextant(["explain", "--dialect", "oci", text]),
    sextant(["search", "--dialect", "aws", "-tag:none service:ec2", "--format", "csv"]),
  ]);
  expect(hinted).toMatchObject({ code: 2, stderr: expect.stringContaining("add --dialect oci.") });
  expect([negated.stdout.split("\n").length, negated.stderr, explained.stderr]).toEqual([3, "", ""]);
  expect(await cypher(explained.stdout)).toHaveLength(1);
  const [, equal] = /^\/\/ In Fix's language: (.*)/.exec(explained.stdout);
  expect((await sextant(["search", `${equal} <-- is(oci_compartment) | list name`])).stdout).toBe("name\nweb\n");
});
