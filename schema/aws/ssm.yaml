aws_ssm_instance:
  type: AWS::SSM::ManagedInstance
  labels: [SSMInstanceInformation, AWSSSMInstanceInformation]
  category: compute
  volatile: [config.LastPingDateTime, config.Last*AssociationExecutionDate]
  fields:
    id: $arn
    name: Name || $identifier
    arn: $arn
    instance_id: $identifier
    ping_status: PingStatus
    last_ping_date_time: { from: LastPingDateTime, type: datetime }
    agent_version: AgentVersion
    is_latest_version: { from: IsLatestVersion, type: boolean }
    platform_type: PlatformType
    platform_name: PlatformName
    platform_version: PlatformVersion
    activation_id: ActivationId
    iam_role: IamRole
    registration_date: { from: RegistrationDate, type: datetime }
    resource_type: ResourceType
    ip_address: IPAddress
    computer_name: ComputerName
    association_status: AssociationStatus
    last_association_execution_date: { from: LastAssociationExecutionDate, type: datetime }
    last_successful_association_execution_date: { from: LastSuccessfulAssociationExecutionDate, type: datetime }
    source_id: SourceId
    source_type: SourceType
  links:
    - { to: aws_ec2_instance, by: "capture($identifier, '^i-.+')", edge: HAS_INFORMATION, reversed: true, default: in }
  embeds:
    - { kind: aws_ssm_instance_patch, each: $service_data.Patches, identifier: Title || KBId, edge: HAS_PATCH }

aws_ssm_instance_patch:
  labels: [SSMInstancePatch, AWSSSMInstancePatch]
  category: compute
  part: true
  fields:
    id: join('-', [$parent, $identifier])
    name: $identifier
    instance_id: $parent
    title: Title
    kb_id: KBId
    classification: Classification
    severity: Severity
    state: State
    # A patch that is not installed has the start of the epoch.
    installed_time: { from: "capture(InstalledTime, '^(?!1970-01-01).+')", type: datetime }
    cve_ids: { from: "split(CVEIds, ',')[].trim(@)", type: "string[]" }
  links:
    - { to: aws_account, by: $account, edge: RESOURCE, reversed: true }
    # Cartography's schema names this relationship in both ways.
    - { to: aws_ec2_instance, by: "capture($parent, '^i-.+')", edge: HAS_PATCH, reversed: true }
    - { to: aws_ec2_instance, by: "capture($parent, '^i-.+')", edge: HAS_INFORMATION, reversed: true }

aws_ssm_parameter:
  type: AWS::SSM::Parameter
  labels: [SSMParameter, AWSSSMParameter]
  category: storage
  answers: [grants]
  fields:
    name: $identifier
    arn: $arn
    type: Type
    data_type: DataType
