import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ACCOUNT, build, iamRole, instance, subnet, volume } from "../../support/clouds/aws.js";
import * as azureMake from "../../support/clouds/azure.js";
import * as gcpMake from "../../support/clouds/gcp.js";
import { scratchFolder } from "../../support/files.js";
import { cypher, importFiles, importRecords, names, warnings } from "../../support/graph.js";
import { column, count, links, node } from "../../support/stored.js";
import {
  aws,
  azure,
  failuresOf,
  gate,
  gcp,
  held,
  inventoryLines,
  numbered,
  plainAws,
  states,
  sync,
} from "../../support/sync.js";

const US = { region: "us-east-1" };

describe("in AWS", () => {
  async function synced() {
    const estate = aws.addAccount();
    estate.add(volume("vol-eu"), volume("vol-us", US), instance("i-eu"), iamRole("app"), build("ci"));
    await sync(plainAws, { updateTag: 100 });
    return estate;
  }

  test("a type, a region and a whole account that have become empty are emptied", async () => {
    const estate = await synced();
    estate.remove(instance("i-eu"), build("ci"));
    expect(await sync(plainAws)).toMatchObject({ status: "done", deleted: 2 });
    estate.remove(volume("vol-us", US));
    await sync(plainAws);
    expect([await held(), await names("is(region)")]).toEqual([
      ["app", "vol-eu"],
      ["eu-west-1", "global"],
    ]);
    estate.resources.clear();
    expect(await sync(plainAws)).toMatchObject({ status: "done", deleted: 2 });
    expect(await states()).toEqual({ [ACCOUNT]: "ok" });
  });

  test("an account with nothing in it is still an account", async () => {
    aws.addAccount();
    await sync(plainAws);
    expect(await names("is(account)")).toEqual([ACCOUNT]);
  });

  test.each([
    [{ regions: ["eu-west-1"] }, ["app", "vol-us"]],
    [{ regions: ["global"] }, ["ci", "i-eu", "vol-eu", "vol-us"]],
    [{ kinds: ["volume"] }, ["app", "ci", "i-eu"]],
    [{ kinds: ["EC2Instance", "AWS::CodeBuild::Project"] }, ["app", "vol-eu", "vol-us"]],
    [{ skip_kinds: ["aws_ec2_volume"], regions: ["us-east-1", "global"] }, ["ci", "i-eu", "vol-eu", "vol-us"]],
  ])("what %j leaves out is neither written nor deleted", async (filter, kept) => {
    const estate = await synced();
    await sync({ ...plainAws, ...filter }, { updateTag: 200 });
    expect(await held("n.lastupdated = 100")).toEqual(kept);
    estate.resources.clear();
    expect(await sync({ ...plainAws, ...filter })).toMatchObject({ status: "done" });
    expect(await held()).toEqual(kept);
  });

  test("a run for one region does not make another region's failure look mended", async () => {
    await synced();
    aws.fail({ identifier: "vol-us" }, "denied");
    await sync(plainAws);
    aws.heal();
    expect(await sync(plainAws, { regions: ["eu-west-1"] })).toMatchObject({ status: "done" });
    expect(await states()).toEqual({ [ACCOUNT]: "stale" });
    await sync(plainAws, { regions: ["us-east-1"] });
    expect(await states()).toEqual({ [ACCOUNT]: "ok" });
  });

  test("a resource goes although its edge from the account is lost", async () => {
    const estate = await synced();
    await cypher("MATCH (:EC2Instance)-[r]-() DELETE r");
    estate.remove(instance("i-eu"));
    await sync(plainAws);
    expect(await count("(:EC2Instance)")).toBe(0);
  });

  test("a deleted resource that another still names becomes a placeholder, which goes with that one", async () => {
    const estate = aws.addAccount();
    estate.add(subnet("subnet-1"), instance("i-1", { SubnetId: "subnet-1" }));
    await sync(plainAws);
    estate.remove(subnet("subnet-1"));
    await sync(plainAws);
    expect(await links("PART_OF_SUBNET")).toEqual(["i-1 > ?"]);
    estate.resources.clear();
    await sync(plainAws);
    expect(await count("(:Placeholder)")).toBe(0);
  });

  test.each([
    ["stays while its type's listing has it", { unindexed: true }, "none", "partial"],
    ["stays if that listing is denied too", { unindexed: true }, "ListChildren", "partial"],
    ["goes if that listing lacks it", { unindexed: true, gone: true }, "none", "done"],
  ])("a resource that the index drops, and whose read is denied, %s", async (_, change, action, status) => {
    (await synced()).add({ ...volume("vol-eu"), ...change });
    aws.fail({ identifier: "vol-eu" }, "denied");
    aws.fail({ action, type: "AWS::EC2::Volume" }, "denied");
    expect(await sync(plainAws)).toMatchObject({ status });
    expect((await held()).includes("vol-eu")).toBe(status === "partial");
  });

  test("a type in `list_only` is not read before it is deleted either", async () => {
    (await synced()).remove(volume("vol-eu"));
    aws.heal();
    expect(await sync({ ...plainAws, list_only: ["AWS::EC2::Volume"] })).toMatchObject({ status: "done", deleted: 1 });
    expect(aws.calls.filter(({ type }) => type === "AWS::EC2::Volume")).toEqual([]);
  });

  test("an imported resource goes only if Cloud Control says that it is gone", async () => {
    aws.addAccount().add({ ...volume("vol-new"), unindexed: true });
    const record = (TypeName, Identifier) => ({ TypeName, ResourceDescription: { Identifier, Properties: "{}" } });
    const records = ["vol-new", "vol-old"].map((id) => record("AWS::EC2::Volume", id));
    await importRecords([...records, record("AWS::CodeBuild::Project", "ci")], {
      account: ACCOUNT,
      region: "eu-west-1",
    });
    await sync(plainAws);
    expect(await held()).toEqual(["ci", "vol-new"]);
  });

  test("SyncMetadata moves only for the labels that were loaded without failure", async () => {
    await synced();
    aws.fail({ identifier: "vol-us" }, "denied");
    await sync(plainAws, { updateTag: 200 });
    const stamp = (syncedtype) => node("(n:SyncMetadata {syncedtype: $syncedtype})", { syncedtype });
    expect(await stamp("EC2Instance")).toMatchObject({ grouptype: "AWSAccount", groupid: ACCOUNT, lastupdated: 200 });
    expect(await stamp("EBSVolume")).toMatchObject({ lastupdated: 100 });
  });
});

