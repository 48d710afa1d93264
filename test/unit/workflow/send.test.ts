import { expect, test } from "vitest";
import { findingsBody } from "../../../src/workflow/notify/messages.js";
import { send } from "../../../src/workflow/notify/send.js";
import { receiver } from "../../support/receiver.js";

const post = ({ url }) =>
  send(
    { key: "webhook 1", url: `${url}/secret`, headers: { authorization: "Bearer t" } },
    { text: "hi" },
    { retries: 3, backoff: 0 },
  );

test("what may pass is tried again, under one delivery id", async () => {
  const hook = await receiver();
  for (const fault of ["503", "429", "reset"]) hook.fail({}, fault, 1);
  await post(hook);
  expect(hook.posts).toEqual([{ path: "/secret", text: "hi" }]);
  expect(
    new Set(hook.calls.map(({ headers }) => `${headers.authorization} ${headers["x-sextant-delivery"]}`)).size,
  ).toBe(1);
  expect(hook.calls).toHaveLength(4);
});

test.each([
  ["500", 4, "The target webhook 1 answered 500, after 4 attempts."],
  ["404", 1, "The target webhook 1 answered 404."],
  ["307", 1, "The target webhook 1 answered 307."],
])("a target that answers %s gets %i calls, and its address is not told", async (status, calls, message) => {
  const hook = await receiver();
  hook.fail({}, status);
  await expect(post(hook)).rejects.toMatchObject({ message });
  expect(hook.calls).toHaveLength(calls);
});

test("Slack gets one message, with the gravest first and names as plain text", () => {
  const news = (severity, name) => ({ event: "new", finding: { severity, name, title: "T" } });
  const all = [...Array(30).fill(news("low", "small")), news("critical", "<!channel>\n*x* &")];
  const { text, mrkdwn } = findingsBody({ type: "slack" }, { workflow: "w", job: "j" }, all);
  const lines = text.split("\n");
  expect([mrkdwn, lines[0], lines[1], lines.at(-1)]).toEqual([
    false,
    "w/j: 31 new",
    "new, critical: T: &lt;!channel&gt;\\u000a*x* &amp;",
    "and 11 more",
  ]);
});
