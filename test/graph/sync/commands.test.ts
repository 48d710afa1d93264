import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { ACCOUNT, instance, lambda, parameter, volume } from "../../support/clouds/aws.js";
import { allow, role } from "../../support/clouds/aws-services.js";
import * as azureMake from "../../support/clouds/azure.js";
import * as gcpMake from "../../support/clouds/gcp.js";
import { scratchFolder } from "../../support/files.js";
import { column, count, wholeGraph } from "../../support/stored.js";
import { aws, azure, configFile, gcp, held, numbered, plainAws, states, sync } from "../../support/sync.js";
import { base64, RANDOM, SECRET } from "../../unit/scrub/fakes.js";

const run = (command, sources, ...flags) => sextant([command, "--config", configFile(sources), ...flags]);
const logOf = ({ stderr }) => stderr.trim().split("\n").map(JSON.parse);

test("`sextant sync aws` needs no file, prints a summary, and logs JSON", async () => {
  aws.addAccount().add(volume("vol-1"));
  const result = await sextant(["sync", "aws", "--update-tag", "7"], { env: { AWS_ENDPOINT_URL: aws.url } });
  expect(result.code).toBe(0);
  expect(result.stdout).toMatch(/added +changed +unchanged +deleted +failed\naws +1{12} +done +4 +0 +0 +0 +0\n/);
  expect(logOf(result).at(-1)).toMatchObject({ level: 30, status: "done", update_tag: 7, added: 4 });
});

test("a partial run exits with 3, and `status` and searches then name the stale scope", async () => {
  aws.addAccount().add(volume("vol-1"), instance("i-1"));
  aws.fail({ identifier: "vol-1" }, "denied");
  const result = await run("sync", plainAws, "--json");
  const scope = { type: "AWS::EC2::Volume", region: "eu-west-1", resources: 1 };
  expect([result.code, JSON.parse(result.stdout)]).toMatchObject([
    3,
    { status: "partial", failed: 1, accounts: [{ account: ACCOUNT, added: 3, failures: [scope] }] },
  ]);
  expect(logOf(result)).toContainEqual(expect.objectContaining({ level: 50, ...scope }));

  const [table, json, search] = await Promise.all([
    sextant(["status"]),
    sextant(["status", "--json"]),
    sextant(["search", "is(instance)", "--format", "ndjson"]),
  ]);
  expect(table.stdout).toMatch(/1{12} +stale +2 .* ago +never +1\n.*Stale: 1 AWS::EC2::Volume in eu-west-1/s);
  expect(JSON.parse(json.stdout).accounts).toMatchObject([{ last_complete_sync: null, stale: [scope] }]);
  expect([search.code, JSON.parse(search.stdout).reported.name]).toEqual([0, "i-1"]);
  expect(search.stderr).toMatch(/^warning: .*1{12}.*sextant status/s);
});

test("a refused mass deletion exits with 3 until it is allowed", async () => {
  const estate = aws.addAccount();
  estate.add(...numbered(20, (number) => volume(`vol-${number}`)));
  await sync(plainAws);
  estate.resources.clear();
  expect(await run("sync", plainAws)).toMatchObject({
    code: 3,
    stdout: expect.stringContaining("20 of the account's"),
  });
  expect([(await run("sync", plainAws, "--allow-mass-delete")).code, await held()]).toEqual([0, []]);
});

test("a run that reads nothing exits with 1, and a wrong call with 2", async () => {
  const [failed, noCloud, noRegion, badFile] = await Promise.all([
    run("sync", plainAws),
    sextant(["sync"]),
    run("sync", plainAws, "--region", "westeurope"),
    run("sync", { ...plainAws, region: "eu-west-1" }),
  ]);
  expect(failed).toMatchObject({ code: 1, stdout: expect.stringMatching(/no credentials.*Nothing could be read/s) });
  expect([noCloud.code, noRegion.code, badFile.code]).toEqual([2, 2, 2]);
  expect(badFile.stderr).toMatch(/sextant.yaml:\d+: region is no key here. Did you mean regions/);
  expect(await states()).toEqual({ "aws default credentials": "stale" });
});

test("`doctor` names each missing permission with its remedy, and writes nothing", async () => {
  const estate = aws.addAccount();
  estate.add(volume("vol-1"), instance("i-1"));
  aws.fail({ type: "AWS::EC2::Volume" }, "denied");
  aws.fail({ action: "DescribeNetworkAcls" }, "denied");
  gcp.add(gcpMake.project("shop", "11"));
  gcp.fail({ action: "IAM_POLICY" }, "denied");
  const result = await run("doctor", [aws.settings, { ...gcp.settings, projects: ["shop"] }], "--json");
  const { checks } = JSON.parse(result.stdout);
  expect(result.code).toBe(1);
  expect(checks.filter(({ status }) => status === "failed")).toMatchObject(
    ["AWS::EC2::Volume", "ec2:DescribeNetworkAcls", "cloudasset.assets.listIamPolicy"].map((subject) => ({
      subject,
      remedy: expect.stringMatching(/allow|grant/i),
    })),
  );
  expect(checks).toContainEqual(expect.objectContaining({ subject: "APOC", status: "ok" }));
  expect(await count("()")).toBe(0);
});