describe("the guard against mass deletion", () => {
  async function shrunk(from, by) {
    const estate = aws.addAccount();
    const all = numbered(from, (number) => volume(`vol-${number}`));
    estate.add(...all);
    await sync(plainAws);
    estate.remove(...all.slice(0, by));
    return estate;
  }

  test.each([
    [20, 10],
    [19, 19],
  ])("lets an account of %i lose %i", async (from, by) => {
    await shrunk(from, by);
    expect(await sync(plainAws)).toMatchObject({ status: "done", deleted: by });
  });

  test("keeps an account of 20 from losing 11, whatever is added, until it is allowed", async () => {
    const estate = await shrunk(20, 11);
    estate.add(instance("i-1"), instance("i-2"), instance("i-3"));
    const refused = await sync(plainAws);
    expect(refused).toMatchObject({ status: "partial", added: 3, deleted: 0 });
    expect(failuresOf(refused)).toMatchObject([
      {
        reason: expect.stringContaining("11 of the account's 20"),
        remedy: expect.stringContaining("--allow-mass-delete"),
      },
    ]);
    expect(await sync(plainAws, { allowMassDelete: true })).toMatchObject({ status: "done", deleted: 11 });
    expect(await warnings("is(volume)")).toEqual([]);
  });
});

describe("in Google Cloud", () => {
  const { bucket, folder, organization, project, withPolicy } = gcpMake;
  const team = folder("5");
  const [shop, lab] = [project("shop", "11"), project("lab", "12", team)];
  const whole = { ...gcp.settings, organizations: ["9"] };
  const [web, old, open] = [gcpMake.instance(shop, "web"), gcpMake.instance(lab, "old"), bucket(shop, "open")];
  const remove = (...assets) => assets.map(({ name }) => gcp.assets.delete(name));

  async function synced(source = whole) {
    gcp.add(organization(), team, shop, lab, web, old, withPolicy(open));
    expect(await sync(source)).toMatchObject({ status: "done" });
  }

  test("a sync gives the facts and links that an import of the same assets gives", async () => {
    await synced();
    const visible = async () =>
      (await inventoryLines())
        .filter((line) => !line.startsWith(" :SextantListed"))
        .map((line) => line.replace(/\["_(record|hash|origins)",("(\\.|[^"])*"|\[.*?\])\]/g, ""));
    const bySync = await visible();
    await cypher("MATCH (n) DETACH DELETE n");
    await importRecords([...gcp.assets.values()]);
    expect(await visible()).toEqual(bySync);
  });

  test("resources, policies, projects and folders go when the organisation no longer has them", async () => {
    await synced();
    expect(await names("iam_policy.bindings[*].members[*] = allUsers")).toEqual(["open"]);
    remove(web, old, lab, team);
    gcp.add(open);
    expect(await sync(whole)).toMatchObject({ status: "done" });
    expect([await held(), await states()]).toEqual([["open"], { shop: "ok" }]);
    expect(await names("iam_policy != null or is(gcp_folder)")).toEqual([]);
    expect(await names("is(account)")).toEqual(["shop"]);
  });

  test.each(["RESOURCE", "IAM_POLICY"])("a denied listing of %s keeps all that it gave before", async (action) => {
    await synced();
    const before = await inventoryLines();
    gcp.faults.push((call) => (call.action === action && call.assetTypes.length === 0 ? "denied" : undefined));
    expect(await sync(whole)).toMatchObject({ status: "partial", deleted: 0 });
    expect([await inventoryLines(), await states()]).toEqual([before, { shop: "stale", lab: "stale" }]);
  });

  test("a project that leaves a folder may have been moved, and is kept", async () => {
    const source = { ...gcp.settings, folders: ["5"] };
    await synced(source);
    gcp.add(project("lab", "12"), gcpMake.instance(project("lab", "12"), "old"));
    expect(await sync(source)).toMatchObject({ deleted: 0 });
    expect([await held(), await states()]).toEqual([["old"], { lab: "stale" }]);
  });

  test("a project that moves to another organisation is not deleted by the one that it left", async () => {
    await synced();
    const left = gate(gcp, ({ parent }) => parent === "organizations/9");
    const running = sync(whole);
    await left.reached;
    const moved = project("lab", "12", organization("8"));
    gcp.add(organization("8"), moved, gcpMake.instance(moved, "old"));
    await sync({ ...gcp.settings, organizations: ["8"] });
    left.open();
    expect(await running).toMatchObject({ status: "done", deleted: 0 });
    expect(await held()).toContain("old");
  });

  test("one project that fails leaves the other to go on", async () => {
    const source = { ...gcp.settings, projects: ["shop", "lab"] };
    await synced(source);
    remove(web, old);
    gcp.fail({ parent: "projects/lab" }, "denied");
    expect(await sync(source)).toMatchObject({ status: "partial", deleted: 1 });
    expect([await held(), await states()]).toEqual([["old", "open"], { shop: "ok", lab: "stale" }]);
  });

  test.each(["the graph", "a file"])(
    "a resource that was stored without its region outlives a sync of `global` into %s",
    async (target) => {
      gcp.add(organization(), shop, withPolicy(open));
      gcp.faults.push(({ action, assetTypes }) => (action === "RESOURCE" && !assetTypes.length ? "denied" : undefined));
      await sync(whole);
      gcp.heal();
      expect(await held("n.region = 'global'")).toEqual(["open"]);
      const save = target === "a file" ? join(scratchFolder(), "saved.ndjson") : undefined;
      expect(await sync({ ...whole, regions: ["global"] }, { save })).toMatchObject({ status: "done" });
      if (save) expect(await importFiles([save], { complete: true })).toMatchObject({ status: "done" });
      expect(await names("iam_policy != null")).toEqual(["open"]);
    },
  );

  test("a region takes in its zones, and the other regions keep their resources and policies", async () => {
    const far = withPolicy(bucket(shop, "far", { location: "us-east1" }));
    gcp.add(far);
    await synced();
    remove(web, far);
    expect(await sync({ ...whole, regions: ["europe-west1"] })).toMatchObject({ status: "done", deleted: 1 });
    expect(await names("iam_policy != null")).toEqual(["far", "open"]);
  });
});

describe("in Azure", () => {
  const { disk, managementGroup, resourceGroup, roleAssignment, roleDefinition, subscription, subscriptionId } =
    azureMake;
  const ids = [subscriptionId(1), subscriptionId(2)];
  const subscriptions = ids.map((id) => subscription(id));
  const groups = subscriptions.map((one) => resourceGroup(one, "Shop"));
  const disks = groups.map((group, index) => disk(group, `disk-${index}`));
  const grants = [roleAssignment(subscriptions[0], "below"), roleAssignment(managementGroup(), "above")];
  const remove = (...rows) => rows.map(({ id }) => azure.rows.delete(id.toLowerCase()));

  async function synced(source = azure.settings) {
    azure.add(managementGroup(), roleDefinition("reader"), ...subscriptions, ...groups, ...disks, ...grants);
    expect(await sync(source)).toMatchObject({ status: "done" });
  }

  test("resources, groups and role assignments go, above the subscriptions too", async () => {
    await synced();
    remove(disks[0], groups[0], ...grants);
    expect(await sync(azure.settings)).toMatchObject({ status: "done", deleted: 4 });
    expect([await held(), await names("name = above")]).toEqual([["Shop", "disk-1"], []]);
  });

  test.each([
    ["was asked for", { subscriptions: ids }],
    ["was there before", {}],
  ])("a subscription that %s and is left out in silence is named, and kept", async (_, scope) => {
    await synced({ ...azure.settings, ...scope });
    azure.unreadable.add(ids[1]);
    remove(disks[0]);
    const summary = await sync({ ...azure.settings, ...scope });
    expect(summary).toMatchObject({ status: "partial", deleted: 1 });
    expect(failuresOf(summary)).toMatchObject([{ account: ids[1] }]);
    expect([await held("n:AzureDisk"), await states()]).toEqual([["disk-1"], { [ids[0]]: "ok", [ids[1]]: "stale" }]);
  });

  test("an id that comes back in another case is the same resource", async () => {
    await synced();
    azure.add({ ...disks[0], id: disks[0].id.replace("/Shop/", "/SHOP/") });
    expect(await sync(azure.settings)).toMatchObject({ added: 0, deleted: 0 });
    expect(await column("MATCH (n:AzureDisk {name: 'disk-0'}) RETURN n.id")).toEqual([
      expect.stringContaining("/SHOP/"),
    ]);
  });

  test("emptying one cloud leaves the others identical", async () => {
    const estate = aws.addAccount();
    estate.add(volume("vol-1", { region: "us-east-1" }));
    gcp.add(gcpMake.project("shop", "11"), gcpMake.instance(gcpMake.project("shop", "11"), "vol-1"));
    await synced([azure.settings, plainAws, { ...gcp.settings, projects: ["shop"] }]);
    const others = async () =>
      (await inventoryLines({ stamps: true })).filter((line) => !/^aws|"was_cloud","aws"/.test(line));
    const before = await others();
    estate.resources.clear();
    expect(await sync(plainAws)).toMatchObject({ deleted: 1 });
    expect(await others()).toEqual(before);
  });
});
