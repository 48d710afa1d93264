aws_ecs_cluster:
  type: AWS::ECS::Cluster
  labels: [ECSCluster, AWSECSCluster]
  category: compute
  fields:
    id: $arn
    name: $identifier
    arn: $arn
    ecc_kms_key_id: Configuration.ExecuteCommandConfiguration.KmsKeyId
    ecc_logging: Configuration.ExecuteCommandConfiguration.Logging
    ecc_log_configuration_cloud_watch_log_group_name: Configuration.ExecuteCommandConfiguration.LogConfiguration.CloudWatchLogGroupName
    ecc_log_configuration_cloud_watch_encryption_enabled:
      { from: Configuration.ExecuteCommandConfiguration.LogConfiguration.CloudWatchEncryptionEnabled, type: boolean }
    ecc_log_configuration_s3_bucket_name: Configuration.ExecuteCommandConfiguration.LogConfiguration.S3BucketName
    ecc_log_configuration_s3_encryption_enabled:
      { from: Configuration.ExecuteCommandConfiguration.LogConfiguration.S3EncryptionEnabled, type: boolean }
    ecc_log_configuration_s3_key_prefix: Configuration.ExecuteCommandConfiguration.LogConfiguration.S3KeyPrefix
    status: $service_data.status
    settings_container_insights: ClusterSettings[?Name == 'containerInsights'].Value | [0]
    capacity_providers: { from: CapacityProviders, type: "string[]" }
    attachments_status: $service_data.attachmentsStatus

aws_ecs_service:
  type: AWS::ECS::Service
  labels: [ECSService, AWSECSService]
  category: compute
  volatile: [service_data.runningCount, service_data.pendingCount, service_data.events]
  fields:
    id: capture($identifier, '^[^|]+')
    name: basename(capture($identifier, '^[^|]+'))
    arn: capture($identifier, '^[^|]+')
    ctime: $service_data.createdAt
    cluster_arn: >-
      Cluster && join('', [capture($identifier, '^(arn:.+?:)service/'), 'cluster/', basename(Cluster)])
    status: $service_data.status
    desired_count: { from: DesiredCount, type: integer }
    running_count: { from: $service_data.runningCount, type: integer }
    pending_count: { from: $service_data.pendingCount, type: integer }
    launch_type: LaunchType
    platform_version: PlatformVersion
    platform_family: $service_data.platformFamily
    task_definition: TaskDefinition
    deployment_config_circuit_breaker_enable:
      { from: DeploymentConfiguration.DeploymentCircuitBreaker.Enable, type: boolean }
    deployment_config_circuit_breaker_rollback:
      { from: DeploymentConfiguration.DeploymentCircuitBreaker.Rollback, type: boolean }
    deployment_config_maximum_percent: { from: DeploymentConfiguration.MaximumPercent, type: integer }
    deployment_config_minimum_healthy_percent: { from: DeploymentConfiguration.MinimumHealthyPercent, type: integer }
    role_arn: Role
    created_at: { from: $service_data.createdAt, type: integer }
    health_check_grace_period_seconds: { from: HealthCheckGracePeriodSeconds, type: integer }
    created_by: $service_data.createdBy
    enable_ecs_managed_tags: { from: EnableECSManagedTags, type: boolean }
    propagate_tags: PropagateTags
    enable_execute_command: { from: EnableExecuteCommand, type: boolean }
    assign_public_ip: NetworkConfiguration.AwsvpcConfiguration.AssignPublicIp
  links:
    - { to: aws_ecs_cluster, by: Cluster, edge: HAS_SERVICE, reversed: true, default: in, delete: in }
    - { to: aws_ecs_task_definition, by: TaskDefinition, edge: HAS_TASK_DEFINITION, default: out, delete: in }
    - to: aws_subnet
      by: NetworkConfiguration.AwsvpcConfiguration.Subnets
      edge: PART_OF_SUBNET
      default: in
      delete: in
    - to: aws_ec2_security_group
      by: NetworkConfiguration.AwsvpcConfiguration.SecurityGroups
      edge: MEMBER_OF_EC2_SECURITY_GROUP
      default: in
      delete: in
    - {
        to: aws_alb_target_group,
        by: "LoadBalancers[].TargetGroupArn",
        edge: TARGETS,
        reversed: true,
        default: in,
        delete: in,
      }
    - { to: aws_elb, by: "LoadBalancers[].LoadBalancerName", default: in, delete: in }

