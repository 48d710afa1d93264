UNWIND $kinds AS kind
CALL (kind) { MATCH (n:Resource {kind: kind}) RETURN n LIMIT $each }
UNWIND keys(n) AS key
WITH key WHERE key STARTS WITH $prefix
RETURN DISTINCT key
