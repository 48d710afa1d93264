aws_rds_instance:
  type: AWS::RDS::DBInstance
  labels: [RDSInstance, AWSRDSInstance]
  is: [database]
  category: database
  fields:
    id: $arn
    name: $identifier
    arn: $arn
    ctime: InstanceCreateTime
    db_type: Engine
    db_status: DBInstanceStatus
    db_version: EngineVersion
    db_endpoint: Endpoint.Address
    db_publicly_accessible: PubliclyAccessible
    instance_type: DBInstanceClass
    volume_size: AllocatedStorage
    volume_encrypted: StorageEncrypted
    db_instance_identifier: $identifier
    db_cluster_identifier: DBClusterIdentifier
    db_instance_class: DBInstanceClass
    db_name: DBName
    dbi_resource_id: DbiResourceId
    availability_zone: AvailabilityZone
    backup_retention_period: { from: BackupRetentionPeriod, type: integer }
    engine: Engine
    engine_version: EngineVersion
    instance_create_time: { from: InstanceCreateTime, type: datetime }
    kms_key_id: KmsKeyId
    master_username: MasterUsername
    multi_az: { from: MultiAZ, type: boolean }
    publicly_accessible: { from: PubliclyAccessible, type: boolean }
    storage_encrypted: { from: StorageEncrypted, type: boolean }
    endpoint_address: Endpoint.Address
    endpoint_port: { from: Endpoint.Port || Port, type: integer }
    auto_minor_version_upgrade: { from: AutoMinorVersionUpgrade, type: boolean }
    iam_database_authentication_enabled: { from: EnableIAMDatabaseAuthentication, type: boolean }
  links:
    - to: aws_ec2_security_group
      by: VPCSecurityGroups
      edge: MEMBER_OF_EC2_SECURITY_GROUP
      default: in
      delete: in
    - { to: aws_rds_cluster, by: DBClusterIdentifier, edge: IS_CLUSTER_MEMBER_OF, default: in, delete: in }
    - to: aws_rds_instance
      by: ReadReplicaSourceDBInstanceIdentifier || SourceDBInstanceIdentifier
      edge: IS_READ_REPLICA_OF
      default: in

aws_rds_cluster:
  type: AWS::RDS::DBCluster
  labels: [RDSCluster, AWSRDSCluster]
  is: [database]
  category: database
  fields:
    id: $arn
    name: $identifier
    arn: $arn
    db_type: Engine
    db_version: EngineVersion
    db_endpoint: Endpoint.Address
    db_publicly_accessible: PubliclyAccessible
    instance_type: DBClusterInstanceClass
    volume_size: AllocatedStorage
    volume_encrypted: StorageEncrypted
    db_cluster_identifier: $identifier
    db_cluster_resource_id: DBClusterResourceId
    allocated_storage: { from: AllocatedStorage, type: integer }
    availability_zones: { from: AvailabilityZones, type: "string[]" }
    backup_retention_period: { from: BackupRetentionPeriod, type: integer }
    database_name: DatabaseName
    endpoint: Endpoint.Address
    reader_endpoint: ReadEndpoint.Address
    engine: Engine
    engine_mode: EngineMode
    engine_version: EngineVersion
    port: { from: Port, type: integer }
    master_username: MasterUsername
    storage_encrypted: { from: StorageEncrypted, type: boolean }
    kms_key_id: KmsKeyId
    deletion_protection: { from: DeletionProtection, type: boolean }
  links:
    - to: aws_ec2_security_group
      by: VpcSecurityGroupIds
      edge: MEMBER_OF_EC2_SECURITY_GROUP
      default: in
      delete: in
