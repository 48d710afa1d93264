MATCH (account:Asset {uid: $uid})
MATCH (n:Asset {account: account.account})
WHERE n._account = $uid AND n.account_name <> account.name
WITH account, n LIMIT 10000
SET n.account_name = account.name
RETURN count(n) AS count
