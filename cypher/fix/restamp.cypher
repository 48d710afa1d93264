UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
SET n.lastupdated = $tag