aws_ecs_task_definition:
  type: AWS::ECS::TaskDefinition
  labels: [ECSTaskDefinition, AWSECSTaskDefinition]
  category: compute
  fields:
    name: basename($identifier)
    arn: $identifier
    family: capture($identifier, '/([^/:]+):[0-9]+$')
    revision: { from: "capture($identifier, ':([0-9]+)$')", type: integer }
    task_role_arn: TaskRoleArn
    execution_role_arn: ExecutionRoleArn
    network_mode: NetworkMode
    runtime_platform_cpu_architecture: RuntimePlatform.CpuArchitecture
    runtime_platform_operating_system_family: RuntimePlatform.OperatingSystemFamily
    requires_compatibilities: { from: RequiresCompatibilities, type: "string[]" }
    cpu: Cpu
    memory: Memory
    pid_mode: PidMode
    ipc_mode: IpcMode
    proxy_configuration_type: ProxyConfiguration.Type
    proxy_configuration_container_name: ProxyConfiguration.ContainerName
    ephemeral_storage_size_in_gib: { from: EphemeralStorage.SizeInGiB, type: integer }
  links:
    - { to: aws_iam_role, by: TaskRoleArn, edge: HAS_TASK_ROLE, default: in, delete: in }
    - { to: aws_iam_role, by: ExecutionRoleArn, edge: HAS_EXECUTION_ROLE, default: in, delete: in }
  embeds:
    - kind: aws_ecs_container_definition
      each: ContainerDefinitions
      identifier: Name
      edge: HAS_CONTAINER_DEFINITION

aws_ecs_container_definition:
  labels: [ECSContainerDefinition, AWSECSContainerDefinition]
  category: compute
  part: true
  fields:
    id: join('-', [$parent, Name])
    name: Name
    image: Image
    cpu: { from: Cpu, type: integer }
    memory: { from: Memory, type: integer }
    memory_reservation: { from: MemoryReservation, type: integer }
    links: { from: Links, type: "string[]" }
    essential: { from: Essential, type: boolean }
    entry_point: { from: EntryPoint, type: "string[]", verbatim: true }
    command: { from: Command, type: "string[]", verbatim: true }
    start_timeout: { from: StartTimeout, type: integer }
    stop_timeout: { from: StopTimeout, type: integer }
    hostname: Hostname
    user: User
    working_directory: WorkingDirectory
    disable_networking: { from: DisableNetworking, type: boolean }
    privileged: { from: Privileged, type: boolean }
    readonly_root_filesystem: { from: ReadonlyRootFilesystem, type: boolean }
    dns_servers: { from: DnsServers, type: "string[]" }
    dns_search_domains: { from: DnsSearchDomains, type: "string[]" }
    docker_security_options: { from: DockerSecurityOptions, type: "string[]" }
    interactive: { from: Interactive, type: boolean }
    pseudo_terminal: { from: PseudoTerminal, type: boolean }

aws_ecs_container_instance:
  type: AWS::ECS::ContainerInstance
  labels: [ECSContainerInstance, AWSECSContainerInstance]
  category: compute
  fields:
    arn: $identifier
    ctime: registeredAt
    ec2_instance_id: ec2InstanceId
    capacity_provider_name: capacityProviderName
    version: { from: version, type: integer }
    version_info_agent_version: versionInfo.agentVersion
    version_info_agent_hash: versionInfo.agentHash
    version_info_agent_docker_version: versionInfo.dockerVersion
    status: status
    status_reason: statusReason
    agent_connected: { from: agentConnected, type: boolean }
    agent_update_status: agentUpdateStatus
    registered_at: { from: registeredAt, type: integer }
  links:
    - { to: aws_ecs_cluster, by: clusterArn, edge: HAS_CONTAINER_INSTANCE, reversed: true, default: in, delete: in }
    - { to: aws_ec2_instance, by: "capture(ec2InstanceId, '^i-.+')", edge: IS_INSTANCE, default: out, delete: in }

