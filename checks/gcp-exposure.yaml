- id: gcp-instance-remote-login-open
  title: The internet reaches SSH or RDP on a machine
  severity: high
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and exposure[*].{protocol == tcp and ((from_port <= 22 and to_port >= 22) or (from_port <= 3389
    and to_port >= 3389))}
  why: The default network opens both ports to everyone, and they are under attack all day.
  remedy: Connect through Identity-Aware Proxy, and admit these ports only from its range, 35.235.240.0/20.

- id: gcp-instance-database-port-open
  title: The internet reaches a database port on a machine
  severity: high
  examines: is(gcp_instance)
  fails: >-
    is(gcp_instance) and exposure[*].{protocol == tcp and ((from_port <= 1433 and to_port >= 1433) or (from_port <=
    3306 and to_port >= 3306) or (from_port <= 5432 and to_port >= 5432) or (from_port <= 6379 and to_port >= 6379)
    or (from_port <= 9200 and to_port >= 9200) or (from_port <= 27017 and to_port >= 27017))}
  why: A database that is run by hand often has a weak password or none, and such ports are scanned without pause.
  remedy: Give the firewall rule the clients' service account as its source.

- id: gcp-sql-exposed
  title: A Cloud SQL instance is open to the internet
  severity: high
  examines: is(gcp_sql_database_instance)
  fails: is(gcp_sql_database_instance) and exposed_internet == true
  why: Its authorised networks take in the whole world, so a password is its only guard.
  remedy: Remove the wide network, and connect by private address or through the Cloud SQL Auth Proxy.

- id: gcp-sql-exposed-without-tls
  title: A Cloud SQL instance is open to the internet and takes unencrypted connections
  severity: critical
  examines: is(gcp_sql_database_instance)
  fails: >-
    is(gcp_sql_database_instance) and exposed_internet == true and require_ssl != true and ssl_mode not in
    [ENCRYPTED_ONLY, TRUSTED_CLIENT_CERTIFICATE_REQUIRED]
  why: A careless client sends its queries and their results across the internet for anyone on the way to read.
  remedy: Set the SSL mode to ENCRYPTED_ONLY, and narrow the authorised networks.

- id: gcp-bucket-public
  title: A bucket is open to everyone
  severity: high
  examines: is(gcp_bucket)
  fails: is(gcp_bucket) and exposed_internet == true
  why: Anyone who learns its name can use it, and so it will be with every object that is added.
  remedy: Remove allUsers and allAuthenticatedUsers, and enforce public access prevention.

- id: gcp-dataset-public
  title: A BigQuery dataset or table is open to everyone
  severity: critical
  examines: is(gcp_bigquery_dataset, gcp_bigquery_table)
  fails: is(gcp_bigquery_dataset, gcp_bigquery_table) and exposed_internet == true
  why: One query copies all of it into a stranger's project.
  remedy: Remove allUsers and allAuthenticatedUsers from its access, and share an authorised view instead.

- id: gcp-secret-or-key-public
  title: A secret or key is open to everyone
  severity: critical
  examines: is(gcp_secret, gcp_kms_crypto_key)
  fails: is(gcp_secret, gcp_kms_crypto_key) and exposed_internet == true
  why: It protects nothing from anyone who knows its name.
  remedy: Remove the public binding from it or from its key ring, and treat what it guarded as disclosed.

- id: gcp-image-public
  title: A disk image or snapshot is open to everyone
  severity: high
  examines: is(gcp_image, gcp_snapshot)
  fails: is(gcp_image, gcp_snapshot) and exposed_internet == true
  why: Anyone can make a disk of it, and read the code and credentials on that.
  remedy: Remove the public binding, and change the credentials that it holds.

- id: gcp-topic-public
  title: A topic or subscription is open to everyone
  severity: high
  examines: is(gcp_pubsub_topic, gcp_pubsub_subscription)
  fails: is(gcp_pubsub_topic, gcp_pubsub_subscription) and exposed_internet == true
  why: Strangers can feed your subscribers, or take away and read their messages.
  remedy: Grant its roles to the service accounts that publish and subscribe, and to nobody else.

- id: gcp-gke-endpoint-open
  title: The internet reaches a GKE control plane
  severity: medium
  examines: is(gcp_container_cluster)
  fails: is(gcp_container_cluster) and exposed_internet == true
  why: Credentials that leak from a laptop or pipeline can be used from any address.
  remedy: Turn on authorised networks with your own ranges, or use only the private endpoint.

- id: gcp-firewall-remote-login
  title: A firewall rule admits SSH or RDP from everywhere
  severity: medium
  examines: is(gcp_firewall)
  fails: >-
    is(gcp_firewall) and disabled != true and source_ranges[*] in ["0.0.0.0/0", "::/0"] {rule: <-ALLOWED_BY-
    is(gcp_ingress_rule) and protocol in [tcp, "6", all] and ((fromport <= 22 and toport >= 22) or (fromport <= 3389
    and toport >= 3389))} rule != null
  why: Each machine that it applies to is open from the moment that it gets an external address.
  remedy: Narrow its source ranges, or delete it and connect through Identity-Aware Proxy.
