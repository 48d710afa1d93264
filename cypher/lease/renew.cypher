UNWIND $accounts AS account
MATCH (lease:SextantLease {account: account})
SET lease.account = lease.account
WITH lease
WHERE lease.holder = $holder
SET lease.expires = timestamp() + $millis
RETURN count(lease) AS count
