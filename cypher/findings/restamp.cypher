UNWIND $keys AS key
MATCH (finding:SextantFinding {key: key})
SET finding.last_seen = $now