test("`doctor` goes on to the clouds when Neo4j is down", async () => {
  aws.addAccount().indexes = {};
  const env = { NEO4J_URI: "bolt://127.0.0.1:9" };
  const { code, stdout } = await sextant(["doctor", "--config", configFile(plainAws)], { env });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/not reachable.*Turn on Resource Explorer.*2 of \d+/s)]);
});

test("`forget` removes one account, and only when it is confirmed", async () => {
  const project = gcpMake.project("shop", "11");
  gcp.add(project, gcpMake.instance(project, "web"));
  aws.addAccount().add(volume("vol-1"), instance("i-1", { SubnetId: "subnet-unknown" }));
  await sync([plainAws, { ...gcp.settings, projects: ["shop"] }]);
  expect((await sextant(["forget", ACCOUNT])).code).toBe(2);
  expect((await sextant(["forget", ACCOUNT, "--yes"])).stdout).toContain("its 2 resources");
  expect((await wholeGraph({ stamps: true })).filter((line) => line.includes(ACCOUNT))).toEqual([]);
  expect([await held(), await states()]).toEqual([["web"], { shop: "ok" }]);
});

test("a planted secret is in no node, log, error or saved file", async () => {
  const estate = aws.addAccount();
  const script = `#!/bin/sh\nexport DB_PASSWORD=${SECRET}\n`;
  const Tags = [{ Key: "db_password", Value: SECRET }];
  estate.add(
    lambda("hook", { Environment: { Variables: { API_KEY: SECRET } }, Tags }),
    instance("i-1", { UserData: base64(script) }),
    parameter("/db/word", { Type: "SecureString", Value: SECRET }),
    { ...volume("vol-cut"), properties: `{"Password": "${SECRET}` },
    volume("vol-denied", { Tags }),
  );
  estate.roles.push(role("app", { Tags, inline: { own: { ...allow("s3:*"), password: SECRET } } }));
  const project = gcpMake.project("shop", "11");
  const metadata = { items: [{ key: "startup-script", value: script }] };
  gcp.add(project, gcpMake.instance(project, "web", { metadata }));
  const subscription = azureMake.subscription(azureMake.subscriptionId(1));
  const group = azureMake.resourceGroup(subscription, "main");
  azure.add(subscription, group, azureMake.disk(group, "os", { adminPassword: SECRET, tags: { token: SECRET } }));
  // The providers' errors quote what they were sent.
  const message = `Refused ${SECRET} and ${RANDOM}`;
  aws.fail({ identifier: "vol-denied" }, { status: 400, body: { __type: "GeneralServiceException", message } });
  gcp.fail({ action: "IAM_POLICY" }, { status: 400, body: { error: { message, status: SECRET } } });
  azure.fail({ action: "AuthorizationResources" }, { status: 400, body: { error: { message } } });

  const sources = [
    { ...aws.settings, credentials: { access_key_id: "dummy", secret_access_key: RANDOM, session_token: RANDOM } },
    { ...gcp.settings, projects: ["shop"], access_token: RANDOM },
    { ...azure.settings, access_token: RANDOM },
  ];
  const saved = join(scratchFolder(), "saved.ndjson");
  const withoutDatabase = { env: { NEO4J_URI: "bolt://127.0.0.1:9" } };
  const results = await Promise.all([
    run("sync", sources, "--json"),
    sextant(["sync", "--config", configFile(sources), "--save", saved], withoutDatabase),
    run("doctor", sources),
    run("sync", { ...sources[0], concurrency: RANDOM, endpoint: `https://user:${RANDOM}@example.com` }),
  ]);
  expect(results.map(({ code }) => code)).toEqual([3, 3, 1, 2]);
  expect(await held("n.config CONTAINS 'REDACTED'")).toEqual(["/db/word", "app", "hook", "os", "web"]);
  const [config] = await column("MATCH (n:EC2Instance) RETURN n.config");
  expect(atob(JSON.parse(config).UserData)).toBe(script.replace(SECRET, "[REDACTED]"));
  const all = JSON.stringify([
    results,
    await sextant(["status"]),
    readFileSync(saved, "utf8"),
    await wholeGraph({ stamps: true }),
  ]);
  expect([SECRET, RANDOM, base64(script)].filter((secret) => all.includes(secret))).toEqual([]);
});
