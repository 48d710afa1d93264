// Disks and databases that are not encrypted, and the machines that have them
MATCH (store:Resource {volume_encrypted: false})
OPTIONAL MATCH path = (store)-[:ATTACHED_TO]-(:Resource)
RETURN store, path LIMIT 300
