MATCH (n:SyncMetadata {writer: 'sextant', grouptype: 'GCPProject'})
WHERE n.groupid =~ '[0-9]+'
RETURN DISTINCT n.groupid AS number
