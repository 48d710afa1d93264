import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { coverageOf } from "./coverage.js";
import { relationshipsOf } from "./relationships.js";

const CLOUDS = { aws: "AWS", gcp: "Google Cloud", azure: "Azure", kubernetes: "Kubernetes", oci: "Oracle Cloud" };

const textOf = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const code = (names) => names.map((name) => `\`${name}\``).join(", ");
const distinct = (texts) => [...new Set(texts)];
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The text of docs/schema.md, from the built schema and the text of Cartography's. */
export function schemaPage(specification) {
  const schema = JSON.parse(textOf("dist/schema.json"));
  const relationships = relationshipsOf(schema);
  const coverage = coverageOf(schema.kinds, relationships, specification, parse(textOf("schema/coverage.yaml")));
  const blocks = [
    "# Schema",
    `Every declared kind, and [how much of Cartography's schema](#coverage) they cover. \`npm run schema-doc\` writes this page
from \`schema/\`. [The graph](graph.md) has what all nodes share: \`id\`, \`name\`, the place, tags, \`config\`, and \`RESOURCE\` from
the account. A field is text unless it has a type. _Parents_ and _children_ are by \`default\` edges, besides the hierarchy.`,
    ...Object.entries(CLOUDS).flatMap(([cloud, title]) => [
      `## ${title}`,
      ...schema.kinds
        .filter((kind) => kind.cloud === cloud)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((kind) => [`### ${kind.name}`, describe(kind, relationships)]),
    ]),
    ...describeCoverage(coverage),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function describe(kind, relationships) {
  const fields = Object.entries(kind.fields).filter(
    ([name, { from, analysed }]) => (from || analysed) && !["id", "name"].includes(name),
  );
  const own = relationships.filter(({ owner, end }) => owner === kind && end.name !== "aws_tag");
  const linked = (direction) =>
    distinct(kind.links.filter((link) => link.default === direction && !link.on_behalf_of).map(({ to }) => to));
  const facts = {
    Labels: code(kind.labels),
    Type: code(kind.types),
    Is: [kind.shared ? "a shared part" : kind.part && "a part", code(kind.bases)].filter(Boolean).join(", "),
    Category: code([kind.category]),
    Fields: fields.map(([name, { type }]) => `\`${name}\`${type === "string" ? "" : ` (${type})`}`).join(", "),
    Relationships: code(distinct(own.map(({ start, type, end }) => pattern(start.labels[0], type, end.labels[0])))),
    Parents: code(linked("in")),
    Children: code(linked("out")),
  };
  return Object.entries(facts)
    .flatMap(([name, text]) => (text ? `- ${name}: ${text}` : []))
    .join("\n");
}

function pattern(start, type, end) {
  return `(${start})-[${type}]->(${end})`;
}

function describeCoverage(sections) {
  const share = (present, all) => `${present} of ${all} (${Math.floor((100 * present) / all)}%)`;
  const shareOf = (items) => share(items.filter(({ reason }) => reason === undefined).length, items.length);
  const totals = (title, some) => {
    const labels = some.flatMap((one) => one.labels);
    const [all, absent] = ["fields", "absentFields"].map((name) => labels.flatMap((one) => one[name]).length);
    return [title, shareOf(labels), shareOf(some.flatMap((one) => one.relationships)), share(all - absent, all)];
  };
  return [
    "## Coverage",
    `Computed against Cartography's schema documentation, in the form that had the label \`EC2Instance\`. A relationship is each
start label, type and end label that its text gives, after the corrections of spelling in \`schema/coverage.yaml\`. Present
means declared: some are filled only by [a sync's further reads](sync-aws.md#what-is-read), and not by an import.
A field is absent if no source gives it, or it is a secret. \`kind\` is Sextant's own, so Azure's is
in \`resource_kind\`. [Differences from Cartography](graph.md#differences-from-cartography) has what a count cannot show.`,
    table(
      ["Section", "Labels", "Relationships", "Fields"],
      [...sections.map((one) => totals(one.section, [one])), totals("All", sections)],
    ),
    ...sections.flatMap(({ section, labels, relationships }) => [
      `### Coverage of ${section}`,
      table(
        ["Label", "Present as", "Absent fields"],
        labels.map(({ label, kinds, absentFields, reason }) =>
          reason === undefined
            ? [
                code([label]),
                kinds.length > 4 ? `${kinds.length} kinds` : code(kinds.map(({ name }) => name)),
                code(absentFields),
              ]
            : [code([label]), `Absent: ${reason}`, ""],
        ),
      ),
      table(
        ["Relationship", "State"],
        relationships.map(({ start, type, end, reason }) => [
          code([pattern(start, type, end)]),
          reason === undefined ? "Present" : `Absent: ${reason}`,
        ]),
      ),
    ]),
  ];
}
