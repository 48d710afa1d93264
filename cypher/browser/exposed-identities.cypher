// What the internet reaches, the identity that it runs as, and those that this can take on
MATCH path = (:Resource {exposed_internet: true})-[:RUNS_AS]->(identity)
OPTIONAL MATCH further = (identity)-[:STS_ASSUMEROLE_ALLOW|CAN_IMPERSONATE]->(:Resource)
RETURN path, further LIMIT 300
