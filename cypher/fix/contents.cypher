MATCH (n:FixImport:Asset)
WITH n, 'account' IN coalesce(n._fix_levels, []) AS isAccount
WHERE isAccount OR n.account IS NOT NULL
RETURN
  n.uid AS uid, n.cloud AS cloud, CASE WHEN isAccount THEN n._fix_place[0] ELSE n.account END AS account, isAccount,
  [(n)-[r]->(other) WHERE r._fix_reported IS NOT NULL | [type(r), other.uid]] AS edges
