MATCH (n:Asset {_claim: $claim})
WHERE (n._account <> $uid OR n.account <> $id) AND NOT n:SextantUnsettled
WITH n LIMIT 10000
SET n:SextantUnsettled
RETURN count(n) AS count
