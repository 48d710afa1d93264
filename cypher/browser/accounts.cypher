// Clouds, organisations and their accounts
MATCH (account:AWSAccount|GCPProject|AzureSubscription)
MATCH path = (:Resource)-[:PARENT_OF*1..6]->(account)
WHERE none(node IN nodes(path)[..-1] WHERE coalesce(node._level, '') IN ['account', 'region'])
RETURN path LIMIT 300
