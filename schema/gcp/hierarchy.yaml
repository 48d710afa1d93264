gcp_cloud:
  labels: [GCPCloud]
  is: [cloud]
  category: other

gcp_organization:
  type: [cloudresourcemanager.googleapis.com/Organization, google.cloud.resourcemanager.Organization]
  labels: [GCPOrganization]
  category: other
  fields:
    name: displayName || $name
    ctime: creationTime || createTime
    displayname: displayName
    lifecyclestate: lifecycleState || state

gcp_folder:
  type: [cloudresourcemanager.googleapis.com/Folder, google.cloud.resourcemanager.Folder]
  labels: [GCPFolder]
  category: other
  fields:
    name: displayName || $name
    ctime: createTime
    displayname: displayName
    lifecyclestate: lifecycleState || state
  links: &under-folder-or-organization
    - { to: gcp_folder, by: "capture($parent, 'folders/\\d+$')", edge: RESOURCE, reversed: true }
    - { to: gcp_folder, by: "capture($parent, 'folders/\\d+$')", edge: PARENT }
    - { to: gcp_organization, by: "capture($parent, 'organizations/\\d+$')", edge: RESOURCE, reversed: true }
    - { to: gcp_organization, by: "capture($parent, 'organizations/\\d+$')", edge: PARENT }

gcp_project:
  type: [cloudresourcemanager.googleapis.com/Project, google.cloud.resourcemanager.Project]
  labels: [GCPProject]
  is: [account]
  category: other
  fields:
    id: $account
    name: displayName || capture(name, '^[^/]+$') || $name
    ctime: createTime
    projectnumber: $number
    displayname: displayName || capture(name, '^[^/]+$')
    lifecyclestate: lifecycleState || state
  links: *under-folder-or-organization

gcp_region:
  labels: [GCPRegion]
  is: [region]
  category: other

gcp_zone:
  labels: [GCPZone]
  is: [zone]
  category: other
