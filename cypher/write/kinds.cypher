UNWIND $rows AS row
MERGE (kind:SextantKind {name: row.name})
ON CREATE SET kind = row
