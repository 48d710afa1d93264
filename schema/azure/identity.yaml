azure_user_assigned_identity:
  type: microsoft.managedidentity/userassignedidentities
  labels: [AzureUserAssignedIdentity]
  is: [iam_principal]
  category: iam
  fields:
    principal_id: properties.principalId
    client_id: properties.clientId
    location: $region

azure_role_definition:
  type: microsoft.authorization/roledefinitions
  labels: [AzureRoleDefinition]
  is: [role]
  category: iam
  fields:
    name: properties.roleName || $name
    ctime: properties.createdOn
    mtime: properties.updatedOn
    role_name: properties.roleName
    description: properties.description
    assignable_scopes: { from: properties.assignableScopes, type: "string[]" }
