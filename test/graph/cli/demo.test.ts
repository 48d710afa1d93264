import { beforeEach, expect, test } from "vitest";
import { DEMO_SEARCHES } from "../../../src/demo/estate.js";
import { sextant } from "../../support/cli.js";
import { node } from "../../support/fix.js";
import { emptyGraph, importRecords, names, search } from "../../support/graph.js";

beforeEach(emptyGraph);

test("the demo loads three clouds, finds what was planted, and shows the way on", async () => {
  const { code, stdout, stderr } = await sextant(["demo"]);
  expect([code, stderr]).toEqual([0, ""]);
  for (const text of ["legacy-bastion", "example-shop-invoices", "npx sextant search", "Neo4j Browser"])
    expect(stdout).toContain(text);

  expect(await names("is(cloud)")).toEqual(["aws", "azure", "gcp"]);
  expect((await search("all | count"))[0].count).toBeGreaterThan(250);
  const [databases, ssh, administrators, buckets] = await Promise.all(
    DEMO_SEARCHES.slice(0, 4).map((one) => names(one.search)),
  );
  expect(databases).toEqual(expect.arrayContaining(["orders-copy", "reports-dev"]));
  expect([ssh, administrators, buckets]).toEqual([["legacy-bastion"], ["legacy-bastion"], ["example-shop-invoices"]]);

  const { stdout: kind } = await sextant(["kinds", "EBSVolume", "--format", "json"]);
  expect(JSON.parse(kind)).toMatchObject([
    { kind: "aws_ec2_volume", count: (await names("is(aws_ec2_volume)")).length, fields: { volume_size: "integer" } },
  ]);
  expect(await sextant(["demo"])).toMatchObject({ code: 0 });
});

test("the demo does not mix itself into a real inventory unasked", async () => {
  await importRecords([node("real", "account")]);
  expect(await sextant(["demo"])).toMatchObject({ code: 2, stderr: expect.stringContaining("--yes") });
  expect(await names("all")).toEqual(["real"]);
});

test("a search of an empty graph says that it is empty", async () => {
  expect(await sextant(["search", "is(instance)"])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("The graph is empty"),
  });
});
