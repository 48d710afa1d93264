gcp_bigquery_dataset:
  type: bigquery.googleapis.com/Dataset
  labels: [GCPBigQueryDataset]
  category: database
  answers: [exposure, grants]
  fields:
    ctime: creationTime
    mtime: lastModifiedTime
    dataset_id: $name
    friendly_name: friendlyName
    description: description
    location: location
    default_table_expiration_ms: { from: defaultTableExpirationMs, type: integer }
    default_kms_key_name: defaultEncryptionConfiguration.kmsKeyName
  links:
    - { to: gcp_kms_crypto_key, by: defaultEncryptionConfiguration.kmsKeyName, edge: ENCRYPTED_BY }
  embeds:
    # An entry for a view, a routine or another dataset has no member.
    - kind: gcp_access_entry
      each: >-
        access[?role].{
          list: 'access list',
          role: role == 'READER' && 'roles/bigquery.dataViewer' || role == 'WRITER' && 'roles/bigquery.dataEditor' ||
            role == 'OWNER' && 'roles/bigquery.dataOwner' || role,
          members: [
            iamMember ||
            capture(userByEmail, '\.gserviceaccount\.com$') && join(':', ['serviceAccount', userByEmail]) ||
            userByEmail && join(':', ['user', userByEmail]) ||
            groupByEmail && join(':', ['group', groupByEmail]) ||
            domain && join(':', ['domain', domain]) ||
            specialGroup == 'projectReaders' && join(':', ['projectViewer', $account]) ||
            specialGroup == 'projectWriters' && join(':', ['projectEditor', $account]) ||
            specialGroup == 'projectOwners' && join(':', ['projectOwner', $account]) ||
            specialGroup
          ],
          condition: condition
        } | [?members[0]]
      identifier: join('/', [$parent, 'access', to_string($index)])
      edge: APPLIES_TO
      reversed: true

gcp_bigquery_table:
  type: bigquery.googleapis.com/Table
  labels: [GCPBigQueryTable]
  category: database
  volatile: [config.num*, config.lastModifiedTime, config.streamingBuffer]
  answers: [exposure, grants]
  fields:
    ctime: creationTime
    mtime: lastModifiedTime
    table_id: $name
    dataset_id: capture($id, '/datasets/([^/]+)')
    type: type
    friendly_name: friendlyName
    description: description
    expiration_time: { from: expirationTime, type: datetime }
    num_bytes: { from: numBytes, type: integer }
    num_rows: { from: numRows, type: integer }
    kms_key_name: encryptionConfiguration.kmsKeyName
  links:
    - to: gcp_bigquery_dataset
      by: capture($identifier, '(.+/datasets/[^/]+)/tables/')
      edge: HAS_TABLE
      reversed: true
      default: in
      delete: in
    - to: gcp_kms_crypto_key
      by: capture(encryptionConfiguration.kmsKeyName, '.+?/cryptoKeys/[^/]+')
      edge: ENCRYPTED_BY
