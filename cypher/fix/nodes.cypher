UNWIND $rows AS row
MERGE (n:Asset {uid: row.uid})
WITH n, row, coalesce(n.firstseen, row.firstseen) AS firstseen
WHERE n._hash IS NULL
SET n = row
SET n.firstseen = firstseen
REMOVE n:Placeholder
SET n:$($labels)
