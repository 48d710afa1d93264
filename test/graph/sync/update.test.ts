import { expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { ACCOUNT, lambda, volume } from "../../support/clouds/aws.js";
import { scratchFile } from "../../support/files.js";
import { cypher, importRecords, names } from "../../support/graph.js";
import { asset, got } from "../../support/provider-records.js";
import { wholeGraph } from "../../support/stored.js";
import { aws, configFile, numbered, plainAws, sync } from "../../support/sync.js";
import { SECRET } from "../../unit/scrub/fakes.js";

const GROW = [{ op: "replace", path: "/Size", value: 20 }];
const writes = () => aws.calls.filter(({ action }) => action === "UpdateResource");

function update(text, patch, ...flags) {
  return sextant([
    "update",
    text,
    "--patch",
    scratchFile(JSON.stringify(patch)),
    "--config",
    configFile(plainAws),
    ...flags,
  ]);
}
async function applied(text, patch, ...flags) {
  const { code, stdout, stderr } = await update(text, patch, "--apply", "--yes", "--json", ...flags);
  return { code, stderr, ...Object.fromEntries(JSON.parse(stdout).resources.map((one) => [one.name, one])) };
}
async function estateOf(...resources) {
  const estate = aws.addAccount();
  estate.add(...resources);
  await sync(plainAws);
  return estate;
}

test("without --apply, without consent, above the limit or for a fixed property, no write is sent", async () => {
  const managed = volume("vol-000", { Tags: [{ Key: "aws:cloudformation:stack-name", Value: "shop" }] });
  await estateOf(...numbered(26, (number) => volume(`vol-${number}`)), managed, lambda("f"));
  await importRecords([asset("compute/Disk", "zones/us-east1-b/disks/d", { name: "vol-000" })]);
  const before = await wholeGraph();
  managed.config.Size = 9;
  const [shown, unasked, many, fixed] = await Promise.all([
    update("name == vol-000", GROW, "--yes"),
    update("is(aws_ec2_volume)", GROW, "--apply", "--max", "26"),
    update("is(aws_ec2_volume)", GROW, "--apply", "--yes"),
    update(
      "name == f",
      ["/Arn", "/FunctionName"].map((path) => ({ op: "add", path, value: "g" })),
      "--apply",
      "--yes",
    ),
  ]);
  expect(shown).toMatchObject({ code: 0, stderr: expect.stringContaining("no way to change 1 of the results") });
  expect(shown.stdout).toMatch(
    /would change\n {2}\/Size\n {4}before: 9\n {4}after: {2}20\n.*CloudFormation stack shop.*Add --apply/s,
  );
  expect(unasked).toMatchObject({ code: 2, stderr: expect.stringMatching(/changes 26 resources in AWS.*--yes/s) });
  expect(many).toMatchObject({ code: 2, stderr: expect.stringContaining("at most 25") });
  expect(fixed).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/\/Arn .* read-only.*\/FunctionName .* create-only/s),
  });
  expect([writes(), await wholeGraph()]).toEqual([[], before]);
});

test("an update is sent once under its token, followed to its end, and read into the graph and its history", async () => {
  const estate = await estateOf(volume("vol-1"), volume("vol-2", { Size: 20 }));
  const synced = () => cypher("MATCH (n:SyncMetadata) RETURN n.syncedtype, n.lastupdated ORDER BY n.syncedtype");
  const before = await synced();
  aws.fail({ action: "UpdateResource" }, "reset", 1);
  expect(await applied("resourcetype:ec2:volume", GROW, "--dialect", "aws")).toMatchObject({
    code: 0,
    "vol-1": { status: "updated", changes: [{ path: "/Size", before: 8, after: 20 }] },
    "vol-2": { status: "unchanged" },
  });
  const [first, second, third] = writes();
  expect([first.clientToken, third, [...estate.updates.values()]]).toMatchObject([
    second.clientToken,
    undefined,
    [{ patch: GROW, polls: 2 }],
  ]);
  expect([await names("volume_size == 20"), await synced()]).toEqual([["vol-1", "vol-2"], before]);
  const { stdout } = await sextant(["history", "--change", "updated", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject([{ diff: [{ before: 8, after: 20 }] }]);
});

test("each failure is told with its cause, and keeps no other resource from its update", async () => {
  const [raced, gone] = [volume("raced"), volume("gone")];
  const estate = await estateOf(
    ...[volume("fine"), volume("tested", { Size: 9 }), raced, gone],
    ...[
      { ...volume("failing"), failsWith: "Size is too small." },
      { ...volume("busy"), busy: true },
    ],
  );
  await importRecords([got("EC2::Volume", "foreign", { Size: 8 }, { account: "222222222222" })]);
  estate.remove(gone);
  aws.heal();
  aws.faults.push(() => {
    if (aws.calls.filter(({ identifier }) => identifier === "raced").length === 2) raced.config.Size = 7;
  });
  const reasons = {
    tested: "Operation 1 (test) fails",
    raced: "/Size has changed since it was shown",
    gone: "ResourceNotFoundException",
    failing: "FAILED (InvalidRequest): Size is too small.",
    busy: "Another operation on it is under way",
    foreign: `credentials are of account ${ACCOUNT}, and the resource is of 222222222222`,
  };
  expect(await applied("is(volume)", [{ op: "test", path: "/Size", value: 8 }, ...GROW])).toMatchObject({
    code: 3,
    fine: { status: "updated" },
    ...Object.fromEntries(
      Object.entries(reasons).map(([name, reason]) => [
        name,
        { status: "failed", reason: expect.stringContaining(reason) },
      ]),
    ),
  });
  expect(
    writes()
      .map(({ identifier }) => identifier)
      .sort(),
  ).toEqual(["busy", "failing", "fine"]);
  // AWS undoes nothing, so the graph has what the failed update did.
  expect(await names("volume_size == 20")).toEqual(["failing", "fine"]);
  expect(await applied("name == busy", GROW)).toMatchObject({ code: 1 });
});

test("an update that has not ended in time is unknown, and not failed", async () => {
  await estateOf({ ...volume("slow"), slow: true });
  expect(await applied("name == slow", GROW, "--wait", "0.1")).toMatchObject({
    code: 3,
    slow: { status: "unknown", reason: expect.stringContaining("--request-token request-") },
  });
});

test("the patch meets the real document, whose secrets are neither lost, shown nor stored", async () => {
  const next = `${SECRET}-next`;
  const made = { ...lambda("f", { Environment: { Variables: { TOKEN: SECRET } } }), failsWith: `${next} is no good` };
  await estateOf(made);
  const path = "/Environment/Variables/";
  const result = await applied("name == f", [
    { op: "test", path: `${path}TOKEN`, value: SECRET },
    { op: "add", path: `${path}PASSWORD`, value: next },
  ]);
  expect(result.f).toMatchObject({
    reason: expect.stringContaining("[REDACTED] is no good"),
    changes: [{ after: "[REDACTED]" }],
  });
  expect(made.config.Environment.Variables).toEqual({ TOKEN: SECRET, PASSWORD: next });
  expect(JSON.stringify([result, await wholeGraph()])).not.toContain(SECRET);
});
