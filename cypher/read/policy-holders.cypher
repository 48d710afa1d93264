MATCH (n:Asset {account: $id})
WHERE n._account = $uid AND n.iam_policy IS NOT NULL
RETURN n.uid AS uid
