# What Cloud Advisor recommends for one resource.
oci_resource_action:
  type: ResourceAction
  labels: [OCIResourceAction]
  category: other
  volatile: [config.timeUpdated]
  fields:
    ctime: timeCreated
    mtime: timeUpdated
    lifecycle_state: lifecycleState
    compartment_id: compartmentId
    status: status
    resource_id: resourceId
    resource_type: resourceType
    estimated_cost_saving: { from: estimatedCostSaving, type: number }
  links:
    - { to: resource, by: resourceId, edge: RECOMMENDED_FOR }
