- id: gcp-gke-legacy-abac
  title: A GKE cluster has legacy authorisation on
  severity: high
  examines: is(gcp_container_cluster)
  fails: is(gcp_container_cluster) and legacy_abac == true
  why: It grants broad rights besides those of RBAC, so the cluster's roles do not say who can do what.
  remedy: Write the roles that workloads need, and turn legacy authorisation off.

- id: gcp-gke-without-workload-identity
  title: A GKE cluster's pods use the identity of their node
  severity: medium
  examines: is(gcp_container_cluster)
  fails: is(gcp_container_cluster) and workload_identity_enabled == false and autopilot != true
  why: Every pod can ask the metadata server for the node's token, whatever it was meant to do.
  remedy: Turn on Workload Identity Federation for the cluster and for each node pool.

- id: gcp-sql-without-backups
  title: A Cloud SQL instance keeps no backups
  severity: medium
  examines: is(gcp_sql_database_instance) and config.instanceType != READ_REPLICA_INSTANCE
  fails: is(gcp_sql_database_instance) and config.instanceType != READ_REPLICA_INSTANCE and backup_enabled != true
  why: Data that is deleted or damaged cannot be brought back.
  remedy: Turn on automated backups, and point-in-time recovery with them.

- id: gcp-bucket-object-acls
  title: A bucket lets each object have its own access list
  severity: low
  examines: is(gcp_bucket)
  fails: is(gcp_bucket) and iam_config_bucket_policy_only != true
  why: A single object can be public while the bucket's policy says otherwise, and no inventory shows it.
  remedy: Move the grants into the bucket's policy, and turn on uniform bucket-level access.

- id: gcp-instance-serial-console
  title: A machine has its interactive serial console on
  severity: medium
  examines: is(gcp_instance)
  fails: is(gcp_instance) and config.metadata.items[*].{key == serial-port-enable and value =~ "^(true|1|y|yes)$"}
  why: The console is reached through Google's own gateway, where no firewall rule of the network applies.
  remedy: Remove serial-port-enable from its metadata when the troubleshooting is done.

- id: gcp-dns-zone-unsigned
  title: A public DNS zone is not signed
  severity: low
  examines: is(gcp_dns_zone) and private_zone != true
  fails: is(gcp_dns_zone) and private_zone != true and dnssec_state not in [on, transfer]
  why: Resolvers cannot tell its answers from forged ones.
  remedy: Turn on DNSSEC for the zone, and give the DS record to your registrar.
