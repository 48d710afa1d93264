import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { AWS_ESTATE, AZURE_ESTATE, GCP_ESTATE } from "../../support/estate.js";
import { ndjson, scratchFile, scratchFolder } from "../../support/files.js";
import { emptyGraph, importFiles } from "../../support/graph.js";
import { graphRow } from "../../support/provider-records.js";
import { graphOf, node, wholeGraph } from "../../support/stored.js";

const ROWS = [...AZURE_ESTATE.slice(0, 3), graphRow("Compute/disks/d", {}, { tags: { Büro: "東京 🗼" } })];
const [AWS, GCP] = [AWS_ESTATE.slice(0, 3), GCP_ESTATE.slice(0, 5)];
const RECORDS = [...AWS, ...GCP, ...ROWS];
const TEXT = ndjson(RECORDS);

const pretty = (value) => JSON.stringify(value, null, 4);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const columns = Object.keys(ROWS[0]);
const table = { columns: columns.map((name) => ({ name })), rows: ROWS.map((row) => columns.map((name) => row[name])) };
const pages = [...AWS, { assets: GCP }, { data: ROWS.slice(0, 2), $skipToken: "t" }, { data: ROWS.slice(2) }];

describe("the same graph comes from", () => {
  let expected = [];
  beforeAll(async () => {
    expected = await graphOf(RECORDS);
    expect((await node("(n:AzureDisk)"))["tags.Büro"]).toBe("東京 🗼");
  });
  beforeEach(emptyGraph);

  test.for([
    ["a byte-order mark", `\ufeff${TEXT}`],
    ["UTF-16 with CRLF, as PowerShell writes it", utf16(pretty(RECORDS).replaceAll("\n", "\r\n"))],
    ["big-endian UTF-16", utf16(TEXT).swap16()],
    ["blank and # lines, and no last line end", `# exported\n\n${TEXT.replaceAll("\n", "\r\n \n# more\n")}# end`],
    ["files with byte-order marks that were joined", RECORDS.map((one) => `\ufeff${ndjson([one])}`).join("")],
    ["pretty-printed pages, one after another", pages.map(pretty).join("\n")],
    ["pages with nothing between them", pages.map((page) => JSON.stringify(page)).join("")],
    ["an array of pages", pretty(pages)],
    ["a table in place of objects", ndjson([...AWS, ...GCP, { data: table }])],
    ["gzip files that were joined", Buffer.concat([gzipSync(ndjson(AWS)), gzipSync(ndjson([...GCP, ...ROWS]))])],
  ])("%s", async ([, content]) => {
    expect(await importFiles([scratchFile(content, "export.txt")])).toMatchObject({ status: "done" });
    expect(await wholeGraph()).toEqual(expected);
  });

  test("a folder with folders, a README and hidden files in it", async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, "more"));
    const files = {
      "aws.json": pretty(AWS),
      "more/rest.gz": gzipSync(ndjson([...GCP, ...ROWS])),
      "README.md": "Our exports.\n",
      ".DS_Store": "\0\0\0\x01",
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    expect(await importFiles([folder])).toMatchObject({ status: "done" });
    expect(await wholeGraph()).toEqual(expected);
  });

  test("gzip on standard input", async () => {
    const { code, stdout } = await sextant(["import", "-", "--json"], { input: gzipSync(TEXT) });
    expect(code).toBe(0);
    const counts = (added) => ({ added, changed: 0, unchanged: 0, deleted: 0 });
    expect(JSON.parse(stdout)).toEqual({
      status: "done",
      update_tag: expect.any(Number),
      records: 12,
      ...counts(12),
      failed: 0,
      problems: [],
      not_deleted: [],
      accounts: [
        { cloud: "aws", account: "111111111111", ...counts(3) },
        { cloud: "azure", account: "s1", ...counts(4) },
        { cloud: "gcp", account: "shop", ...counts(3) },
        { cloud: "gcp", account: null, ...counts(2) },
      ],
    });
    expect(await wholeGraph()).toEqual(expected);
  });
});

test("a file in a legacy code page is read as Windows-1252, and that guess is named", async () => {
  await emptyGraph();
  const text = ndjson([graphRow("Compute/disks/d", {}, { tags: { city: "Zürich" } })]);
  const told = [];
  const onWarning = (message) => told.push(message);
  await importFiles([scratchFile(Buffer.from(text, "latin1"))], { onWarning });
  expect(await importFiles([scratchFile(text)], { onWarning })).toMatchObject({ unchanged: 1 });
  expect(told).toEqual([expect.stringContaining("read as Windows-1252")]);
});
