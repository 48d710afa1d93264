import { beforeAll, expect, test } from "vitest";
import { emptyGraph, importRecords, search, warnings } from "../../support/graph.js";
import { got } from "../../support/provider-records.js";

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    got("EC2::Volume", "vol-1", { Size: 8, Seen: "2024-05-01T00:00:00Z", Mixed: "many" }),
    got("EC2::Volume", "vol-2", { Size: 9, Seen: "2023-01-01T00:00:00Z", Mixed: 3 }),
  ]);
});

test.each([
  ["tags.app.version == 1", "back-ticks"],
  ["is(volume) and volume_size.gib > 1", "inside a single value"],
  ["is(volume) {up[]: <-- all} up.reported.id == x", "Write [*] after the list"],
  ["is(volume) {up: <-- all} up[*].reported.id == x", "no list"],
  ["name[*] == x", "no list"],
  ["name[0] == x", "no list"],
  ["name any == x", "no list"],
  ["tags[*].Key == x", "no list"],
  ["is(network) and cidr_blocks == 10.0.0.0/8", "is a list"],
  ["tags == x", "is an object"],
  ["is(volume) and volume_size =~ 8", "is not text"],
  ["ancestors.account.reported.id == 1", "Did you mean /ancestors?"],
  ["/metadata.categry == storage", "Did you mean category?"],
  ["is(volume) and volume_status == available", "do not give volume_status"],
  ["is(account) and /ancestors.account.reported.id == 111111111111", "its own ancestor"],
  ["all -iam->", "no iam edges"],
])("%s can find nothing, and says why", async (text, hint) => {
  expect(await search(text)).toEqual([]);
  expect(await warnings(text)).toContainEqual(expect.stringContaining(hint));
});

test("the extreme of an undeclared value is that of its numbers, or else of its texts", async () => {
  expect(await search("aggregate(max(config.Seen) as last, min(config.Mixed) as least): is(volume)")).toEqual([
    { last: "2024-05-01T00:00:00Z", least: 3 },
  ]);
});
