UNWIND $uids AS uid
MATCH (:Asset {uid: uid})-[r]-()
WHERE r._fix_reported IS NOT NULL AND r._owners IS NULL
WITH DISTINCT r
DELETE r
