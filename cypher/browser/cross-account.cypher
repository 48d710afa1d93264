// Who can assume a role of another AWS account
MATCH path = (principal:Asset)-[:STS_ASSUMEROLE_ALLOW]->(role:AWSRole)<-[:RESOURCE]-(:AWSAccount)
WHERE principal.account IS NULL OR principal.account <> role.account
RETURN path LIMIT 300
