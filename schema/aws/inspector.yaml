aws_inspector_finding:
  type: AWS::InspectorV2::Finding
  labels: [AWSInspectorFinding, Risk]
  category: other
  volatile: [config.updatedAt, config.lastObservedAt, config.epss]
  fields:
    name: title
    arn: $identifier
    ctime: firstObservedAt
    mtime: updatedAt
    awsaccount: awsAccountId
    description: description
    type: type
    status: status
    severity: severity
    firstobservedat: { from: firstObservedAt, type: datetime }
    updatedat: { from: updatedAt, type: datetime }
    cvssscore: { from: inspectorScoreDetails.adjustedCvss.score, type: number }
    fixavailable: fixAvailable
    exploitavailable: exploitAvailable
    instanceid: resources[?type == 'AWS_EC2_INSTANCE'].id | [0]
    ecrimageid: resources[].details.awsEcrContainerImage.imageHash | [0]
    ecrrepositoryid: resources[?type == 'AWS_ECR_REPOSITORY'].id | [0]
    protocol: networkReachabilityDetails.protocol
    portrange: networkReachabilityDetails.openPortRange.join('-', [to_string(begin), to_string(end)])
    portrangebegin: { from: networkReachabilityDetails.openPortRange.begin, type: integer }
    portrangeend: { from: networkReachabilityDetails.openPortRange.end, type: integer }
    vulnerabilityid: packageVulnerabilityDetails.vulnerabilityId
    referenceurls: { from: packageVulnerabilityDetails.referenceUrls, type: "string[]" }
    relatedvulnerabilities: { from: packageVulnerabilityDetails.relatedVulnerabilities, type: "string[]" }
    source: packageVulnerabilityDetails.source
    sourceurl: packageVulnerabilityDetails.sourceUrl
    vendorseverity: packageVulnerabilityDetails.vendorSeverity
    vendorcreatedat: { from: packageVulnerabilityDetails.vendorCreatedAt, type: datetime }
    vendorupdatedat: { from: packageVulnerabilityDetails.vendorUpdatedAt, type: datetime }
  links:
    - { to: aws_ec2_instance, by: "resources[?type == 'AWS_EC2_INSTANCE'].id", edge: AFFECTS, default: in }
    - to: aws_ecr_repository
      by: resources[].capture(id, '^(arn:[^:]+:ecr:.+?)(?:/sha256:[0-9a-f]+)?$')
      edge: AFFECTS
      default: in
    - to: aws_lambda_function
      by: resources[].capture(id, '^arn:[^:]+:lambda:.+?:function:[^:]+')
      edge: AFFECTS
      default: in
  embeds:
    - kind: aws_ecr_image
      each: "resources[].{Digest: details.awsEcrContainerImage.imageHash}"
      identifier: Digest
      edge: AFFECTS
    # One package may lie at several paths.
    - {
        kind: aws_inspector_package,
        each: packageVulnerabilityDetails.vulnerablePackages,
        identifier: $index,
        edge: HAS,
      }

aws_inspector_package:
  labels: [AWSInspectorPackage]
  category: other
  part: true
  fields:
    id: >-
      join('', [name, '|', epoch == `null` ? '' : join('', [to_string(epoch), ':']), version,
      release ? join('', ['-', release]) : '', arch ? join('', ['.', arch]) : ''])
    name: name
    version: version
    release: release
    arch: arch
    epoch: { from: epoch, type: integer }
    manager: packageManager
    filepath: filePath
    fixedinversion: fixedInVersion
    sourcelayerhash: sourceLayerHash
    findingarn: $parent
  links:
    - { to: aws_account, by: $account, edge: RESOURCE, reversed: true }
