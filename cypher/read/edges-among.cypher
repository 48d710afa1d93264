UNWIND $uids AS uid
MATCH (start:Asset {uid: uid})
USING INDEX SEEK start:Asset(uid)
CALL (start) { MATCH (start)-[r]->(end) RETURN r, end }
WITH *
WHERE end.uid IN $uids AND end:Asset
RETURN start.uid AS from, type(r) AS type, end.uid AS to
ORDER BY from, to, type
