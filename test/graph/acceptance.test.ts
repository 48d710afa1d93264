import { expect, test } from "vitest";
import { sextant } from "../support/cli.js";
import { cypher, emptyGraph } from "../support/graph.js";
import { describeWithSamples, sample } from "../support/samples.js";

const PLACE = ["--account", "111111111111", "--region", "us-east-1"];

async function load(file, flags = []) {
  await emptyGraph();
  expect(await sextant(["import", sample(file), ...flags])).toMatchObject({ code: 0 });
}

async function rows(command, text) {
  const { code, stdout } = await sextant([command, text, "--format", "json"]);
  expect(code).toBe(0);
  return JSON.parse(stdout);
}

/** Also runs what `explain` prints, as it stands, and expects the same resources. */
async function found(search, count) {
  const results = await rows("search", search);
  expect(results, search).toHaveLength(count);
  const pasted = await cypher((await sextant(["explain", search])).stdout);
  expect(pasted.map(({ resource }) => resource.properties.uid)).toEqual(results.map(({ id }) => id));
  return results;
}

describeWithSamples("real exports, through the command line", () => {
  test("a Cloud Asset export", async () => {
    await load("gcp/opencspm-export-resource.ndjson");
    await found("/metadata.provider_type != null", 404);
    await found("is(instance) and /ancestors.account.reported.id == demo1-bad", 4);
    const [account] = await found("is(volume) and volume_size >= 100 <-[0:]- is(account)", 1);
    expect(account.reported.id).toBe("demo1-bad");
    await found("is(network) and name == production -[1:]-> is(instance)", 4);
    await found("is(instance) {disks[]: --> is(volume)} disks[*].reported.volume_size == 50", 3);
    await found('is(gcp_firewall) and config.sourceRanges[*] == "0.0.0.0/0"', 6);
    const statement = "MATCH (:GCPProject {id: 'demo1-bad'})-[:RESOURCE]->(i:GCPInstance) RETURN i";
    expect(await rows("cypher", statement)).toHaveLength(4);
  });

  test("Cloud Control results that refer to one another", async () => {
    await load("aws/cloudcontrol/get-vpc-and-serverless.ndjson", PLACE);
    await found("is(aws_vpc) --> is(aws_subnet)", 4);
  });

  test("Cloud Control results of 301 types", async () => {
    await load("aws/cloudcontrol/get-one-of-each-other-type.ndjson", PLACE);
    await found("/metadata.provider_type != null", 301);
  });

  test("a Resource Manager list", async () => {
    await load("azure/arm/custodian-compute-network.json");
    await found("is(azure_virtual_machine) --> is(network_interface)", 5);
  });
});
