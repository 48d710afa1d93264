MATCH (version:SextantHistory {was__account: $uid})
WITH version LIMIT 5000
DETACH DELETE version
RETURN count(*) AS count
