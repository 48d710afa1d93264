// Copies nodes that are about to be replaced, or without a diff deleted. The copy has none of their labels, so that no
// search or query for resources finds it. A place that has no record of its own has no history.
UNWIND $rows AS row
MATCH (n:Asset {uid: row.uid})
USING INDEX SEEK n:Asset(uid)
WHERE n:Resource AND n._implied IS NULL AND ($firstseen IS NULL OR n.firstseen <> $firstseen)
CREATE (version:SextantHistory)
SET version = properties(n)
SET version._until = timestamp(), version._diff = row.diff, version._labels = labels(n), version._record = null
