# What is taken from an object of a type that has no entry.
undeclared_fields:
  id: metadata.uid || $id
  ctime: metadata.creationTimestamp
  namespace: metadata.namespace

# What changes by itself, or with any other change, in every type. History passes it over.
volatile:
  - config.metadata.resourceVersion
  - config.metadata.managedFields
  - config.status.conditions.lastHeartbeatTime
  - config.status.conditions.lastProbeTime
  - config.spec.renewTime

# The category of every object is k8s/<kind>.
categories: []
