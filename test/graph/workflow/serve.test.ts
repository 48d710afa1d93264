import { createHmac } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { readRuns } from "../../../src/workflow/runs.js";
import { ingress } from "../../support/aws-estate.js";
import { finished, sextant, startSextant } from "../../support/cli.js";
import { ACCOUNT, securityGroup } from "../../support/clouds/aws.js";
import { receiver } from "../../support/receiver.js";
import { aws, configFile, gate, graph, plainAws } from "../../support/sync.js";
import { checksFile, manifestFile } from "../../support/workflow.js";

const [TOKEN, HOOK_SECRET] = ["t".repeat(32), "the webhook's secret"];
const PATIENT = { timeout: 120_000, interval: 200 };
const bearer = (token) => ({ authorization: `Bearer ${token}` });

async function serve(args, env = {}) {
  const child = startSextant(["serve", "--port", "0", ...args], env);
  onTestFinished(() => child.kill("SIGKILL"));
  const ended = finished(child);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  await expect.poll(() => log, PATIENT).toContain("Listening on");
  const [, url] = /"url":"(.*?)"/.exec(log);
  return { url, log: () => log, stop: () => child.kill("SIGTERM") && ended };
}

const ended = async () => (await readRuns(graph, "w", 1000)).filter(({ status }) => status !== "running");

test("on a schedule: a security group opens and one notification arrives; it closes and one resolved does", async () => {
  const [estate, hook] = [aws.addAccount(), await receiver()];
  const admit = (source) => estate.add(securityGroup("sg-1", { SecurityGroupIngress: [ingress("tcp", 22, source)] }));
  admit("10.0.0.0/8");
  const jobs = [
    { id: "sync", sync: { config: configFile(plainAws) } },
    { id: "ssh", check: "aws-security-group-remote-login", notify: { webhook: hook.url } },
  ];
  const server = await serve([manifestFile(jobs, { triggers: { schedule: [{ cron: "* * * * * *" }] } })], {
    SEXTANT_TOKEN: TOKEN,
  });
  /** The first of them may have synced before the change. */
  const afterRuns = async (count) => {
    const wanted = (await ended()).length + count;
    await expect.poll(async () => (await ended()).length, PATIENT).toBeGreaterThanOrEqual(wanted);
  };

  await afterRuns(1);
  expect(hook.posts).toEqual([]);
  admit("0.0.0.0/0");
  await afterRuns(3);
  expect(hook.posts).toMatchObject([{ workflow: "w", job: "ssh", new: [{ id: "sg-1", account: ACCOUNT }] }]);
  const metrics = await (await fetch(`${server.url}/metrics`, { headers: bearer(TOKEN) })).text();
  expect(metrics).toMatch(
    /^sextant_account_last_good_sync_age_seconds\{cloud="aws",account="1{12}",source=".+"\} [\d.]+$/m,
  );
  expect(metrics).toContain('sextant_workflow_open_findings{workflow="w",job_id="ssh"} 1\n');
  admit("10.0.0.0/8");
  await afterRuns(3);
  expect(hook.posts).toMatchObject([{}, { resolved: [{ id: "sg-1" }] }]);

  // SIGTERM in the middle of a sync that has outlasted its next time.
  const held = gate(aws, ({ action }) => action === "GetResource");
  await held.reached;
  const logged = server.log().length;
  await expect.poll(() => server.log().slice(logged), PATIENT).toContain("skipped, as it is still running");
  const stopped = server.stop();
  await expect.poll(server.log, PATIENT).toContain("Stopping");
  held.open();
  expect((await stopped).code).toBe(0);
  const [last, ...earlier] = await ended();
  expect(last).toMatchObject({ status: "interrupted", jobs: [{ status: "done" }, { status: "skipped" }] });
  expect(
    earlier.filter((run, index) => run.status !== "done" || run.ended > (earlier[index - 1] ?? last).started),
  ).toEqual([]);
});

test("data needs the token, a webhook its signature, and a policy that hangs does not keep the server alive", async () => {
  const triggers = { github: [{ name: "shop", push: { branches: [":default_branch"] } }] };
  const file = manifestFile(
    { id: "a", decide: { input: { search: "all" }, typescript: "export default () => { for (;;); }" } },
    { triggers },
  );
  const server = await serve([file, "--grace", "0"], { SEXTANT_TOKEN: TOKEN, SEXTANT_GITHUB_SECRET: HOOK_SECRET });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const call = (path, headers = {}, body = undefined) =>
    fetch(server.url + path, { method: body ? "POST" : "GET", headers, body });
  const query = JSON.stringify({ query: "{ aws { accounts { id } } }" });
  const push = (ref, secret) => {
    const body = JSON.stringify({ ref, repository: { name: "shop", default_branch: "main" } });
    const signature = secret && {
      "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
    };
    return call("/webhooks/github", { "x-github-event": "push", ...signature }, body);
  };
  const statuses = async (...replies) => (await Promise.all(replies)).map(({ status }) => status);

  expect(
    await statuses(
      call("/healthz"),
      call("/metrics"),
      call("/metrics", bearer("u".repeat(32))),
      call("/graphql", {}, query),
      call("/x"),
    ),
  ).toEqual([200, 401, 401, 401, 404]);
  expect(await (await call("/graphql", bearer(TOKEN), query)).json()).toEqual({
    data: { aws: { accounts: [] } },
    extensions: { warnings: ["The graph is empty."] },
  });
  const wrong = ["{", '{"query": "{ nope }"}', " ".repeat(2 ** 20 + 1), undefined].map((body) =>
    call("/graphql", bearer(TOKEN), body),
  );
  expect(await statuses(...wrong)).toEqual([400, 400, 413, 405]);

  expect(
    await statuses(push("refs/heads/main"), push("refs/heads/main", "a guess"), push("refs/heads/other", HOOK_SECRET)),
  ).toEqual([401, 401, 200]);
  expect(await readRuns(graph, "w", 9)).toEqual([]);
  expect(await (await push("refs/heads/main", HOOK_SECRET)).json()).toEqual({ workflows: ["w"] });
  expect(await (await push("refs/heads/main", HOOK_SECRET)).json()).toMatchObject({ repeated: true });
  await expect.poll(() => readRuns(graph, "w", 9), PATIENT).toMatchObject([{ trigger: "push", status: "running" }]);

  const { code, stderr } = await server.stop();
  expect([code, await readRuns(graph, "w", 9)]).toMatchObject([0, [{ status: "interrupted" }]]);
  expect(stderr.trim().split("\n").map(JSON.parse).at(-1).msg).toBe("Stopped");
});

test("without a token nobody gets data, and without a secret a github trigger is refused", async () => {
  const hooked = manifestFile({ id: "a", check: checksFile({}) }, { triggers: { github: [{ push: {} }] } });
  const [server, refused] = await Promise.all([
    serve([], { SEXTANT_TOKEN: "" }),
    sextant(["serve", hooked], { env: { SEXTANT_GITHUB_SECRET: "" } }),
  ]);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("SEXTANT_GITHUB_SECRET is not set") });
  for (const token of ["", "undefined"])
    expect((await fetch(`${server.url}/metrics`, { headers: bearer(token) })).status).toBe(401);
});
