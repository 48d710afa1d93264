UNWIND $keys AS key
MATCH (finding:SextantFinding {key: key})
DELETE finding
