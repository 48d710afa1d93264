// Copies nodes that are about to be replaced, or without a diff deleted. The copy has none of their labels or names of
// properties, so that no query for resources finds it. A place that has no record of its own has no history.
UNWIND $rows AS row
MATCH (n:Asset {uid: row.uid})
USING INDEX SEEK n:Asset(uid)
WHERE n:Resource AND n._implied IS NULL AND ($firstseen IS NULL OR n.firstseen <> $firstseen)
CREATE (version:SextantHistory {_until: timestamp(), _diff: row.diff, was__labels: labels(n)})
WITH version, properties(n) AS was
FOREACH (key IN [key IN keys(was) WHERE key <> '_record'] | SET version['was_' + key] = was[key])
