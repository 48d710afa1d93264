// Each example and table row of Cloud Asset Inventory's query syntax, among resources that nearly match.
import { beforeAll, expect, test } from "vitest";
import { namesIn } from "../../support/dialects.js";
import { emptyGraph, importRecords } from "../../support/graph.js";
import {
  armResource,
  asset,
  FOLDER,
  got,
  ORGANIZATION,
  PROJECT,
  searchResult,
} from "../../support/provider-records.js";

const machine = (name, zone, data, project = "shop") =>
  asset("compute/Instance", `zones/${zone}/instances/${name}`, { name, ...data }, project);
const granting = (name, ...members) => ({
  ...asset("pubsub/Topic", `topics/${name}`, { name }),
  iam_policy: { bindings: [{ role: "roles/viewer", members: members.map((member) => `user:${member}@example.com`) }] },
});
const described = (name, description) => asset("dns/Policy", `policies/${name}`, { name, description });

beforeAll(async () => {
  await emptyGraph();
  const disk = asset("compute/Disk", "zones/asia-east1-a/disks/found");
  await importRecords([
    ...[PROJECT, FOLDER, ORGANIZATION],
    machine("a", "us-central1-a", {
      status: "RUNNING",
      creationTimestamp: "2020-12-31T16:00:00.250-08:00",
      labels: { env: "prod", size: "10" },
      tags: { items: ["internal"] },
    }),
    machine("b", "us-central1-b", {
      status: "TERMINATED",
      creationTimestamp: "2020-12-31T23:59:59Z",
      labels: { environment: "env", size: "9" },
      tags: { items: ["web", "private"] },
    }),
    {
      ...machine(
        "c",
        "us-east1-a",
        {
          status: "RUNNING_LATE",
          creationTimestamp: "2021-01-01T00:00:01Z",
          labels: { env: "" },
          tags: { items: ["internals"] },
        },
        "lab",
      ),
      ancestors: ["projects/202"],
    },
    ...[granting("dotted", "alex.2020"), granting("turned", "2020.alex"), granting("apart", "alex.us.2020")],
    ...[
      granting("three", "alex", "bola", "charlie"),
      granting("two", "alex", "charlie"),
      granting("only-charlie", "charlie"),
      granting("only-bola", "bola"),
      granting("bola", "dee"),
    ],
    ...[described("quoted", 'One of "those" descriptions.'), described("unquoted", "One of these descriptions.")],
    ...[
      described("joined", "compute&storage"),
      described("spaced", "Compute %Storage%"),
      described("reversed", "storage compute"),
    ],
    {
      ...searchResult(disk),
      displayName: "found",
      state: "READY",
      description: "Spare",
      createTime: "2019-01-01T00:00:00Z",
      kmsKeys: ["projects/shop/cryptoKeys/k1"],
    },
    got("EC2::Instance", "i-1", {
      State: { Name: "running" },
      AvailabilityZone: "us-east-1a",
      Tags: [{ Key: "env", Value: "prod" }],
    }),
    armResource("Compute/disks/data", { diskSizeGB: 128 }),
  ]);
});

const TOPICS = "assetType:Topic";
const MACHINES = "assetType=compute.googleapis.com/Instance";

test.each([
  ["location=us-central1-a", "a"],
  ["location:us-central1", "a b"],
  ["location:US-Central1-A", "a"],
  ['location:"us central1 a"', "a"],
  ["location:(central1 us a)", "a"],
  ['location:(a "us central1")', "a"],
  ['location:(a "central1 us")', ""],
  ["location:us-central*", "a b"],
  ["location=US-central1-a", ""],
  ["location=us-central1", ""],
  ['location:"us central1"', "a b"],
  ["location=us-east-1", "i-1"],
  ['policy:"alex 2020"', "dotted"],
  ["policy:alex.2020@example.com", "dotted"],
  ['policy:"alex.2020@example.com"', "dotted"],
  ['policy="user:alex@example.com"', "three two"],
  ['description:"One of \\"those\\" descriptions."', "quoted"],
  ['description:"One of those descriptions."', "quoted"],
  ["policy:(alex charlie)", "three two"],
  ["policy:(alex AND charlie)", "three two"],
  ["policy:(alex OR charlie)", "apart dotted only-charlie three turned two"],
  ["policy:((alex charlie) OR bola)", "only-bola three two"],
  ['policy:(("alex 2020") OR bola)', "dotted only-bola three"],
  ["policy:(alex charlie) OR name:bola", "bola only-bola three two"],
  [`${MACHINES} NOT state:running`, "b c"],
  ["state:running", "a i-1"],
  [`${TOPICS} NOT policy:(alex OR charlie)`, "bola only-bola"],
  [`${MACHINES} NOT (networkTags:internal OR networkTags:private)`, "c"],
  ['policy:"al 20*"', "apart dotted turned"],
  ["policy:(al* 20*)", "apart dotted turned"],
  ["policy:(lex* 20*)", ""],
  ["labels.env:*", "a c i-1"],
  ["labels.env:prod", "a i-1"],
  ["labels:env", "a b c i-1"],
  ["labels.size>9", "a"],
  ['description:"compute*storage"', "spaced"],
  ['description:"*compute storage*"', "spaced"],
  ["description:compute&storage", "joined"],
  ...["1609459200", "2021-01-01", '"2021-01-01T00:00:00"'].flatMap((time) => [
    [`createTime=${time}`, "a"],
    [`createTime>${time}`, "c"],
    [`createTime>=${time}`, "a c"],
    [`createTime<${time}`, "b found"],
    [`createTime <= ${time}`, "a b found"],
  ]),
  ["createTime>1500000000 createTime<1700000000", "a b c found"],
  ["createTime>2020-01-01 createTime<2022-01-01", "a b c"],
  ['createTime>"2020-01-01T00:00:00" createTime<"2022-01-01T00:00:00"', "a b c"],
  ["volume_size>=128", "data"],
  ["prod running", "a i-1"],
  ['"of those" OR private OR k1', "b found quoted"],
  ["state=READY description=Spare kmsKeys:k1 displayName=found", "found"],
  ['name="//compute.googleapis.com/projects/shop/zones/us-central1-a/instances/a"', "a"],
  [`${MACHINES} project:101 project=projects/shop`, "a b"],
  [`${MACHINES} NOT folders:(7 OR 8)`, "c"],
  [`${MACHINES} organization=organizations/9`, "a b"],
])("%s", async (text, expected) => {
  expect((await namesIn("gcp", text)).sort()).toEqual(expected.split(" ").filter(Boolean));
});

test("Google's cap of ten comparisons does not hold", async () => {
  const text = Array.from({ length: 30 }, (_, number) => `labels.size=${number + 10}`).join(" OR ");
  expect(await namesIn("gcp", text)).toEqual(["a"]);
});
