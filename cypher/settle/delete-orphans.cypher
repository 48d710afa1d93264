MATCH (n:Placeholder:Asset)
WHERE n.uid IS NOT NULL AND NOT EXISTS { (n)--() }
WITH n LIMIT 10000
// The write takes the node's lock; another writer may have filled it or linked to it meanwhile.
SET n.uid = n.uid
WITH n
WHERE n._hash IS NULL AND NOT EXISTS { (n)--() }
DELETE n
RETURN count(*) AS count
