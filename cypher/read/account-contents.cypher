MATCH (n:Asset {account: $id})
WHERE n._account = $uid AND n.uid <> $uid AND n._implied IS NULL
RETURN
  n.uid AS uid, n.region AS region, n.provider_type AS type, n._listed_in AS listedIn
