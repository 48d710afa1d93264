import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { sextant } from "../../support/cli.js";
import { loadDemo } from "../../support/demo.js";
import { search } from "../../support/graph.js";

const page = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const manual = page("docs/search.md");
const examples = [...manual.matchAll(/^# (.*) \((\d+)\)\nsextant search '(.*)'$/gm)];

beforeAll(loadDemo);

test("every search in the manual states its number of results", () => {
  expect(examples).toHaveLength(manual.match(/^sextant search/gm).length);
});

test.each(examples.map(([, title, count, text]) => [title, text, Number(count)]))("%s", async (_, text, count) => {
  expect(await search(text, { strict: true })).toHaveLength(count);
});

const inDialects = [...page("docs/dialects.md").matchAll(/^# .* \((\d+)\)\nsextant search --dialect (\w+) .(.*).$/gm)];

test.each([0, 1, 2])("example %i of the dialects gives its number of results", async (index) => {
  const [, count, dialect, text] = inDialects[index];
  expect(await search(text, { dialect, strict: true })).toHaveLength(Number(count));
});

test("the README's picture is that of its command", async () => {
  const [, to] = /sextant path internet '(.*)' --format svg/.exec(page("README.md"));
  expect((await sextant(["path", "internet", to, "--format", "svg"])).stdout).toBe(page("docs/path.svg"));
});

test.each(
  [
    ...["README.md", "docs/analysis.md", "docs/output.md", "docs/browser.md", "docs/cartography.md"]
      .map(page)
      .join()
      .matchAll(/sextant search '(.*)'/g),
  ].map(([, text]) => text),
)("%s finds something", async (text) => {
  expect(await search(text, { strict: true })).not.toEqual([]);
});

const recipes = [...page("docs/cookbook.md").matchAll(/^# \d+\. (.*)\nsextant search '(.*)'\n# (.*)$/gm)];

test("the cookbook has thirty questions", () => {
  expect(recipes).toHaveLength(30);
});

test.each(recipes.map((match) => match.slice(1)))("%s", async (_, text, answer) => {
  const warnings = [];
  const rows = await search(text, { strict: true, onWarning: (message) => warnings.push(message) });
  const found = answer.endsWith(" rows") ? `${rows.length} rows` : rows.map(({ reported }) => reported.name).join(", ");
  expect([found, warnings]).toEqual([answer, []]);
});
