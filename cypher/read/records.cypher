UNWIND $uids AS uid
MATCH (n:Asset {uid: uid}) WHERE n._record IS NOT NULL
RETURN uid, n._record AS record
