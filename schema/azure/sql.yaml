azure_sql_server:
  type: microsoft.sql/servers
  labels: [AzureSQLServer]
  is: [database]
  category: database
  fields:
    db_type: "'sqlserver'"
    db_status: properties.state
    db_version: properties.version
    db_endpoint: properties.fullyQualifiedDomainName
    # A server that states nothing has its public endpoint on.
    db_publicly_accessible: properties && properties.publicNetworkAccess != 'Disabled'
    location: $region
    resourcegroup: capture($identifier, '/resourceGroups/([^/]+)')
    state: properties.state
    version: properties.version

azure_sql_server_database:
  type: microsoft.sql/servers/databases
  labels: [AzureSQLDatabase]
  is: [database]
  category: database
  fields:
    ctime: properties.creationDate
    db_type: "'sqlserver'"
    db_status: properties.status
    instance_type: properties.currentServiceObjectiveName || sku.name
    volume_size: properties.maxSizeBytes && ceil(to_number(properties.maxSizeBytes) / `1073741824`)
    location: $region
    creationdate: { from: properties.creationDate, type: datetime }
    databaseid: properties.databaseId
    maxsizebytes: { from: properties.maxSizeBytes, type: integer }
    collation: properties.collation
    zoneredundant: { from: properties.zoneRedundant, type: boolean }
  links:
    - { to: azure_sql_server, by: "capture($identifier, '^(.*)/databases/')", edge: RESOURCE, reversed: true }
