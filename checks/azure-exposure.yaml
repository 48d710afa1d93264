- id: azure-machine-remote-login-open
  title: The internet reaches SSH or RDP on a machine
  severity: high
  examines: is(azure_virtual_machine, azure_virtual_machine_scale_set)
  fails: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposure[*].{protocol == tcp and ((from_port <=
    22 and to_port >= 22) or (from_port <= 3389 and to_port >= 3389))}
  why: An open RDP or SSH port is among the commonest ways in which ransomware gets in.
  remedy: Connect through Azure Bastion or just-in-time access, and remove the rule or NAT rule that opens the port.

- id: azure-machine-remote-login-by-password
  title: The internet reaches SSH on a machine that takes passwords
  severity: critical
  examines: is(azure_virtual_machine)
  fails: >-
    is(azure_virtual_machine) and exposure[*].{protocol == tcp and from_port <= 22 and to_port >= 22} and
    config.properties.osProfile.linuxConfiguration.disablePasswordAuthentication == false
  why: Passwords are tried against it around the clock, and one weak one is enough.
  remedy: Close the port, and let the machine take only keys or Entra sign-ins.

- id: azure-machine-database-port-open
  title: The internet reaches a database port on a machine
  severity: high
  examines: is(azure_virtual_machine, azure_virtual_machine_scale_set)
  fails: >-
    is(azure_virtual_machine, azure_virtual_machine_scale_set) and exposure[*].{protocol == tcp and ((from_port <=
    1433 and to_port >= 1433) or (from_port <= 3306 and to_port >= 3306) or (from_port <= 5432 and to_port >= 5432)
    or (from_port <= 6379 and to_port >= 6379) or (from_port <= 9200 and to_port >= 9200) or (from_port <= 27017 and
    to_port >= 27017))}
  why: Databases that answer the whole internet are found by scanners, emptied and held to ransom.
  remedy: Admit the port only from the clients' subnet or application security group.

- id: azure-container-public
  title: A blob container can be read without signing in
  severity: high
  examines: is(azure_storage_blob_container)
  fails: is(azure_storage_blob_container) and exposed_internet == true
  why: Its blobs are one guessed URL away from anyone.
  remedy: Make the container private, hand out short-lived SAS links, and disallow anonymous access on the account.

- id: azure-storage-exposed-plain-http
  title: A storage account is open to all networks and takes plain HTTP
  severity: high
  examines: is(azure_storage_account)
  fails: is(azure_storage_account) and exposed_internet == true and supportshttpstrafficonly == false
  why: Data and SAS tokens can cross the internet unencrypted, and a token that is overheard works from anywhere.
  remedy: Require secure transfer, and set the firewall's default action to Deny.

- id: azure-storage-exposed-shared-key
  title: A storage account is open to all networks and takes its shared keys
  severity: medium
  examines: is(azure_storage_account)
  fails: is(azure_storage_account) and exposed_internet == true and allow_shared_key_access != false
  why: A key gives full access from any address, does not expire, and does not say who used it.
  remedy: Move its clients to Entra identities and disallow shared keys, or confine the account to your networks.

- id: azure-database-exposed
  title: A database server is open to the internet
  severity: high
  examines: is(azure_sql_server, azure_postgresql_server, azure_mysql_server)
  fails: is(azure_sql_server, azure_postgresql_server, azure_mysql_server) and exposed_internet == true
  why: A firewall rule admits the whole world, which leaves passwords as the only guard.
  remedy: Delete that rule, and connect through a private endpoint.

- id: azure-sql-open-to-all-azure
  title: A SQL server admits every Azure customer's addresses
  severity: medium
  examines: is(azure_sql_server)
  fails: >-
    is(azure_sql_server) and public_network_access != Disabled {rule: <-MEMBER_OF_AZURE_SQL_SERVER-
    is(azure_sql_server_firewall_rule) and allows_azure_services == true} rule != null
  unknown: is(azure_sql_server) and exposure_unknown != null
  why: The rule for Azure services covers machines in anyone's subscription, not only in yours.
  remedy: Delete the rule, and admit your own services by virtual network rules or private endpoints.

- id: azure-cosmos-exposed-with-keys
  title: A Cosmos DB account is open to all networks and takes its keys
  severity: high
  examines: is(azure_cosmos_db_account)
  fails: is(azure_cosmos_db_account) and exposed_internet == true and disable_local_auth != true
  why: A connection string that leaks gives all of its data to anyone, from anywhere.
  remedy: Confine it to your networks, and turn local authentication off once its clients use Entra identities.

- id: azure-vault-exposed
  title: A key vault is open to all networks
  severity: medium
  examines: is(azure_key_vault)
  fails: is(azure_key_vault) and exposed_internet == true
  why: A stolen token can read its secrets from outside your networks.
  remedy: Set its firewall's default action to Deny, or reach it only through a private endpoint.

- id: azure-registry-anonymous-pull
  title: Anyone can pull from a container registry
  severity: high
  examines: is(azure_container_registry)
  fails: is(azure_container_registry) and exposed_internet == true and anonymous_pull_enabled == true
  why: The setting covers every repository in it, with all the code and configuration of their images.
  remedy: Turn anonymous pull off, and publish what is public from a registry of its own.

- id: azure-aks-endpoint-open
  title: The internet reaches an AKS API server
  severity: medium
  examines: is(azure_managed_cluster)
  fails: is(azure_managed_cluster) and exposed_internet == true
  why: A kubeconfig that gets out is usable by whoever finds it, wherever they are.
  remedy: Set authorised IP ranges, or make the cluster private.

- id: azure-app-exposed-plain-http
  title: An app that the internet reaches answers plain HTTP
  severity: medium
  examines: is(azure_web_app, azure_function_app)
  fails: is(azure_web_app, azure_function_app) and exposed_internet == true and https_only != true
  why: Cookies and function keys that are sent to it that way can be read in transit.
  remedy: Turn on HTTPS Only.

- id: azure-security-group-remote-login
  title: A network security group has a rule for SSH or RDP from everywhere
  severity: medium
  examines: is(azure_network_security_group)
  fails: >-
    is(azure_network_security_group) {rule: <-MEMBER_OF_AZURE_NSG- is(azure_network_security_inbound_rule) and
    access =~ "^allow$" and protocol =~ "^(tcp|\*)$" and sources[*] =~ "^(\*|any|internet|0\.0\.0\.0/0|::/0)$" and
    destination_ports[*] =~ "^(\*|22|3389|[01]-65535)$"} rule != null
  why: Whatever it comes to guard is open on these ports, unless a rule of higher priority denies them.
  remedy: Give the rule your own addresses as its source, or delete it.
