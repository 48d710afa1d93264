UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
USING INDEX SEEK n:Asset(uid)
WHERE n.iam_policy IS NOT NULL
RETURN uid, n.kind AS kind, n.iam_policy AS policy
