// A project that was known only by its number has been given its id.
MATCH (old:SyncMetadata {writer: 'sextant', grouptype: 'GCPProject', groupid: $from})
MERGE (new:SyncMetadata:ModuleSyncMetadata {id: old.grouptype + '_' + $to + '_' + old.syncedtype, writer: 'sextant'})
ON CREATE SET
  new.grouptype = old.grouptype, new.groupid = $to, new.syncedtype = old.syncedtype,
  new.firstseen = old.firstseen, new.lastupdated = old.lastupdated
DETACH DELETE old
