import { beforeEach, expect, test } from "vitest";
import { scratchFile } from "../../support/files.js";
import { emptyGraph, importFiles, names, search } from "../../support/graph.js";
import { action, COMPARTMENT, cliPage, ocid, summary, TENANCY } from "../../support/oci.js";
import { wholeGraph } from "../../support/stored.js";
import { SECRET } from "../../unit/scrub/fakes.js";

beforeEach(emptyGraph);

const load = (pages, options = {}) =>
  importFiles(
    [pages].flat().map((page) => scratchFile(JSON.stringify(page, null, 2))),
    options,
  );
const inner = summary("Compartment", "inner", { compartmentId: COMPARTMENT });
const machine = (name, region = "iad") => summary("Instance", name, { compartmentId: inner.identifier }, region);
const COMPARTMENTS = [summary("Compartment", "web"), inner];

test("the command line's spelling and the API's give one graph, with the hierarchy and both kinds of tags", async () => {
  const tags = { freeformTags: { "cost-centre": "7", password: SECRET }, definedTags: { Ops: { Team_Name: "web" } } };
  const items = [
    { ...machine("vm"), ...tags },
    summary("AutonomousDatabase", "db", {}, "eu-frankfurt-1"),
    ...COMPARTMENTS,
  ];
  await load([{ items }, { items: [action("vm")] }], { updateTag: 1 });
  const ofApi = await wholeGraph({ stamps: false });
  await emptyGraph();
  await load([cliPage([action("vm")]), cliPage(items.toReversed())], { updateTag: 1 });
  expect(await wholeGraph({ stamps: false })).toEqual(ofApi);

  expect(await names("is(oci_instance) <-[1:]- all")).toEqual([
    "global",
    "inner",
    "oci",
    TENANCY,
    "us-ashburn-1",
    "web",
  ]);
  expect(
    await names("is(oci_autonomous_database) and region == eu-frankfurt-1 and /metadata.category == database"),
  ).toEqual(["db"]);
  const [vm] = await search("is(oci_resource_action) -RECOMMENDED_FOR-> is(instance)");
  expect(vm.reported.tags).toEqual({ "cost-centre": "7", password: "[REDACTED]", "Ops.Team_Name": "web" });
  expect(ofApi.join()).not.toContain(SECRET);
});

test("the tenancy comes from another file or the flag, and is never guessed", async () => {
  const [machines, other] = [cliPage([machine("vm")]), "ocid1.tenancy.oc1..other"];
  await expect(load(machines)).rejects.toMatchObject({
    message: expect.stringContaining("which tenancy"),
    remedy: expect.stringContaining("--account"),
  });
  await expect(load(cliPage(COMPARTMENTS), { account: other })).rejects.toThrow("another tenancy");
  expect(await names("all")).toEqual([]);
  expect((await load([machines, cliPage(COMPARTMENTS)])).accounts).toMatchObject([
    { cloud: "oci", account: TENANCY, added: 3 },
  ]);
  expect(await load(machines, { account: TENANCY })).toMatchObject({ unchanged: 1 });

  const both = [machine("vm"), ...COMPARTMENTS, summary("User", "ann", { compartmentId: other })];
  expect((await load({ items: both })).accounts.map(({ account }) => account).sort()).toEqual([other, TENANCY]);
  await expect(
    load({ items: [...both, summary("Vcn", "lost", { compartmentId: ocid("Compartment", "x", "") })] }),
  ).rejects.toThrow("which tenancy");
});

test("--complete deletes only in the types and regions that a finished listing shows", async () => {
  await load(cliPage([machine("a"), machine("b"), machine("far", "phx"), summary("Vcn", "net"), ...COMPARTMENTS]));
  const complete = { complete: true, account: TENANCY };
  const cut = cliPage([machine("a")], { "opc-next-page": "2" });
  expect(await load([cut, cliPage([machine("far", "phx")])], complete)).toMatchObject({
    deleted: 0,
    not_deleted: [expect.stringContaining("goes on")],
  });
  expect(await load(cliPage([machine("a")]), complete)).toMatchObject({ deleted: 1 });
  expect(await names("is(instance, network, oci_compartment)")).toEqual(["a", "far", "inner", "net", "web"]);
});
