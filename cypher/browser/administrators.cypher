// Administrators, with what runs as them and who can become them
MATCH (administrator:Asset {is_admin: true})
OPTIONAL MATCH path = (:Asset)-[:RUNS_AS|STS_ASSUMEROLE_ALLOW|CAN_IMPERSONATE]->(administrator)
RETURN administrator, path LIMIT 300
