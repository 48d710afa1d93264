import { chmodSync, readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { beforeAll, expect, test, vi } from "vitest";
import { savedQueries } from "../../../src/browser/saved.js";
import { grassOf } from "../../../src/browser/style.js";
import { Catalog } from "../../../src/catalog/catalog.js";
import { colourOf } from "../../../src/output/palette.js";
import { sextant } from "../../support/cli.js";
import { loadDemo } from "../../support/demo.js";
import { scratchFile } from "../../support/files.js";
import { cypher, server } from "../../support/graph.js";
import { testWith } from "../../support/programs.js";

beforeAll(loadDemo);

const GRASS = new URL("../../../cypher/browser/sextant.grass", import.meta.url);
const env = { BROWSER: "", DISPLAY: "", WAYLAND_DISPLAY: "", SSH_CONNECTION: "none", NEO4J_BROWSER_URL: "" };
const addressOf = async (...args) => (await sextant(args, { env })).stdout.trim();
const queryOf = async (...args) => new URL(await addressOf(...args)).searchParams.get("arg");

test("the style sheet is that of the schema; `npm run schema-doc` writes it", () => {
  expect(readFileSync(GRASS, "utf8")).toBe(grassOf(new Catalog().kinds));
});

test.each(savedQueries().map(({ name, cypher: text }) => [name, text]))(
  "the saved query %s draws a graph",
  async (_, text) => {
    const values = (await cypher(text)).flatMap(Object.values);
    expect(values.filter((value) => value?.segments?.length > 0)).not.toEqual([]);
  },
);

test("there are a dozen, and `db open` has one ready", async () => {
  expect(savedQueries()).toHaveLength(12);
  expect(await queryOf("db", "open", "exposed")).toMatch(/^\/\/ What the internet reaches/);
  expect(await sextant(["db", "open", "exposd"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean exposed?"),
  });
});

test("the address is handed to the user's browser as one argument, and a missing one is no error", async () => {
  const BROWSER = scratchFile('#!/bin/sh\nprintf "%s\\n" "$@" > "$0.got"', "browser");
  chmodSync(BROWSER, 0o700);
  const opened = await sextant(["search", 'name == "$(x) `y`; z"', "--browser"], { env: { ...env, BROWSER } });
  expect(opened.stderr).toMatch(/^Opening/);
  await vi.waitFor(() => expect(readFileSync(`${BROWSER}.got`, "utf8")).toBe(opened.stdout), { timeout: 30_000 });
  expect(await sextant(["db", "open"], { env: { ...env, BROWSER: `${BROWSER}.none` } })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Open that address/),
  });
});

test("nested merges are drawn, a missing one is left out, and a count stays a table", async () => {
  const search =
    "name == legacy-bastion and is(instance) {r[]: -RUNS_AS-> all {p: -POLICY-> all}, no: --> is(queue) {x[]: --> all}}";
  const rows = await cypher(await queryOf("search", search, "--browser"));
  expect(rows.map(({ node }) => node.properties.kind)).toEqual(["aws_ec2_instance", "aws_iam_role", "aws_iam_policy"]);
  expect(await cypher(await queryOf("search", "is(cloud) | count", "--browser"))).toEqual([{ count: 3 }]);
});

testWith(["chromium", "chromium-browser"], "Neo4j Browser draws a search, from sign-in on", async (executablePath) => {
  // It finds nothing unless the whole of its text arrives.
  const odd = String.raw`"a&b#c+d%20\\&"`;
  const search = `is(instance) and name in [${odd}, legacy-bastion] -[0:1]-> is(instance, volume) and name != ${odd}`;
  const address = await addressOf("search", search, "--browser");
  expect(address).not.toContain(server.password);

  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(address);
    await page.getByTestId("password").fill(server.password);
    await page.getByTestId("connect").click();
    await page.getByText('"autoComplete": false').waitFor();
    await page.getByTestId("editor-Run").click();
    await page.locator("g.relationship").first().waitFor({ state: "attached" });

    const drawn = await page
      .locator("g.node")
      .evaluateAll((nodes) =>
        nodes.map((node) => [
          node.textContent.trim().slice(0, 14),
          node.querySelector("circle.b-outline").getAttribute("fill"),
        ]),
      );
    expect(drawn).toEqual([
      ["legacy-bastion", colourOf("compute")],
      ["legacy-bastion", colourOf("storage")],
    ]);
    expect(await page.locator("g.relationship").allTextContents()).toEqual([expect.stringMatching(/^ATT/)]);
  } finally {
    await browser.close();
  }
});
