UNWIND $rows AS row
MERGE (n:Asset {uid: row.uid})
WITH n, row, coalesce(n.firstseen, $firstseen) AS firstseen
SET n = row
SET n.firstseen = firstseen
REMOVE n:Placeholder:SextantUnsettled:FixImport
SET n:$($labels)
