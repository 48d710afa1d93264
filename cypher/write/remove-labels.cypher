UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
WITH n, [label IN labels(n) WHERE label <> 'Asset'] AS others
REMOVE n:$(others)
