# What is taken from the document of a type that has no entry.
undeclared_fields:
  ctime: >-
    properties.timeCreated || properties.creationTime || properties.creationDate || properties.createdAt ||
    createdTime || systemData.createdAt
  mtime: changedTime || systemData.lastModifiedAt

# What changes by itself, or with any other change, in every type. History passes it over.
volatile:
  - config.**.etag
  - config.properties.earliestRestoreDate
  - config.properties.backup.earliestRestoreDate
  - config.properties.geoReplicationStats.lastSyncTime

# Patterns over the start of such a type's name. The first match wins; no match is `other`.
categories:
  - category: compute
    types: ["microsoft\\.(compute|containerservice|containerinstance|batch)/"]
  - category: storage
    types: ["microsoft\\.(storage|netapp)/"]
  - category: database
    types: ["microsoft\\.(sql|documentdb|cache|dbfor\\w+)/"]
  - category: network
    types: ["microsoft\\.(network|cdn)/"]
  - category: iam
    types: ["microsoft\\.authorization/(role|deny)", "microsoft\\.managedidentity/"]
  - category: serverless
    types: ["microsoft\\.(web|logic|app)/"]
  - category: messaging
    types: ["microsoft\\.(servicebus|eventhub)/"]
