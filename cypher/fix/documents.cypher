UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
USING INDEX SEEK n:Asset(uid)
RETURN uid, n._fix_reported AS reported, n.config AS config
