// The versions that began or ended since then, for changes.cypher.
CALL () {
  MATCH (version:SextantHistory) WHERE version._until >= $since RETURN version
  UNION ALL
  UNWIND [change IN $changes WHERE change = 'created'][..1] AS wanted
  MATCH (version:Asset&Resource) WHERE version.firstseen >= $since RETURN version
}
