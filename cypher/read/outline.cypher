RETURN
  head(COLLECT { MATCH (format:SextantFormat) RETURN format.version }) AS version,
  COLLECT { MATCH (kind:SextantKind) RETURN properties(kind) } AS kinds,
  COLLECT { MATCH (kind:SextantFixKind) RETURN properties(kind) ORDER BY kind.name } AS fixKinds,
  COLLECT { CALL db.relationshipTypes() YIELD relationshipType RETURN relationshipType } AS relationshipTypes
