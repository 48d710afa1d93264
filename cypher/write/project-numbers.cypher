UNWIND $rows AS row
MERGE (pair:SextantProjectNumber {project: row.id, number: row.number})
SET pair.certain = row.certain OR coalesce(pair.certain, false)
