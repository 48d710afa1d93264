gcp_sql_database_instance:
  type: [sqladmin.googleapis.com/Instance, google.cloud.sql.Instance]
  labels: [GCPCloudSQLInstance]
  is: [database]
  category: database
  fields:
    ctime: createTime
    db_type:
      { from: "capture(databaseVersion, '^[A-Z]+')", map: { MYSQL: mysql, POSTGRES: postgres, SQLSERVER: sqlserver } }
    db_status: state
    db_version: databaseVersion
    db_endpoint: ipAddresses[0].ipAddress
    db_publicly_accessible: settings.ipConfiguration.ipv4Enabled
    instance_type: settings.tier
    volume_size: settings.dataDiskSizeGb
    volume_encrypted: "`true`"
    connection_name: connectionName
  links:
    - { to: gcp_network, by: settings.ipConfiguration.privateNetwork, default: in, delete: in }
