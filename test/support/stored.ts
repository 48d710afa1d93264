// What an import left in the graph, read without Sextant's own search.
import { cypher, emptyGraph, importRecords } from "./graph.js";

/** The sorted values of a statement's one column. */
export async function column(text, parameters = {}) {
  return (await cypher(text, parameters)).map((row) => Object.values(row)[0]).sort();
}

export async function count(pattern) {
  return (await column(`MATCH ${pattern} RETURN count(*)`))[0];
}

/** The properties of the nodes that a pattern calls `n`, by uid, with their labels and their documents parsed. */
export async function nodes(pattern, parameters = {}) {
  const rows = await cypher(`MATCH ${pattern} RETURN DISTINCT n ORDER BY n.uid`, parameters);
  return rows.map(({ n: { labels, properties } }) => ({
    ...properties,
    labels: labels.sort(),
    config: properties.config && JSON.parse(properties.config),
    iam_policy: properties.iam_policy && JSON.parse(properties.iam_policy),
  }));
}

export async function node(pattern, parameters = {}) {
  const found = await nodes(pattern, parameters);
  if (found.length !== 1) throw new Error(`${pattern} matches ${found.length} nodes, not one`);
  return found[0];
}

/** The names of the resources that have a record of their own. */
export function recorded() {
  return column("MATCH (n:Resource) WHERE n.provider_type IS NOT NULL RETURN n.name");
}

/** Each relationship of a type as `start > end`, by name; a placeholder is `?`. `where` may speak of `a` and `b`. */
export function links(type, where = "true") {
  return column(
    `MATCH (a)-[:${type}]->(b) WHERE ${where} RETURN coalesce(a.name, '?') + ' > ' + coalesce(b.name, '?')`,
  );
}

/** Every node and relationship as a line of text, without the stamps and history unless they are asked for. */
export async function wholeGraph({ stamps = false } = {}) {
  const ignored = ["history_from", ...(stamps ? [] : ["firstseen", "lastupdated", "last_tag"])];
  const text = (properties) =>
    JSON.stringify(
      Object.entries(properties)
        .filter(([name]) => !ignored.includes(name))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  const all = await cypher("MATCH (n) WHERE $stamps OR NOT n:SextantHistory RETURN n", { stamps });
  const relationships = await cypher("MATCH (a)-[r]->(b) RETURN a.uid AS a, r, b.uid AS b");
  return [
    ...all.map(({ n }) => `${n.properties.uid ?? ""} :${n.labels.sort().join(":")} ${text(n.properties)}`),
    ...relationships.map(({ a, r, b }) => `${a} -${r.type}-> ${b} ${text(r.properties)}`),
  ].sort();
}

/** The whole graph after each list of records has been imported in turn into an empty one. */
export async function graphOf(...imports) {
  await emptyGraph();
  for (const records of imports) await importRecords(records);
  return wholeGraph();
}
