MATCH (n:Placeholder:Asset)
WHERE EXISTS { (n)-[r]-() WHERE r._fix_reported IS NOT NULL }
RETURN count(n) AS count, min(n.uid) AS example
