# What is taken from the document of a type that has no entry.
undeclared_fields:
  ctime: creationTimestamp || createTime || timeCreated || creationTime || metadata.creationTimestamp
  mtime: updateTime || updated || lastModifiedTime

# What changes by itself, or with any other change, in every type. History passes it over.
volatile:
  - config.etag
  - config.*.etag
  - config.fingerprint
  - config.*.fingerprint
  - config.labelFingerprint
  - config.metageneration
  - iam_policy.etag
  - org_policy.etag
  - os_inventory.update*ime
  - config.metadata.resourceVersion
  - config.metadata.managedFields
  - config.status.conditions.lastHeartbeatTime
  - config.status.conditions.lastProbeTime
  - config.spec.renewTime

# What every resource embeds, declared or not: one binding for each role, and one for each condition.
embeds:
  - kind: gcp_policy_binding
    each: >-
      $iam_policy.bindings && [
        values(group_by($iam_policy.bindings[?role && !condition], &join('', ['/', to_string(role)])))
          [*].{role: [0].role, members: [].members[]},
        $iam_policy.bindings[?role && condition]
      ]
    identifier: "condition && join('_', [role, to_string($index)]) || role"
    edge: APPLIES_TO
    reversed: true

# Patterns over the start of such a type's name. The first match wins; no match is `other`.
categories:
  - category: storage
    types: ["(storage|file)\\.googleapis", "compute\\.googleapis\\.com/\\w*(Disk|Snapshot)$"]
  - category: network
    types:
      - "(dns|vpcaccess|network\\w+|servicenetworking)\\.googleapis"
      - "compute\\.googleapis\\.com/\\w*(Network|Firewall|Route|Address|Forwarding|Backend|HealthCheck|Target|UrlMap)"
      - "compute\\.googleapis\\.com/\\w*(Vpn|Interconnect|Ssl|SecurityPolicy|ServiceAttachment|PacketMirroring)"
  - category: compute
    types: ["(compute|container)\\.googleapis", "google\\.compute\\."]
  - category: database
    types: ["(sqladmin|spanner|bigtableadmin|redis|memcache|firestore|alloydb)\\.googleapis"]
  - category: iam
    types: ["iam\\.googleapis"]
  - category: serverless
    types: ["(cloudfunctions|run|appengine|workflows)\\.googleapis"]
  - category: messaging
    types: ["(pubsub|pubsublite|cloudtasks|eventarc)\\.googleapis"]
