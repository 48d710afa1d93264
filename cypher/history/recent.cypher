// The versions that began or ended since then, for changes.cypher.
CALL () {
  MATCH (version:SextantHistory) WHERE version._until >= $since RETURN version
  UNION ALL
  MATCH (version:Asset&Resource) WHERE version.firstseen >= $since RETURN version
}
