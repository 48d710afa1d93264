// What the internet reaches, and in which account
MATCH (resource:Resource {exposed_internet: true})
OPTIONAL MATCH path = (:AWSAccount|GCPProject|AzureSubscription)-[:RESOURCE]->(resource)
RETURN resource, path LIMIT 300
