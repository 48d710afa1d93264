// Writes docs/schema.md and the style sheet for Browser. The argument is the text of Cartography's schema documentation.
import { readFileSync, writeFileSync } from "node:fs";
import { grassOf } from "../../dist/browser/style.js";
import { Catalog } from "../../dist/catalog/catalog.js";
import { schemaPage } from "./page.js";

const [specification = new URL("../../../shared/specs/cartography-schema.txt", import.meta.url)] =
  process.argv.slice(2);
writeFileSync(new URL("../../docs/schema.md", import.meta.url), schemaPage(readFileSync(specification, "utf8")));
writeFileSync(new URL("../../cypher/browser/sextant.grass", import.meta.url), grassOf(new Catalog().kinds));
