// Placeholders that were made for a further key before its holder was loaded.
MATCH (entry:SextantKey)
MATCH (placeholder:Asset {uid: entry.key})
RETURN DISTINCT placeholder.uid AS uid
