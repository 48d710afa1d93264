# What is taken from the document of a type that has no entry.
undeclared_fields:
  arn: $arn
  ctime: CreationTime || CreatedAt || CreationDate || CreatedTime || CreateTime || CreateDate
  mtime: LastModifiedTime || UpdatedAt || LastUpdatedTime || LastModifiedDate

# What changes by itself, or with any other change, in every type. History passes it over.
volatile:
  - config.LatestRestorableTime
  - config.EarliestRestorableTime
  - service_data.LatestRestorableTime
  - service_data.EarliestRestorableTime
  - service_data.CredentialReport.*_last_used*

# What every resource embeds, declared or not.
embeds:
  - { kind: aws_tag, each: $tags, identifier: "join(':', [key, value])", edge: TAGGED }

# Patterns over the start of such a type's name. The first match wins; no match is `other`.
categories:
  - category: storage
    types: ["AWS::EC2::(Volume|Snapshot)", "AWS::(S3\\w*|EFS|FSx|Glacier|Backup\\w*|StorageGateway)::"]
  - category: compute
    types:
      - "AWS::EC2::(Instance$|LaunchTemplate|KeyPair|Host|Image|PlacementGroup|Capacity|SpotFleet|EC2Fleet|Reserved)"
      - "AWS::(ECS|EKS|AutoScaling|Batch|ElasticBeanstalk|Lightsail|EMR)::"
  - category: database
    types:
      - "AWS::(RDS|DynamoDB|ElastiCache|Redshift\\w*|DocDB\\w*|Neptune\\w*|MemoryDB|DAX|Timestream|Cassandra|DSQL)::"
      - "AWS::(OpenSearch\\w*|Elasticsearch)::"
  - category: network
    types:
      - "AWS::(EC2|ElasticLoadBalancing\\w*|Route53\\w*|CloudFront|GlobalAccelerator|DirectConnect|VpcLattice)::"
      - "AWS::(NetworkFirewall|NetworkManager)::"
  - category: iam
    types: ["AWS::(IAM|KMS|SecretsManager|CertificateManager|ACM|ACMPCA|SSO|IdentityStore|RolesAnywhere)::"]
  - category: serverless
    types: ["AWS::(Lambda|StepFunctions|States)::"]
  - category: messaging
    types: ["AWS::(SQS|SNS|Events|Pipes|Kinesis\\w*|AmazonMQ|MSK)::"]
