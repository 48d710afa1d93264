import { expect, test, vi } from "vitest";
import { Scheduler } from "../../../src/serve/scheduler.js";
import { isTriggered, matches } from "../../../src/workflow/github.js";

test.each([
  ["feat/*", ["feat/a"], ["feat/", "feat/a/b", "xfeat/a"]],
  ["feat/**", ["feat/a", "feat/a/b"], ["feat/", "feat"]],
  ["a***z", ["abz", "a/bz"], ["az", "ab/z"]],
  ["a****z", ["abz", "ab/z"], ["az"]],
  ["v1.*", ["v1.2"], ["v1x2", "V1.2"]],
  [`${"**a".repeat(30)}b`, [], ["a".repeat(200)]],
])("the pattern %s", (pattern, yes, no) => {
  expect([...yes, ...no].filter((name) => matches(pattern, name))).toEqual(yes);
});

const repository = { name: "Hello-World", default_branch: "main", owner: { login: "octcat" } };
const EVENTS = {
  main: ["push", { repository, ref: "refs/heads/main" }],
  feature: ["push", { repository, ref: "refs/heads/feat/a/b" }],
  tag: ["push", { repository, ref: "refs/tags/v1" }],
  opened: ["pull_request", { repository, action: "opened", pull_request: { base: { ref: "main" } } }],
  closed: ["pull_request", { repository, action: "closed", pull_request: { base: { ref: "staging" } } }],
};

test.each([
  [{ push: {} }, "main feature tag"],
  [{ push: { branches: [":default_branch"] } }, "main"],
  [{ organization: "OctCat", name: "hello-world", push: { branches: ["staging", "feat/**"] } }, "feature"],
  [{ organization: "other", push: {}, pull_request: {} }, ""],
  [{ name: "Hello", push: {}, pull_request: {} }, ""],
  [{ push: { branches_ignore: [":default_branch"] } }, "feature tag"],
  [{ push: { branches: ["**"], branches_ignore: ["feat/**"] } }, "main"],
  [{ push: { tags: ["v*"] } }, "tag"],
  [{ push: { tags_ignore: ["v*"] } }, "main feature"],
  [{ pull_request: {} }, "opened closed"],
  [{ pull_request: { types: ["synchronize", "opened"] } }, "opened"],
  [{ pull_request: { branches: [":default_branch"] } }, "opened"],
  [{ pull_request: { branches_ignore: ["m*"] } }, "closed"],
])("%j takes: %s", (trigger, expected) => {
  expect(
    Object.keys(EVENTS)
      .filter((name) => isTriggered(trigger, ...EVENTS[name]))
      .join(" "),
  ).toBe(expected);
});

test("during a run, a time is skipped and any number of events give one further run", async () => {
  const [started, ends, skipped, workflow] = [[], [], vi.fn(), {}];
  const run = (_, trigger) => new Promise((end) => started.push(trigger) && ends.push(end));
  const scheduler = new Scheduler({ run, skipped }, new AbortController().signal);
  for (const trigger of ["schedule", "schedule", "push", "push"]) scheduler.start(workflow, trigger);
  expect([started, skipped.mock.calls.length]).toEqual([["schedule"], 1]);
  ends[0]();
  await expect.poll(() => started).toEqual(["schedule", "push"]);
  ends[1]();
  await scheduler.idle();
  expect(started).toHaveLength(2);
});
