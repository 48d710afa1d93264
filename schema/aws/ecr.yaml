aws_ecr_repository:
  type: AWS::ECR::Repository
  labels: [ECRRepository, AWSECRRepository]
  category: compute
  answers: [exposure, anonymous, grants]
  fields:
    id: $arn
    name: $identifier
    arn: $arn
    ctime: $service_data.createdAt
    created_at: { from: $service_data.createdAt, type: datetime }
    uri: RepositoryUri
    image_tag_mutability: ImageTagMutability
    image_scan_on_push: { from: ImageScanningConfiguration.ScanOnPush, type: boolean }
    encryption_type: EncryptionConfiguration.EncryptionType
  links:
    - to: aws_kms_key
      by: capture(EncryptionConfiguration.KmsKey, '^(?!.*alias/).+')
      edge: ENCRYPTED_BY
      default: out
      delete: in
  embeds:
    - kind: aws_resource_policy_statement
      each: json(RepositoryPolicyText).Statement
      identifier: $index + `1`
      edge: POLICY_STATEMENT

# A tag, or an image that has none.
aws_ecr_repository_image:
  type: AWS::ECR::RepositoryImage
  labels: [ECRRepositoryImage, AWSECRRepositoryImage]
  category: compute
  volatile: [config.lastRecordedPullTime]
  fields:
    id: &uri "join('', imageTag ? [repositoryUri, ':', imageTag] : [repositoryUri, '@', imageDigest])"
    uri: *uri
    ctime: imagePushedAt
    atime: lastRecordedPullTime
    tag: imageTag
    digest: imageDigest
    image_size_bytes: { from: imageSizeInBytes, type: integer }
  links:
    - { to: aws_ecr_repository, by: repositoryName, edge: REPO_IMAGE, reversed: true, default: in, delete: in }
  embeds:
    - { kind: aws_ecr_image, each: "{Digest: imageDigest}", identifier: Digest, edge: IMAGE }

aws_ecr_image:
  labels: [ECRImage, AWSECRImage]
  category: compute
  shared: true
  fields:
    name: Digest
    digest: Digest

aws_ecr_image_scan:
  type: AWS::ECR::ImageScan
  labels: [AWSECRImageScan]
  category: other
  fields:
    mtime: $service_data.imageScanCompletedAt
    digest: imageDigest
    status: imageScanStatus.status
  links:
    - { to: aws_ecr_repository, by: repositoryName, default: in }
  embeds:
    - { kind: aws_ecr_image, each: "{Digest: imageDigest}", identifier: Digest, edge: SCANNED }
    - kind: aws_ecr_package
      each: >-
        values(group_by(
          $service_data.findings[?attributes],
          &join('|', attributes[?starts_with(key, 'package_')].value)
        ))[*].{
          Name: [0].attributes[?key == 'package_name'].value | [0],
          Version: [0].attributes[?key == 'package_version'].value | [0],
          Digest: $.imageDigest,
          Findings: [*].{Name: name, Severity: severity, Uri: uri}
        }
      identifier: join('|', [Version, Name])

aws_ecr_package:
  labels: [AWSECRPackage, Package]
  category: other
  part: true
  fields:
    name: Name
    version: Version
  embeds:
    - { kind: aws_ecr_image, each: "{Digest: Digest}", identifier: Digest, edge: DEPLOYED }
    - { kind: aws_ecr_scan_finding, each: Findings, identifier: Name, edge: AFFECTS, reversed: true }

aws_ecr_scan_finding:
  labels: [ECRScanFinding, Risk, CVE]
  category: other
  shared: true
  fields:
    name: Name
    severity: Severity
    uri: Uri
