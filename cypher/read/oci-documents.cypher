MATCH (n:Resource) WHERE n.kind IN $kinds AND n.config IS NOT NULL
RETURN n.kind AS kind, n.config AS config
