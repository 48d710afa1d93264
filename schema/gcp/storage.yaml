gcp_bucket:
  type: [storage.googleapis.com/Bucket, google.cloud.storage.Bucket]
  labels: [GCPBucket]
  is: [bucket]
  category: storage
  fields:
    ctime: timeCreated
    mtime: updated
    # Google encrypts every bucket, with its own key if given none.
    encryption_enabled: "`true`"
    versioning_enabled: name && versioning.enabled == `true`
    projectnumber: projectNumber || $number
    self_link: selfLink
    location: location
    location_type: locationType
    storage_class: storageClass
    time_created: { from: timeCreated, type: datetime }
    iam_config_bucket_policy_only:
      from: not_null(iamConfiguration.uniformBucketLevelAccess.enabled, iamConfiguration.bucketPolicyOnly.enabled)
      type: boolean
    log_bucket: logging.logBucket
    requester_pays: { from: billing.requesterPays, type: boolean }
    default_kms_key_name: encryption.defaultKmsKeyName
