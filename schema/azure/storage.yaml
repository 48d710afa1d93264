azure_storage_account:
  type: microsoft.storage/storageaccounts
  labels: [AzureStorageAccount]
  is: [bucket]
  category: storage
  fields:
    ctime: properties.creationTime
    encryption_enabled: properties.encryption.services.blob.enabled
    type: type
    location: $region
    resourcegroup: capture($identifier, '/resourceGroups/([^/]+)')
    creationtime: { from: properties.creationTime, type: datetime }
    hnsenabled: { from: properties.isHnsEnabled, type: boolean }
    primarylocation: properties.primaryLocation
    secondarylocation: properties.secondaryLocation
    provisioningstate: properties.provisioningState
    statusofprimary: properties.statusOfPrimary
    supportshttpstrafficonly: { from: properties.supportsHttpsTrafficOnly, type: boolean }
