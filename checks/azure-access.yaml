- id: azure-machine-exposed-admin
  title: A machine that the internet reaches runs as an administrator
  severity: critical
  examines: is(azure_virtual_machine, azure_virtual_machine_scale_set)
  fails: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true {identity: -RUNS_AS->
    is_admin == true} identity != null
  unknown: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true and config.identity.type
    =~ Assigned with(empty, -RUNS_AS-> is_admin != null)
  why: Any code on it can get a token of an identity that hands out roles across the subscription.
  remedy: Replace the assignment with a narrow role at the scope of what the machine uses.

- id: azure-app-exposed-admin
  title: An app that the internet reaches runs as an administrator
  severity: critical
  examines: is(azure_web_app, azure_function_app)
  fails: >-
    is(azure_web_app, azure_function_app) and exposed_internet == true {identity: -RUNS_AS-> is_admin == true}
    identity != null
  unknown: >-
    is(azure_web_app, azure_function_app) and exposed_internet == true and config.identity.type =~ Assigned
    with(empty, -RUNS_AS-> is_admin != null)
  why: One injection flaw or bad dependency in the app is enough to take over the subscription.
  remedy: >-
    Take Owner and User Access Administrator from its managed identity, and assign data roles on single resources.

- id: azure-machine-exposed-reaches-admin
  title: A machine that the internet reaches can take on an administrator's identity
  severity: critical
  examines: is(azure_virtual_machine, azure_virtual_machine_scale_set)
  fails: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true {identity: -RUNS_AS->
    is_admin != true -CAN_IMPERSONATE[1:]-> is_admin == true} identity != null
  unknown: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true and config.identity.type
    =~ Assigned with(empty, -RUNS_AS-> is_admin != null)
  why: Its own identity is no administrator, but may assign or federate one that is.
  remedy: Follow the chain with `sextant path`, and remove the role that it has on the stronger identity.

- id: azure-machine-exposed-reads-vault
  title: A machine that the internet reaches can read a key vault
  severity: medium
  examines: is(azure_virtual_machine, azure_virtual_machine_scale_set)
  fails: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true {vault: -RUNS_AS-> all
    -CAN_READ-> is(azure_key_vault)} vault != null
  unknown: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposed_internet == true and config.identity.type
    =~ Assigned with(empty, -RUNS_AS-> is_admin != null)
  why: Whoever gets onto the machine can read every secret in that vault.
  remedy: Give the machine a vault of its own, or assign the role on single secrets.

- id: azure-role-assigned-to-other-tenant
  title: A role is assigned to a group of another tenant
  severity: high
  examines: is(azure_role_assignment)
  fails: is(azure_role_assignment) and principal_type == ForeignGroup
  unknown: is(azure_role_assignment) and principal_type == null
  why: A partner's staff hold the role, and you see neither who they are nor how they sign in.
  remedy: >-
    Remove the assignment if the partnership has ended. Otherwise give it the least role that serves, and record an
    exception.

- id: azure-custom-role-all-actions
  title: A custom role allows every action
  severity: medium
  examines: is(azure_role_definition) and role_type != BuiltInRole
  fails: >-
    is(azure_role_definition) and role_type != BuiltInRole and config.properties.permissions[*].{actions[*] == "*"
    and notActions[0] == null}
  why: It is Owner under another name, which reviews of who is an owner will miss.
  remedy: List the actions that its holders need, or use a built-in role.
