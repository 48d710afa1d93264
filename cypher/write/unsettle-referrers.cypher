UNWIND $uids AS uid
MATCH (target:Asset {uid: uid})-[r]-()
UNWIND r._owners AS owner
WITH DISTINCT CASE owner WHEN 'start' THEN startNode(r).uid WHEN 'end' THEN endNode(r).uid ELSE owner END AS referrer, uid
WHERE referrer <> uid
MATCH (n:Asset {uid: referrer})
WHERE n._record IS NOT NULL
SET n:SextantUnsettled
