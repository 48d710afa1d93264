UNWIND $keys AS key
MATCH (entry:SextantKey {key: key})
RETURN key, min(entry.holder) AS holder
