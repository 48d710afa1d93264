# Base kinds span the clouds. A kind that lists one under `is` has its fields, with these types.
resource: { id: string, name: string, kind: string, ctime: datetime, mtime: datetime, atime: datetime }

cloud: {}
account: {}
region: {}
zone: {}

instance: { instance_type: string, instance_status: string, instance_cores: number, instance_memory: number }
autoscaling_group: { min_size: integer, max_size: integer }
serverless_function: { memory_size: integer }
managed_kubernetes_cluster_provider: { version: string, endpoint: string }

volume:
  { volume_size: integer, volume_type: string, volume_status: string, volume_iops: integer, volume_encrypted: boolean }
snapshot: { snapshot_status: string, volume_id: string, volume_size: integer, encrypted: boolean }
bucket: { encryption_enabled: boolean, versioning_enabled: boolean }
database:
  db_type: string
  db_status: string
  db_version: string
  db_endpoint: string
  db_publicly_accessible: boolean
  instance_type: string
  volume_size: integer
  volume_encrypted: boolean
queue: {}

network: { cidr_blocks: "string[]" }
subnet: { cidr_block: string }
network_interface: { mac: string, private_ips: "string[]", public_ips: "string[]", v6_ips: "string[]" }
ip_address: { ip_address: string }
load_balancer: { lb_type: string, public_ip_address: string, backends: "string[]" }
dns_zone: { private_zone: boolean }
dns_record_set: { record_type: string, record_ttl: integer, record_values: "string[]" }
security_group: {}
firewall: {}
gateway: {}
routing_table: {}
network_acl: {}
peering_connection: {}
endpoint: {}

certificate: { expires: datetime, dns_names: "string[]" }
access_key: { access_key_status: string }
keypair: {}
iam_principal: {}
user: {}
group: {}
role: {}
policy: {}
instance_profile: {}
