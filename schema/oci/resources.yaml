# A search result has little more than these fields. The kinds are declared so that their base kinds find them.

oci_instance:
  type: Instance
  labels: [OCIInstance]
  is: [instance]
  category: compute
  fields:
    ctime: timeCreated
    lifecycle_state: lifecycleState
    compartment_id: compartmentId
    instance_type: additionalDetails.shape
    instance_status:
      from: upper(lifecycleState || '')
      map:
        RUNNING: running
        STOPPED: stopped
        TERMINATED: terminated
        PROVISIONING: busy
        STARTING: busy
        STOPPING: busy
        TERMINATING: busy
        MOVING: busy
        CREATING_IMAGE: busy
      otherwise: unknown

oci_volume:
  type: Volume
  labels: [OCIVolume]
  is: [volume]
  category: storage
  fields: &common { ctime: timeCreated, lifecycle_state: lifecycleState, compartment_id: compartmentId }

oci_bucket:
  type: Bucket
  labels: [OCIBucket]
  is: [bucket]
  category: storage
  fields: *common

oci_vcn:
  type: Vcn
  labels: [OCIVcn]
  is: [network]
  category: network
  fields: *common

oci_subnet:
  type: Subnet
  labels: [OCISubnet]
  is: [subnet]
  category: network
  fields: *common

oci_user:
  type: User
  labels: [OCIUser]
  is: [user]
  category: iam
  fields: *common

oci_group:
  type: Group
  labels: [OCIGroup]
  is: [group]
  category: iam
  fields: *common
