MATCH (n:Asset)
WHERE n._claim IS NOT NULL
RETURN DISTINCT n._claim AS claim, n._account AS uid, n.account AS id
