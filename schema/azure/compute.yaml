azure_virtual_machine:
  type: microsoft.compute/virtualmachines
  labels: [VirtualMachine, AzureVirtualMachine]
  is: [instance]
  category: compute
  fields:
    ctime: properties.timeCreated
    instance_type: properties.hardwareProfile.vmSize
    instance_status:
      from: >-
        basename(properties.extended.instanceView.powerState.code ||
        (properties.instanceView.statuses[?capture(code, '^PowerState/')].code | [0]))
      map:
        { running: running, stopped: stopped, deallocated: stopped, starting: busy, stopping: busy, deallocating: busy }
      otherwise: unknown
    type: type
    location: $region
    resourcegroup: capture($identifier, '/resourceGroups/([^/]+)')
    plan: plan.product
    size: properties.hardwareProfile.vmSize
    license_type: properties.licenseType
    computer_name: properties.osProfile.computerName
    identity_type: identity.type
    zones: { from: zones, type: "string[]" }
    priority: properties.priority
    eviction_policy: properties.evictionPolicy
  links:
    - to: azure_network_interface
      by: properties.networkProfile.networkInterfaces[].id
      edge: ATTACHED_TO
      reversed: true
      default: out
      delete: in
    - to: azure_disk
      by: properties.storageProfile.[osDisk.managedDisk.id, dataDisks[].managedDisk.id]
      edge: ATTACHED_TO
      reversed: true
      default: out
      delete: in
    - to: azure_user_assigned_identity
      by: identity.userAssignedIdentities && keys(identity.userAssignedIdentities)
      edge: RUNS_AS
      default: in

azure_disk:
  type: microsoft.compute/disks
  labels: [AzureDisk]
  is: [volume]
  category: compute
  fields:
    ctime: properties.timeCreated
    volume_size: properties.diskSizeGB
    volume_type: sku.name
    volume_status:
      from: properties.diskState
      map:
        {
          Attached: in-use,
          Reserved: in-use,
          Frozen: in-use,
          Unattached: available,
          ActiveSAS: busy,
          ActiveUpload: busy,
        }
      otherwise: unknown
    volume_iops: properties.diskIOPSReadWrite
    # Azure encrypts every managed disk, with its own key if given none.
    volume_encrypted: "`true`"
    type: type
    location: $region
    resourcegroup: capture($identifier, '/resourceGroups/([^/]+)')
    createoption: properties.creationData.createOption
    disksizegb: { from: properties.diskSizeGB, type: integer }
    maxshares: { from: properties.maxShares, type: integer }
    ostype: properties.osType
    tier: properties.tier
    sku: sku.name
    zones: { from: zones, type: "string[]" }
  links:
    - { to: azure_virtual_machine, by: "[managedBy, managedByExtended]", edge: ATTACHED_TO, default: in, delete: out }
