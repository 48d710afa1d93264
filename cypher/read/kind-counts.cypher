MATCH (n:Asset)
WHERE n.kind IS NOT NULL AND n.uid IS NOT NULL
RETURN n.kind AS kind, count(*) AS count