aws_ecs_task:
  type: AWS::ECS::Task
  labels: [ECSTask, AWSECSTask]
  category: compute
  answers: [exposure]
  fields:
    arn: $identifier
    ctime: createdAt
    availability_zone: availabilityZone
    capacity_provider_name: capacityProviderName
    cluster_arn: clusterArn
    connectivity: connectivity
    connectivity_at: { from: connectivityAt, type: integer }
    container_instance_arn: containerInstanceArn
    cpu: cpu
    created_at: { from: createdAt, type: integer }
    desired_status: desiredStatus
    enable_execute_command: { from: enableExecuteCommand, type: boolean }
    execution_stopped_at: { from: executionStoppedAt, type: integer }
    group: group
    health_status: healthStatus
    last_status: lastStatus
    launch_type: launchType
    memory: memory
    platform_version: platformVersion
    platform_family: platformFamily
    pull_started_at: { from: pullStartedAt, type: integer }
    pull_stopped_at: { from: pullStoppedAt, type: integer }
    started_at: { from: startedAt, type: integer }
    started_by: startedBy
    stop_code: stopCode
    stopped_at: { from: stoppedAt, type: integer }
    stopped_reason: stoppedReason
    stopping_at: { from: stoppingAt, type: integer }
    task_definition_arn: taskDefinitionArn
    version: { from: version, type: integer }
    ephemeral_storage_size_in_gib: { from: ephemeralStorage.sizeInGiB, type: integer }
  links:
    - { to: aws_ecs_cluster, by: clusterArn, edge: HAS_TASK, reversed: true, default: in, delete: in }
    - {
        to: aws_ecs_container_instance,
        by: containerInstanceArn,
        edge: HAS_TASK,
        reversed: true,
        default: in,
        delete: in,
      }
    - to: aws_ecs_service
      by: join('/', [replace(clusterArn, ':cluster/', ':service/'), capture(group, '^service:(.+)')])
      edge: HAS_TASK
      reversed: true
      default: in
    - { to: aws_ecs_task_definition, by: taskDefinitionArn, edge: HAS_TASK_DEFINITION, default: out, delete: in }
    - to: aws_ec2_network_interface
      by: attachments[].details[] | [?name == 'networkInterfaceId'].value
      edge: NETWORK_INTERFACE
      default: out
      delete: in
    # They replace the roles of the task's definition.
    - { to: aws_iam_role, by: overrides.taskRoleArn, edge: HAS_TASK_ROLE, default: in, delete: in }
    - { to: aws_iam_role, by: overrides.executionRoleArn, edge: HAS_EXECUTION_ROLE, default: in, delete: in }
  embeds:
    - { kind: aws_ecs_container, each: containers, identifier: containerArn, edge: HAS_CONTAINER }
  derives:
    - { to: aws_iam_role, edge: RUNS_AS, statement: aws-ecs-task-role }

aws_ecs_container:
  labels: [ECSContainer, AWSECSContainer]
  category: compute
  part: true
  fields:
    name: name
    arn: containerArn
    task_arn: $parent
    image: image
    image_digest: imageDigest
    runtime_id: runtimeId
    last_status: lastStatus
    exit_code: { from: exitCode, type: integer }
    reason: reason
    health_status: healthStatus
    cpu: cpu
    memory: memory
    memory_reservation: memoryReservation
    gpu_ids: { from: gpuIds, type: "string[]" }
  embeds:
    - kind: aws_ecr_image
      each: "capture(image, '^[0-9]{12}[.]dkr[.-]ecr') && {Digest: imageDigest}"
      identifier: Digest
      edge: HAS_IMAGE
