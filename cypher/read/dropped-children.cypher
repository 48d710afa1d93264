UNWIND $rows AS row
MATCH (child:Asset {_holder: row.uid})
WHERE NOT child.uid IN row.children
RETURN child.uid AS uid
