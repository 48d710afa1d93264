- id: gcp-instance-exposed-admin
  title: A machine that the internet reaches runs as an administrator
  severity: critical
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and exposed_internet == true {identity: -RUNS_AS-> is_admin == true} identity != null
  unknown: >-
    is(gcp_instance) and exposed_internet == true and service_account_email != null with(empty, -RUNS_AS-> is_admin
    != null)
  why: Any flaw in what it serves hands out a token of that account, and only the machine's scopes then limit it.
  remedy: Give it a service account of its own, with only the roles that it needs.

- id: gcp-serverless-exposed-admin
  title: A service or function that anyone can call runs as an administrator
  severity: critical
  examines: is(gcp_cloud_run_service, gcp_cloud_function)
  fails: >-
    is(gcp_cloud_run_service, gcp_cloud_function) and exposed_internet == true {identity: -RUNS_AS-> is_admin ==
    true} identity != null
  unknown: >-
    is(gcp_cloud_run_service, gcp_cloud_function) and exposed_internet == true with(empty, -RUNS_AS-> is_admin !=
    null)
  why: Strangers choose the input of code that can rewrite the project's policy.
  remedy: Give it a narrow service account, and take the invoker role from allUsers unless it is meant to be public.

- id: gcp-instance-exposed-reaches-admin
  title: A machine that the internet reaches can impersonate an administrator
  severity: critical
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and exposed_internet == true {identity: -RUNS_AS-> is_admin != true -CAN_IMPERSONATE[1:]->
    is_admin == true} identity != null
  unknown: >-
    is(gcp_instance) and exposed_internet == true and service_account_email != null with(empty, -RUNS_AS-> is_admin
    != null)
  why: Its own service account looks harmless, but can get the tokens of one that is not.
  remedy: Follow the chain with `sextant path`, and remove the role that lets one account act as the next.

- id: gcp-instance-exposed-reads-secrets
  title: A machine that the internet reaches can read secrets
  severity: medium
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and exposed_internet == true {secret: -RUNS_AS-> all -CAN_READ-> is(gcp_secret)} secret != null
  unknown: >-
    is(gcp_instance) and exposed_internet == true and service_account_email != null with(empty, -RUNS_AS-> is_admin
    != null)
  why: An intruder on the machine can fetch them with its token, and keep them after being thrown out.
  remedy: Grant the accessor role on single secrets and not on the project, or move the work to a private machine.

- id: gcp-instance-default-account-full-scope
  title: A machine runs as the default service account with every scope
  severity: high
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and service_account_email =~ "-compute@developer\.gserviceaccount\.com$" and
    service_account_scopes[*] =~ "/cloud-platform$"
  why: In older projects that account is an editor, and all machines that use it share whatever it is granted.
  remedy: Stop the machine, and give it a service account of its own.

- id: gcp-admin-account-with-key
  title: An administrator's service account has a downloadable key
  severity: high
  examines: is(gcp_service_account)
  fails: >-
    is(gcp_service_account) and is_admin == true {key: <-OWNED_BY- is(gcp_service_account_key) and key_type ==
    USER_MANAGED and disabled != true} key != null
  why: The key file works from anywhere and by default never expires.
  remedy: Use workload identity federation or an attached service account, then delete the key.

- id: gcp-project-personal-account
  title: A personal Google account has a role on a project
  severity: high
  examines: is(gcp_project)
  fails: is(gcp_project) and iam_policy.bindings[*].members[*] =~ "^user:.*@(gmail|googlemail)\.com$"
  unknown: is(gcp_project) and iam_policy == null
  why: Your organisation cannot demand a second factor of it, or close it when its owner leaves.
  remedy: Grant the role to an account of your own domain, and set the domain restriction policy.

- id: gcp-project-public-binding
  title: A project grants a role to everyone
  severity: critical
  examines: is(gcp_project)
  fails: is(gcp_project) and iam_policy.bindings[*].members[*] in [allUsers, allAuthenticatedUsers]
  unknown: is(gcp_project) and iam_policy == null
  why: Every resource in the project inherits the grant, and allAuthenticatedUsers is anyone with a Google account.
  remedy: Remove the binding, and grant the role on the single resource that is meant to be public.

- id: gcp-project-token-creator
  title: Someone can act as every service account of a project
  severity: medium
  examines: is(gcp_project)
  fails: >-
    is(gcp_project) and iam_policy.bindings[*].{role in [roles/iam.serviceAccountTokenCreator,
    roles/iam.serviceAccountUser] and members[*] =~ "^(user|group|domain):"}
  unknown: is(gcp_project) and iam_policy == null
  why: They have the permissions of the strongest service account there, including any that is made later.
  remedy: Grant the role on the service accounts that they need, and remove it from the project.

- id: gcp-service-account-key-old
  title: A service account's key is over 90 days old
  severity: medium
  examines: is(gcp_service_account_key) and key_type != SYSTEM_MANAGED
  fails: is(gcp_service_account_key) and key_type != SYSTEM_MANAGED and disabled != true and age > 90d
  unknown: is(gcp_service_account_key) and key_type != SYSTEM_MANAGED and ctime == null
  why: Copies of a key file pile up in laptops, pipelines and backups for as long as it works.
  remedy: Make a new key and delete this one, or do without keys through workload identity federation.
