// One resource and its neighbours: put in its name or id
WITH 'legacy-bastion' AS wanted
MATCH (resource:Resource) WHERE resource.name = wanted OR resource.id = wanted
OPTIONAL MATCH path = (resource)-[:!(PARENT_OF|DELETE_AFTER|TAGGED|IAM_ACCESS)]-(:Asset)
RETURN resource, path LIMIT 300
