UNWIND $rows AS row
MERGE (kind:SextantFixKind {name: row.name})
ON CREATE SET kind = row
ON MATCH SET
  kind.is = kind.is + [name IN row.is WHERE NOT name IN kind.is],
  kind.fields = kind.fields + [name IN row.fields WHERE NOT name IN kind.fields],
  kind.irregular = kind.irregular + [name IN row.irregular WHERE NOT name IN kind.irregular],
  kind.sections = kind.sections + [name IN row.sections WHERE NOT name IN kind.sections]
