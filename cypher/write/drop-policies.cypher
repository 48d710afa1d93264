UNWIND $uids AS uid
MATCH (n:Asset {uid: uid})
REMOVE n.iam_policy
SET n:SextantUnsettled, n._hash = ''
