import { expect, test } from "vitest";
import { reconcile } from "../../../src/findings/reconcile.js";

const day = (number) => new Date(Date.UTC(2030, 0, number));
const verdict = (state) => ({ rule: "r", resource: "a", locator: null, state });

/** One run a day. A step is the verdict's state, `-` for none, or `?` for none where the run cannot tell. */
function story(...steps) {
  const stored = [];
  return steps.map((step, index) => {
    const verdicts = "-?".includes(step) ? [] : [verdict(step)];
    const { current, resolved, changed, seen, dropped } = reconcile(
      stored,
      verdicts,
      () => step !== "?",
      day(index + 1),
    );
    if (dropped.length > 0) stored.pop();
    stored.splice(0, changed.length + seen.length, ...changed, ...seen.map((finding) => ({ finding, told: [] })));
    if (resolved.length > 0) return "resolved";
    return current.map((one) => `${one.new ? "new" : one.state} since ${Number(one.first_seen.slice(8, 10))}`).join();
  });
}

test.each([
  [
    ["open", "open", "-", "-", "open"],
    ["new since 1", "open since 1", "resolved", "", "new since 5"],
  ],
  [
    ["open", "?", "open"],
    ["new since 1", "", "open since 1"],
  ],
  [
    ["allowed", "open", "allowed", "allowed", "-"],
    ["allowed since 1", "new since 2", "resolved", "allowed since 3", ""],
  ],
  [
    ["open", "excepted", "open"],
    ["new since 1", "excepted since 1", "new since 1"],
  ],
])("the verdicts %j give %j", (steps, expected) => expect(story(...steps)).toEqual(expected));

test("a finding stays open when a policy allows what it could not judge", () => {
  const { changed } = reconcile([], [verdict("open")], () => true, day(1));
  expect(reconcile(changed, [verdict("allowed")], () => false, day(2))).toMatchObject({ resolved: [], changed: [] });
});

test("a resolved finding is kept for 90 days", () => {
  const stored = [{ finding: { ...verdict("resolved"), last_seen: day(1).toISOString() }, told: [] }];
  expect([91, 92].map((number) => reconcile(stored, [], () => true, day(number)).dropped.length)).toEqual([0, 1]);
});
