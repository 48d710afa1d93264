// By Sextant's id, the provider's, or an ARN, which has no index and so is looked for only where the others fail.
UNWIND $names AS name
WITH name, COLLECT { MATCH (n:Asset {uid: name}) WHERE NOT n:Placeholder RETURN n } AS exact
WITH name, CASE WHEN exact = [] THEN COLLECT { MATCH (n:Asset {id: name}) RETURN n } ELSE exact END AS nodes
WITH collect([name, nodes]) AS found, collect(CASE WHEN nodes = [] AND name STARTS WITH 'arn:' THEN name END) AS arns
UNWIND found + CASE WHEN arns = [] THEN [] ELSE COLLECT { MATCH (n:Resource) WHERE n.arn IN arns RETURN [n.arn, [n]] } END AS pair
UNWIND pair[1] AS n
RETURN pair[0] AS given, n.uid AS resource, n.kind AS kind, toStringOrNull(n.id) AS id, toStringOrNull(n.name) AS name,
  n.cloud AS cloud, n.account AS account, n.region AS region, CASE WHEN NOT n:Resource THEN n._holder END AS holder
