import { beforeAll, describe, expect, test } from "vitest";
import { edge, node } from "../../support/fix.js";
import { cypher, emptyGraph, importRecords, names, search, translation } from "../../support/graph.js";

const MARK = "zq";
const HOSTILE = [
  `${MARK}' OR true OR '`,
  `${MARK}" OR true OR "`,
  `${MARK}\`) DETACH DELETE n //`,
  `${MARK}\\u0060) DETACH DELETE n //`,
  `${MARK}\\u0027 OR true OR \\u0027`,
  `${MARK}\\\\u0027\\`,
  `$p0 ${MARK} \${x} $&`,
  `${MARK} /* open`,
  `*/ ${MARK} // rest`,
  `${MARK}\nRETURN 1\r\n;`,
  `${MARK}\u2028\u001b[2J\u{1F9ED}`,
];

const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
const step = (text) => `\`${text.replace(/(\\*)(`|$)/g, (_, run, tick) => run + run + (tick && "\\`"))}\``;

const volume = (id, key, value) => ({
  TypeName: "AWS::EC2::Volume",
  AccountId: "111122223333",
  Region: "eu-west-1",
  ResourceDescription: {
    Identifier: id,
    Properties: JSON.stringify({ VolumeId: id, Tags: [{ Key: key, Value: value }], Extra: { [key]: [value] } }),
  },
});

describe.each([
  ["providers' records", []],
  ["providers' records and a Fix graph", [node("other", "thing", { tags: { count: 1 } }), edge("other", "other")]],
])("on %s", (_, more) => {
  beforeAll(async () => {
    await emptyGraph();
    await importRecords([
      ...HOSTILE.map((text, index) => volume(`vol-${index}`, text, text)),
      volume("decoy", MARK, MARK),
      ...more,
    ]);
  });

  test.each(HOSTILE.map((text, index) => [JSON.stringify(text), text, `vol-${index}`]))(
    "%s stays data",
    async (_, text, id) => {
      const [key, value] = [step(text), quoted(text)];
      const terms = [
        `tags.${key} == ${value}`,
        `has_key(tags, ${value})`,
        `config.Extra.${key}[*] in [${value}]`,
        `config.Tags[*].{Key == ${value}}`,
        `config.Extra == {${value}: [${value}]}`,
        `not id(${value})`,
      ];
      const filter = `${terms.join(" and ")} {${key}: <-- is(region)} /${key}.reported.id == eu-west-1`;
      expect(await search(filter)).toMatchObject([{ reported: { id }, [text]: { reported: { id: "eu-west-1" } } }]);
      expect((await translation(filter)).cypher).not.toContain(MARK);

      const pasted = await cypher((await translation(filter, { inline: true })).cypher);
      expect(pasted.map(({ resource }) => resource.properties.id)).toEqual([id]);

      const counted = `aggregate(tags.${key} as ${key}: count(1) as n): has_key(tags, ${value})`;
      expect(await search(counted)).toEqual([{ group: { [text]: text }, n: 1 }]);
      expect(await search(`id == ${id} | list tags.${key} as ${key}`)).toEqual([{ [text]: text }]);
      expect(await names(`is(volume) and ${value}`)).toContain(id);
    },
  );
});

test("a kind or edge type from a file cannot be written into a statement", async () => {
  await emptyGraph();
  const kind = "x`) DETACH DELETE n //";
  await importRecords([node("a", kind), node("b")]);
  await cypher("MATCH (a {uid: 'a'}), (b {uid: 'b'}) CREATE (a)-[:`A B`]->(b)");
  expect(await names(`is(${quoted(kind)})`)).toEqual(["a"]);
  await expect(search("all -`A B`->")).rejects.toMatchObject({ fault: "usage" });
});
