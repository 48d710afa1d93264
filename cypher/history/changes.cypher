// Follows clauses that give each `version` wanted, present or past, and gives the changes that began or ended them.
WITH coalesce(version.uid, version.was_uid) AS uid, collect(version) AS wanted
WITH uid, wanted,
  COLLECT { MATCH (past:SextantHistory {was_uid: uid}) RETURN past ORDER BY past._until } +
  COLLECT { MATCH (n:Asset {uid: uid}) WHERE n:Resource AND n._implied IS NULL RETURN n } AS versions
UNWIND range(0, size(versions) - 1) AS i
WITH uid, wanted, i, versions[i] AS resource, CASE WHEN i > 0 AND versions[i - 1]._diff IS NOT NULL THEN versions[i - 1] END AS replaced
UNWIND CASE
  WHEN replaced IS NULL THEN [['created', coalesce(resource.firstseen, resource.was_firstseen), resource IN wanted]]
  ELSE [['updated', replaced._until, resource IN wanted OR replaced IN wanted]]
END + [['deleted', resource._until, resource._diff IS NULL AND resource IN wanted]] AS event
WITH event[0] AS change, event[1] AS at, resource, replaced, uid, i
WHERE event[2] AND change IN $changes AND $since <= at <= $until
RETURN change, at, resource, CASE WHEN change = 'updated' THEN replaced._diff END AS diff
ORDER BY at, uid, i, change = 'deleted'
