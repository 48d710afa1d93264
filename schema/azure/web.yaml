azure_function_app:
  type: microsoft.web/sites
  when: capture(kind, 'functionapp')
  labels: [AzureFunctionApp]
  is: [serverless_function]
  category: serverless
  fields:
    mtime: properties.lastModifiedTimeUtc
    memory_size: properties.containerSize
    location: $region
    state: properties.state
    default_host_name: properties.defaultHostName
    https_only: { from: properties.httpsOnly, type: boolean }
  links:
    - { to: azure_subnet, by: properties.virtualNetworkSubnetId, default: in, delete: in }
    - to: azure_user_assigned_identity
      by: identity.userAssignedIdentities && keys(identity.userAssignedIdentities)
      edge: RUNS_AS
      default: in
