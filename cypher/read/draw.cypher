WITH collect(DISTINCT node) AS nodes
UNWIND nodes AS node
RETURN node, COLLECT {
  MATCH (node)-[r:!DELETE_AFTER]->(other)
  WHERE other IN nodes AND NOT (r:PARENT_OF AND EXISTS { (node)-[:!(PARENT_OF|DELETE_AFTER)]-(other) })
  RETURN r
} AS relationships
