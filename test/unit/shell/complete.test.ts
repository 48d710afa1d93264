import { expect, test } from "vitest";
import { Catalog } from "../../../src/catalog/catalog.js";
import { complete } from "../../../src/shell/complete.js";
import { isUnfinished, joined } from "../../../src/shell/statement.js";
import { Vocabulary } from "../../../src/translate/vocabulary.js";

const held = ["aws_ec2_volume", "aws_ec2_instance", "aws_account"].map((name) => ({ name, cloud: "aws" }));
const vocabulary = new Vocabulary(new Catalog(held), ["RUNS_AS", "ATTACHED_TO"]);
const samples = {
  documents: async (kinds) =>
    kinds.includes("aws_ec2_instance")
      ? [
          { State: { Name: "a" }, Volumes: [{ VolumeId: 1 }] },
          { State: null, "a b": 1 },
        ]
      : [{ Size: 1 }],
  tagKeys: async (kinds) => (kinds.includes("aws_ec2_instance") ? ["env", "aws:stack", "e\u001bvil"] : ["backup"]),
};

test.each([
  ["is(vol", ["volume"]],
  ["is(instance, aws_ec2_v", ["aws_ec2_volume"]],
  ["is(gcp_sql_d", ["gcp_sql_database_instance"]],
  ["is(volume) and volume_s", ["volume_size", "volume_status"]],
  ["is(volume) and instance_t", []],
  ["is(volume) <-- is(instance) and instance_t", ["instance_type"]],
  ["is(volume) {m: <-- is(instance)} sort volume_si", ["volume_size"]],
  ['name == "is(instance)" and is(volume) and config.', ["Size"]],
  ["is(instance) and config.", ["State.", "Volumes[*].", "`a b`"]],
  ["is(instance) and config.State.N", ["Name"]],
  ["is(instance) and config.Volumes[*].", ["VolumeId"]],
  ["is(instance) and config.Volumes[*].{V", ["VolumeId"]],
  ["is(instance) and exposure[*].{protocol == tcp and fr", ["from_port"]],
  ["is(instance) and tags.e", ["env"]],
  ["is(instance) and tags.aws", ["`aws:stack`"]],
  ["is(instance) and tags.`aws:s", ["`aws:stack`"]],
  ["is(volume) and tags.", ["backup"]],
  ["is(volume) and /ancestors.instance.reported.tags.e", ["env"]],
  ["/metadata.cat", ["category"]],
  ["is(instance) -RU", ["RUNS_AS"]],
  ["is(instance) <-[1:]ATTACHED_TO|de", ["default", "delete"]],
  ["is(instance) -CAN_IM", ["CAN_IMPERSONATE"]],
  ["is(volume) an", ["and "]],
  ["is(volume) | co", ["count "]],
  ["is(volume) | count volume_ty", ["volume_type"]],
  ["is(volume) and volume_status == in-u", []],
  ["is(volume) and name in [vol", []],
  ['"is(vol', []],
])("%s offers %j", async (text, candidates) => {
  const [found, word] = await complete(text, vocabulary, samples);
  expect([found, text.endsWith(word)]).toEqual([candidates, true]);
});

test.each([
  ["is(a) and", true],
  ["is(a) {b: --> all", true],
  ['name == "a (', true],
  ["all |", true],
  ["aggregate(kind: sum(1)):", true],
  ["all --> \\", true],
  ["all -->", false],
  ['name == "a ( and"', false],
  [String.raw`name == "a\""`, false],
  ["name == brand", false],
])("%s goes on: %s", (text, goesOn) => {
  expect(isUnfinished(text)).toBe(goesOn);
});

test("lines are joined with a blank, except inside quotes", () => {
  expect(joined(["all --> \\", '  name == "a', ' b"'])).toBe('all --> name == "a\n b"');
});
