import neo4j from "neo4j-driver";
import { afterAll } from "vitest";
import { Graph } from "../../src/graph/graph.js";
import { readOutline } from "../../src/graph/outline.js";
import { open } from "../../src/index.js";
import { PreparedSearch } from "../../src/search/search.js";
import { ndjsonFile } from "./files.js";
import { server } from "./server.js";

export { server };

const quiet = { onWarning() {} };

/** The library, on the throw-away Neo4j. */
export const inventory = await open(server);

/** A connection that does not go through Sextant. */
export const driver = neo4j.driver(server.uri, neo4j.auth.basic(server.username, server.password), {
  disableLosslessIntegers: true,
});

afterAll(() => Promise.all([inventory.close(), driver.close()]));

export async function cypher(text, parameters = {}) {
  const { records } = await driver.executeQuery(text, parameters);
  return records.map((record) => record.toObject());
}

export async function emptyGraph() {
  await cypher("MATCH (n) DETACH DELETE n");
}

export function importFiles(paths, options = {}) {
  return inventory.import(paths, { ...quiet, ...options });
}

export function importRecords(records, options = {}) {
  return importFiles([ndjsonFile(records)], options);
}

export async function search(text, options = {}) {
  const rows = [];
  for await (const row of inventory.search(text, { ...quiet, ...options })) rows.push(row);
  return rows;
}

/** The sorted names of the results. */
export async function names(text, options = {}) {
  return (await search(text, options)).map(({ reported }) => reported.name).sort();
}

export async function warnings(text, options = {}) {
  const messages = [];
  await search(text, { ...options, onWarning: (message) => messages.push(message) });
  return messages;
}

/** The statement for a search on the present graph; with `inline`, as `explain` prints it. */
export async function translation(text, options = {}) {
  const graph = await Graph.open(server);
  const outline = await readOutline(graph).finally(() => graph.close());
  return new PreparedSearch(text, outline, options).translation;
}
