import { beforeEach, expect, test } from "vitest";
import { readWorkflow } from "../../../src/workflow/manifest/read.js";
import { runWorkflow } from "../../../src/workflow/run.js";
import { readRuns } from "../../../src/workflow/runs.js";
import { ingress, securityGroup } from "../../support/aws-estate.js";
import { graph } from "../../support/checks.js";
import { sextant } from "../../support/cli.js";
import { cypher, emptyGraph, importRecords, search } from "../../support/graph.js";
import { testWith } from "../../support/programs.js";
import { awsUid, ec2Row, got } from "../../support/provider-records.js";
import { receiver } from "../../support/receiver.js";
import { column, wholeGraph } from "../../support/stored.js";
import { checksFile, manifestFile } from "../../support/workflow.js";
import { SECRET } from "../../unit/scrub/fakes.js";

beforeEach(emptyGraph);

const load = (states, options = {}) =>
  importRecords(
    Object.entries(states).map(([id, Encrypted]) => got("EC2::Volume", id, { Encrypted })),
    options,
  );
const stored = () => column("MATCH (f:SextantFinding) RETURN last(split(f.resource, '/')) + ' ' + f.state");
const told = ({ posts }) =>
  posts
    .splice(0)
    .map((post) =>
      ["new", "resolved", "open"].flatMap((event) => post[event]?.map(({ id }) => `${event} ${id}`) ?? []).join(),
    );

async function run(jobs, options = {}) {
  const workflow = await readWorkflow(manifestFile(jobs), {});
  const log = { note() {}, warning() {} };
  return (await runWorkflow(graph, workflow, { trigger: "manual", env: {}, log, ...options })).reports;
}

const SCHEMA =
  "{ aws { accounts { ec2 { volumes { encrypted metadata { id } } all: volumes @mustBeTotal { id } } } } }";
const DECIDE = `export default ({ aws }) => aws.accounts.flatMap(({ ec2 }) => ec2.volumes.map((volume) => ({
  subject: volume.metadata.id, allowed: volume.encrypted, payload: [ec2.volumes.length, ec2.all.length] })));`;
const deciding = (typescript = DECIDE, more = {}) => ({
  id: "disks",
  decide: { input: { schema: SCHEMA }, typescript },
  ...more,
});

test("decisions are stored, and a policy that throws or gives nonsense resolves nothing and stops no later job", async () => {
  await load({ "vol-1": false, "vol-2": true });
  expect(await run(deciding())).toMatchObject([{ status: "done", open: 1, new: 1 }]);
  await load({ "vol-1": true });
  const later = { id: "later", check: checksFile({}) };
  for (const policy of [
    "export default () => { throw new Error('no') }",
    "export default () => [{ subject: 'a', allowed: 'yes' }]",
  ]) {
    expect(await run([deciding(policy), later])).toMatchObject([{ status: "failed", resolved: 0 }, { status: "done" }]);
  }
  expect(await stored()).toEqual(["vol-1 open", "vol-2 allowed"]);
  expect(await run(deciding())).toMatchObject([{ open: 0, resolved: 1 }]);
});

test("a run on some resources fetches only those, and leaves the other decisions and jobs alone", async () => {
  await load({ "vol-1": false, "vol-2": false, "vol-3": false, "vol-4": false });
  const searching =
    "export default ({ resources }) => resources.map(({ id }) => ({ subject: id, allowed: false, payload: resources.length }))";
  const jobs = [
    deciding(),
    { id: "search", decide: { input: { search: "is(volume)" }, typescript: searching } },
    { id: "check", check: checksFile({}) },
  ];
  await run(jobs);
  await load({ "vol-1": false, "vol-2": true, "vol-3": true }, { complete: true });

  const reports = await run([{ id: "sync", sync: "aws" }, ...jobs], { resources: ["vol-1", "vol-2"] });
  const details = reports.map(({ outcome }) => outcome.findings.map(({ detail }) => detail));
  expect(details).toEqual([[], [[2, 3]], [2, 2], [{ volume_encrypted: false }]]);
  expect(reports.map(({ status, resolved }) => `${status} ${resolved}`)).toEqual([
    "skipped 0",
    "done 1",
    "done 0",
    "done 1",
  ]);
  expect(await run(jobs, { jobs: ["disks"], resources: [awsUid("EC2::Volume", "vol-4")] })).toMatchObject([
    { id: "disks", resolved: 1 },
  ]);
  expect((await stored()).filter((line) => /vol-[34]/.test(line))).toEqual([
    ...Array(3).fill("vol-3 open"),
    "vol-4 open",
    "vol-4 open",
    "vol-4 resolved",
  ]);
});

test("a run on a part fetches that part of its holder, and touches the decision that locates it", async () => {
  await importRecords([
    securityGroup("sg-1", ingress("tcp", 22), ingress("tcp", 80)),
    securityGroup("sg-2", ingress("tcp", 22)),
  ]);
  const schema = "{ aws { ec2 { securityGroups { metadata { id } ipPermissionInbounds { id } } } } }";
  const policy = (
    allowed,
  ) => `export default ({ aws: { ec2 } }) => ec2.securityGroups.flatMap(({ metadata, ipPermissionInbounds: rules }) =>
    rules.map(({ id }) => ({ subject: metadata.id, locator: id, allowed: ${allowed} })))`;
  const job = (allowed) => ({ id: "rules", decide: { input: { schema }, typescript: policy(allowed) } });
  expect(await run(job(false))).toMatchObject([{ open: 3 }]);
  const [rule] = await search("is(aws_ip_permission_inbound) and fromport == 80");
  await run(job("rules.length + ec2.securityGroups.length === 2"), { resources: [rule.id] });
  expect(await stored()).toEqual(["sg-1 allowed", "sg-1 open", "sg-2 open"]);
});

