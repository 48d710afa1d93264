gcp_service_account:
  type: [iam.googleapis.com/ServiceAccount, google.iam.ServiceAccount]
  labels: [GCPServiceAccount]
  is: [iam_principal]
  category: iam
  keys:
    email: email || capture($identifier, '[^/]+@[^/]+$')
  fields:
    name: email || $name
    email: email || capture($identifier, '[^/]+@[^/]+$')
    display_name: displayName
    unique_id: uniqueId
    disabled: { from: email && disabled == `true`, type: boolean }

gcp_role:
  type: [iam.googleapis.com/Role, google.iam.Role]
  labels: [GCPRole]
  is: [role]
  category: iam
  fields:
    title: title
    description: description
    permissions: { from: includedPermissions, type: "string[]" }
