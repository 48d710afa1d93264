UNWIND $uids AS uid
MERGE (n:Asset {uid: uid})
ON CREATE SET n:Placeholder
