// Takes the next nodes in the order of their uids. "Nearest" is as in a merge: by distance, then by id.
MATCH (n:Asset)
WHERE n.uid > $after AND n._fix_unplaced
WITH n ORDER BY n.uid LIMIT 2000
CALL (n) {
  CALL (n) {
    MATCH path = (n)<-[:PARENT_OF*0..]-(above)
    WITH above, min(length(path)) AS depth
    RETURN above, depth
  }
  WITH above, depth, coalesce(above._fix_levels, [] + above._level) AS levels
  WHERE depth > 0 AND size(levels) > 0
  WITH above, levels ORDER BY depth, above.id IS NOT NULL, above.id, above.uid
  RETURN collect({levels: levels, place: coalesce(above._fix_place, [above.id, above.name])}) AS found
}
WITH n, [level IN ['cloud', 'account', 'region', 'zone'] | head([one IN found WHERE level IN one.levels]).place] AS places
SET
  n.cloud = places[0][0], n._cloud_name = places[0][1],
  n.account = places[1][0], n.account_name = places[1][1],
  n.region = places[2][0], n._region_name = places[2][1],
  n.zone = places[3][0], n._zone_name = places[3][1]
RETURN max(n.uid) AS last
