- id: azure-vault-purgeable
  title: A key vault can be purged at once
  severity: medium
  examines: is(azure_key_vault)
  fails: is(azure_key_vault) and purge_protection_enabled != true
  why: An intruder or a slip can destroy its keys for good, and with them all that they encrypt.
  remedy: Turn on purge protection. It cannot be turned off again.

- id: azure-storage-old-tls
  title: A storage account's lowest TLS version is under 1.2
  severity: low
  examines: is(azure_storage_account)
  fails: is(azure_storage_account) and minimum_tls_version not in [TLS1_2, TLS1_3]
  why: The account does not itself refuse protocols with known weaknesses.
  remedy: Set its minimum TLS version to 1.2.

- id: azure-aks-local-accounts
  title: An AKS cluster has its local administrator account on
  severity: medium
  examines: is(azure_managed_cluster)
  fails: is(azure_managed_cluster) and disable_local_accounts != true
  why: That account's certificate passes by Entra's sign-in rules, and the logs do not say who used it.
  remedy: Connect the cluster to Entra, disable local accounts, and rotate its certificates.

- id: azure-aks-without-rbac
  title: An AKS cluster has RBAC off
  severity: high
  examines: is(azure_managed_cluster)
  fails: is(azure_managed_cluster) and rbac_enabled == false
  unknown: is(azure_managed_cluster) and rbac_enabled == null
  why: Every user and every pod's service account can do anything in it.
  remedy: Make a new cluster with RBAC on, and move the workloads there.

- id: azure-sql-passwords
  title: A SQL server takes passwords of its own
  severity: low
  examines: is(azure_sql_server)
  fails: is(azure_sql_server) and entra_only_authentication != true
  why: Such logins have no second factor, and outlast the people who knew them.
  remedy: Set an Entra administrator, move the clients to identities, and allow Entra authentication only.
