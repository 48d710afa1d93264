// A zone, region, group or account that has no record of its own and no longer holds anything.
MATCH (n:Asset {_implied: true})
WHERE NOT n.kind IN $clouds
  AND NOT EXISTS { (n)-[:PARENT_OF]->() }
  AND NOT EXISTS { MATCH (lease:SextantLease {account: n._account}) WHERE lease.holder <> $holder AND lease.expires > timestamp() }
RETURN n.uid AS uid
