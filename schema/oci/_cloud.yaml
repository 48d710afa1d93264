# What is taken from the search result of a type that has no entry.
undeclared_fields:
  ctime: timeCreated
  lifecycle_state: lifecycleState
  compartment_id: compartmentId

volatile: []

# Patterns over the start of such a type's name. The first match wins; no match is `other`.
categories:
  - category: compute
    types: ["Instance|Image$|DedicatedVmHost|Cluster|ContainerInstance|AutoScaling"]
  - category: storage
    types: ["(Boot)?Volume|FileSystem|MountTarget|Export$"]
  - category: database
    types: ["Autonomous|Db|Database|Pluggable|(Cloud)?Exadata|(Cloud)?VmCluster|Mysql|NoSql"]
  - category: network
    types:
      [
        "Vnic|Vlan|RouteTable|SecurityList|Network|(Internet|Nat|Service|LocalPeering)Gateway|Drg|Dhcp|(Public|Private)Ip|LoadBalancer",
      ]
  - category: iam
    types: ["Policy$|Dynamic|IdentityProvider|Vault|Key$"]
  - category: serverless
    types: ["Functions"]
  - category: messaging
    types: ["Ons|Stream|Queue"]
