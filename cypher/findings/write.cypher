UNWIND $findings AS one
MERGE (finding:SextantFinding {key: one.key})
SET finding = one