test("a resource without its document is resolved only by what needs none", async () => {
  const policy =
    "export default ({ aws }) => aws.ec2.volumes.map(({ metadata, tags }) => ({ subject: metadata.id, allowed: 'owner' in tags }))";
  const job = (id, more) => ({
    id,
    decide: { input: { schema: `{ aws { ec2 { volumes { metadata { id } tags ${more} } } } }` }, typescript: policy },
  });
  const jobs = [
    job("tags", ""),
    job("fields", "encrypted"),
    { id: "check", check: checksFile({ fails: "is(volume) and tags.owner == null" }) },
  ];
  await importRecords([ec2Row("volume", "vol-1")]);
  await run(jobs);
  await importRecords([ec2Row("volume", "vol-1", { tags: { owner: "ann" } })]);
  expect((await run(jobs)).map(({ status, resolved }) => `${status} ${resolved}`)).toEqual([
    "done 1",
    "partial 0",
    "partial 1",
  ]);
});

test("each target is told each change once, and one that is down hears of it later", async () => {
  const [up, down] = [await receiver(), await receiver()];
  const job = { id: "a", check: checksFile({}), notify: { webhook: [down.url, up.url], retries: 0 } };
  await load({ "vol-1": false });
  down.fail({}, "503");
  expect(await run(job)).toMatchObject([
    { status: "failed", open: 1, summary: expect.stringContaining("webhook 1 answered 503") },
  ]);
  down.heal();
  await run(job);
  await run(job);
  expect([told(up), told(down)]).toEqual([["new vol-1"], ["new vol-1"]]);
  await load({ "vol-1": true, "vol-2": false });
  await run(job);
  await run({ ...job, notify: { webhook: down.url, on: "open" } });
  expect([told(up), told(down)]).toEqual([["new vol-2,resolved vol-1"], ["new vol-2,resolved vol-1", "open vol-2"]]);
});

testWith(["opa"], "a notify policy words the messages and picks their targets, at each phase if it asks", async () => {
  const hook = await receiver();
  const rego = `import data.shisho
notifications[n] {
  input.running_state == shisho.job.running_state_in_queue
  n := shisho.notification.new(shisho.notification.to_notification_group(input.params.team), input.query.__typename)
}
notifications[{"target": "webhook", "message": input.new[i].name}] { input.new[i] }`;
  const team = { type: "slack_channel", value: `${hook.url}/slack` };
  const job = {
    id: "a",
    check: checksFile({}),
    notify: { rego, input: { schema: "{ __typename }" }, with: { team }, webhook: hook.url },
  };
  await load({ "vol-1": false });
  await run(job);
  await run(job);
  expect(hook.posts.map(({ path, text }) => `${path} ${text}`)).toEqual(["/slack Query", "/ vol-1", "/slack Query"]);
});

test("no secret of a policy or a target is stored or sent, and a failure is told if that is asked for", async () => {
  const hook = await receiver();
  await load({ "vol-1": false });
  const notify = { webhook: `${hook.url}/hook-path`, on: ["new", "failure"] };
  const leaky = `export default () => [{ subject: "vol-1", allowed: false, title: "password=${SECRET}", payload: { password: "${SECRET}" } }]`;
  await run([
    deciding(leaky, { notify }),
    deciding(`export default () => { throw new Error("password=${SECRET}") }`, { id: "b", notify }),
  ]);
  expect(hook.posts).toMatchObject([{ new: [{ name: "vol-1" }] }, { failure: { status: "failed" } }]);
  const everything = (await wholeGraph()).join() + JSON.stringify(hook.posts.map(({ path, ...post }) => post));
  expect([everything.includes("SextantRun"), everything.includes(SECRET), everything.includes("hook-path")]).toEqual([
    true,
    false,
    false,
  ]);
});

test("a workflow does not overlap itself, and a run that died is shown so", async () => {
  const hook = await receiver();
  await load({ "vol-1": false });
  const job = { id: "a", check: checksFile({}), notify: { webhook: hook.url } };
  const during = [];
  hook.faults.push(async () => {
    during.push((await readRuns(graph, "w", 9))[0].status, await run(job).catch(({ message }) => message));
  });
  await run(job);
  expect(during).toEqual(["running", "The workflow w is running already."]);
  await cypher("MATCH (run:SextantRun) SET run.status = 'running'");
  expect(await readRuns(graph, "w", 9)).toMatchObject([{ status: "interrupted" }]);
});

test("the commands validate, run and list", async () => {
  await load({ "vol-1": false });
  const file = manifestFile([deciding(), { id: "bad", check: checksFile({ fails: "nme == 1" }) }]);
  const [invalid, ran] = await Promise.all([
    sextant(["workflow", "validate", file]),
    sextant(["workflow", "run", file, "--job", "disks", "--resource", "vol-1", "--json"]),
  ]);
  expect(invalid).toMatchObject({ code: 2, stderr: expect.stringMatching(/checks.yaml:7: /) });
  expect([ran.code, JSON.parse(ran.stdout)]).toMatchObject([
    4,
    { status: "done", narrowed: true, jobs: [{ findings: [{ id: "vol-1", new: true }] }] },
  ]);
  expect((await sextant(["workflow", "runs"])).stdout).toMatch(
    /w +manual +done .* 1 +1 +0\n.*disks: done. 1 decision: 1 finding/s,
  );
});
