UNWIND $kinds AS kind
CALL (kind) {
  MATCH (n:Resource {kind: kind})
  WITH n LIMIT 10 * $each
  WITH n[$name] AS document WHERE document IS NOT NULL
  RETURN document LIMIT $each
}
RETURN document
