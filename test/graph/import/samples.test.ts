import { readdirSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { emptyGraph, importFiles } from "../../support/graph.js";
import { PLACE } from "../../support/provider-records.js";
import { describeWithSamples, sample } from "../../support/samples.js";
import { column, count } from "../../support/stored.js";

/** The numbers of resources and of types that the samples' README states. */
const EXPORTS = {
  "aws/cloudcontrol/get-vpc-and-serverless.ndjson": [35, 20],
  "aws/cloudcontrol/get-app-services.ndjson": [40, 32],
  "aws/cloudcontrol/get-ec2-and-security-groups.ndjson": [26, 20],
  "aws/cloudcontrol/get-databases-containers-elb.ndjson": [33, 24],
  "aws/cloudcontrol/get-one-of-each-other-type.ndjson": [301, 301],
  "aws/cloudcontrol/list-loggroup.json": [1, 1],
  "aws/cloudcontrol/get-loggroup.json": [1, 1],
  "aws/resource-explorer/search-iam.json": [2, 1],
  "aws/resource-explorer/search-ec2.json": [3, 3],
  "gcp/opencspm-export-resource.ndjson": [404, 31],
  "gcp/kcc-export-names-only.ndjson": [273, 45],
  "gcp/cft-resource.ndjson": [2, 2],
  "gcp/cft-iam.ndjson": [2, 2],
  "gcp/cft-org_policy.ndjson": [1, 1],
  "gcp/cft-access_policy.ndjson": [1, 1],
  "gcp/legacy-types-resource.ndjson": [2, 2],
  "gcp/legacy-types-iam.ndjson": [2, 1],
  "gcp/policy-library-instances.json": [6, 1],
  "gcp/policy-library-firewalls.json": [8, 1],
  "gcp/policy-library-sql.json": [4, 1],
  "gcp/policy-library-buckets.json": [4, 1],
  "gcp/policy-library-bigquery-kms.json": [6, 5],
  "gcp/policy-library-iam-audit.json": [5, 2],
  "gcp/policy-library-iam-bindings.json": [6, 3],
  "gcp/search-all-resources.json": [1, 1],
  "gcp/batch-get-assets-history.json": [1, 1],
  "azure/resource-graph/table-vm.json": [1, 1],
  "azure/resource-graph/table-storage.json": [1, 1],
  "azure/resource-graph/object-array.json": [2, 2],
  "azure/resource-graph/first-page.json": [3, 3],
  "azure/arm/custodian-compute-network.json": [36, 9],
  "azure/arm/custodian-services.json": [20, 16],
  "azure/arm/jupiterone-network.json": [13, 6],
  "azure/arm/jupiterone-vm-chain.json": [5, 5],
};

const ERROR_REPLIES = {
  "aws/cloudcontrol/errors.ndjson": ["ResourceNotFoundException", "TypeNotFoundException", "TypeNotFoundException"],
  "azure/resource-graph/error-skip-token.json": ["BadRequest, CouldNotDecodeSkipToken"],
};

describeWithSamples("every sample", () => {
  beforeEach(emptyGraph);

  test("is tested here, but for the schemas of types", () => {
    const files = readdirSync(sample(""), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
    expect(files.filter((name) => /^(aws|gcp|azure)\/(?!schemas).*json$/.test(name)).sort()).toEqual(
      Object.keys({ ...EXPORTS, ...ERROR_REPLIES }).sort(),
    );
  });

  test.for(Object.entries(EXPORTS))("%s loads whole, and is unchanged the second time", async ([file, counts]) => {
    const [resources, types] = counts;
    const load = () => importFiles([sample(file)], file.endsWith(".ndjson") ? PLACE : {});
    expect(await load()).toMatchObject({ status: "done", records: resources, added: resources, changed: 0 });
    const stored = await column("MATCH (n:Resource) WHERE n.provider_type IS NOT NULL RETURN toLower(n.provider_type)");
    expect([stored.length, new Set(stored).size]).toEqual([resources, types]);
    expect(await count("(n:Resource) WHERE NOT EXISTS { (:Resource {_level: 'cloud'})-[:PARENT_OF*0..]->(n) }")).toBe(
      0,
    );
    expect(await load()).toMatchObject({ added: 0, changed: 0, unchanged: resources });
  });

  test.for(Object.entries(ERROR_REPLIES))("%s is reported as error replies, by their codes", async ([file, codes]) => {
    const { status, problems } = await importFiles([sample(file)]);
    expect(status).toBe("partial");
    expect(problems.map(({ reason }) => reason).sort()).toEqual(
      codes.map((code) => `this is the provider's error reply (${code}), not a resource`),
    );
    expect(await count("(:Asset)")).toBe(0);
  });

  test("the schema of a type is refused as no export", async () => {
    await expect(importFiles([sample("aws/schemas/AWS_EC2_VPC.json")])).rejects.toThrow("no format that Sextant reads");
  });
});
