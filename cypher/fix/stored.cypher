UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
RETURN uid, n._fix_hash AS hash, n._hash IS NOT NULL AS native
