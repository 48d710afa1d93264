aws_s3_bucket:
  type: AWS::S3::Bucket
  labels: [S3Bucket, AWSS3Bucket]
  is: [bucket]
  category: storage
  fields:
    name: $identifier
    arn: $arn
    # A full document leaves out what is switched off. `Arn` tells it from a listing, which knows neither way.
    encryption_enabled: (BucketEncryption || Arn) && !!(BucketEncryption.ServerSideEncryptionConfiguration)
    versioning_enabled: (VersioningConfiguration || Arn) && VersioningConfiguration.Status == 'Enabled'
    default_encryption:
      { from: "(BucketEncryption || Arn) && !!(BucketEncryption.ServerSideEncryptionConfiguration)", type: boolean }
    encryption_algorithm: BucketEncryption.ServerSideEncryptionConfiguration[0].ServerSideEncryptionByDefault.SSEAlgorithm
    encryption_key_id: BucketEncryption.ServerSideEncryptionConfiguration[0].ServerSideEncryptionByDefault.KMSMasterKeyID
    bucket_key_enabled:
      { from: "BucketEncryption.ServerSideEncryptionConfiguration[0].BucketKeyEnabled", type: boolean }
    versioning_status: VersioningConfiguration.Status
    block_public_acls: { from: PublicAccessBlockConfiguration.BlockPublicAcls, type: boolean }
    ignore_public_acls: { from: PublicAccessBlockConfiguration.IgnorePublicAcls, type: boolean }
    block_public_policy: { from: PublicAccessBlockConfiguration.BlockPublicPolicy, type: boolean }
    restrict_public_buckets: { from: PublicAccessBlockConfiguration.RestrictPublicBuckets, type: boolean }
