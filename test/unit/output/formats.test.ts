import stringWidth from "string-width";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { markdown } from "../../../src/output/markdown.js";
import { paintFor } from "../../../src/output/paint.js";
import { table } from "../../../src/output/table.js";
import { yaml } from "../../../src/output/yaml.js";

async function printed(format, rows, layout = {}) {
  const columns = Object.keys(rows[0] ?? { a: 1 }).map((name) => ({
    name,
    isMinor: name === "id",
    of: (row) => row[name],
  }));
  let text = "";
  for await (const piece of format(rows, { columns, ...layout })) text += piece;
  return text;
}

const ROWS = [
  { kind: "aws_ec2_volume", name: "logs", id: "vol-0123456789abcdef0", region: "eu-west-1", size: 8 },
  { kind: "aws_ec2_volume", name: "数据库的备份", id: "vol-0123456789abcdef1", region: "eu-west-1", size: 100 },
];

test("a table that is too wide gives up what its rows share, then the ids, and says so", async () => {
  expect((await printed(table, ROWS, { width: 45 })).split("\n").slice(0, 2)).toEqual([
    "kind: aws_ec2_volume   region: eu-west-1",
    "name          id                     size",
  ]);
  expect(await printed(table, ROWS, { width: 30 })).toMatch(/\(no room for id\)\nname +size\nlogs +8\n/);
  expect(await printed(table, [ROWS[0], { ...ROWS[0], id: ROWS[1].id }], { width: 15 })).toMatch(/cdef0\n.*cdef1\n$/);
});

test.each([1, 2, 1500])("%i rows fit a terminal of any width, and go whole into a pipe", async (count) => {
  const rows = Array.from({ length: count }, (_, index) => ({
    ...ROWS[index % 2],
    note: `${"n".repeat(200)}${index}`,
  }));
  for (const width of [12, 25, 40, 80, 200]) {
    const lines = (await printed(table, rows, { width })).split("\n");
    expect(Math.max(...new Set(lines.map((line) => stringWidth(line))))).toBeLessThanOrEqual(width);
    expect(lines.length).toBeGreaterThan(count);
  }
  expect(await printed(table, rows)).toContain(rows.at(-1).note);
});

test.each([
  [{ isTTY: true }, {}, true],
  [{ isTTY: true }, { NO_COLOR: "" }, true],
  [{ isTTY: true }, { NO_COLOR: "1" }, false],
  [{ isTTY: true }, { TERM: "dumb" }, false],
  [{}, {}, false],
])("on %j with %j there are colours: %s", async (stream, env, isPainted) => {
  expect((await printed(table, ROWS, { paint: paintFor(stream, env) })).includes("\u001b[1m")).toBe(isPainted);
});

test.each(["1.1", "1.2"])("YAML %s reads every text back as that text", async (version) => {
  const texts = [
    "no",
    "012345678901",
    "1:30",
    "2026-01-01",
    "~",
    "<<",
    "=",
    "*a",
    "!x y",
    "a: b #c",
    "",
    " a\n\nb ",
    "\u001b[2J\u009b\u202e\u2028",
  ];
  const rows = [Object.fromEntries(texts.map((text) => [text, text])), { shared: texts, again: texts, none: null }];
  const text = await printed(yaml, rows);
  expect(parse(text, { version })).toEqual(rows);
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  expect(await printed(yaml, [])).toBe("[]\n");
});

test("Markdown gets no markup from a name", async () => {
  const rows = [{ "a|b": "<img src=x> ![a](http://b) *c* _d_ e_f `g` &amp; \\| www.h.com\ni" }];
  expect(await printed(markdown, rows)).toBe(
    `${String.raw`| a\|b |
| --- |
| \<img src=x\> !\[a\](http\://b) \*c\* \_d\_ e_f \`g\` \&amp; \\\| www\.h.com\\u000ai |`}\n`,
  );
});
