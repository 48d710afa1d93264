aws_ec2_instance:
  type: AWS::EC2::Instance
  labels: [EC2Instance, AWSEC2Instance]
  is: [instance]
  category: compute
  fields:
    arn: $arn
    instance_type: InstanceType
    instance_status:
      from: State.Name
      map:
        {
          running: running,
          stopped: stopped,
          terminated: terminated,
          pending: busy,
          stopping: busy,
          shutting-down: busy,
        }
      otherwise: unknown
    instance_cores: CpuOptions.CoreCount && CpuOptions.CoreCount * CpuOptions.ThreadsPerCore
    instanceid: $identifier
    instancetype: InstanceType
    state: State.Name
    publicdnsname: PublicDnsName
    publicipaddress: PublicIp
    privateipaddress: PrivateIp || PrivateIpAddress
    imageid: ImageId
    subnetid: SubnetId
    iaminstanceprofile: IamInstanceProfile
    monitoringstate: { from: Monitoring, map: { "true": enabled, "false": disabled } }
    availabilityzone: AvailabilityZone
    tenancy: Tenancy
    ebsoptimized: { from: EbsOptimized, type: boolean }
    hibernationoptions: { from: HibernationOptions.Configured, type: boolean }
  links:
    - { to: aws_subnet, by: "[SubnetId, NetworkInterfaces[].SubnetId]", edge: PART_OF_SUBNET, default: in, delete: in }
    - to: aws_ec2_security_group
      by: "[SecurityGroupIds, NetworkInterfaces[].GroupSet]"
      edge: MEMBER_OF_EC2_SECURITY_GROUP
      default: in
      delete: in
    - { to: aws_ec2_volume, by: "Volumes[].VolumeId", edge: ATTACHED_TO, reversed: true, default: out, delete: in }
    - to: aws_ec2_network_interface
      by: NetworkInterfaces[].NetworkInterfaceId
      edge: NETWORK_INTERFACE
      default: out
      delete: in
    - { to: aws_iam_instance_profile, by: IamInstanceProfile, edge: INSTANCE_PROFILE, default: in, delete: in }

aws_ec2_volume:
  type: AWS::EC2::Volume
  labels: [EBSVolume, AWSEBSVolume]
  is: [volume]
  category: storage
  fields:
    arn: $arn
    volume_size: Size
    volume_type: VolumeType
    volume_status: { otherwise: unknown }
    volume_iops: Iops
    volume_encrypted: Encrypted
    availabilityzone: AvailabilityZone
    encrypted: { from: Encrypted, type: boolean }
    size: { from: Size, type: integer }
    snapshotid: SnapshotId
    iops: { from: Iops, type: integer }
    type: VolumeType
    multiattachenabled: { from: MultiAttachEnabled, type: boolean }
    throughput: { from: Throughput, type: integer }
    kmskeyid: KmsKeyId

aws_ec2_volume_attachment:
  type: AWS::EC2::VolumeAttachment
  labels: [AWSEC2VolumeAttachment]
  category: storage
  links:
    - to: aws_ec2_volume
      by: VolumeId
      on_behalf_of: { kind: aws_ec2_instance, by: InstanceId }
      edge: ATTACHED_TO
      reversed: true
      default: out
      delete: in

aws_vpc:
  type: AWS::EC2::VPC
  labels: [AWSVpc]
  is: [network]
  category: network
  fields:
    arn: $arn
    cidr_blocks: "[CidrBlock, Ipv6CidrBlocks]"
    vpcid: $identifier
    primary_cidr_block: CidrBlock
    instance_tenancy: InstanceTenancy

aws_subnet:
  type: AWS::EC2::Subnet
  labels: [EC2Subnet, AWSEC2Subnet]
  is: [subnet]
  category: network
  fields:
    arn: $arn
    cidr_block: CidrBlock
    subnetid: $identifier
    subnet_arn: $arn
    map_public_ip_on_launch: { from: MapPublicIpOnLaunch, type: boolean }
    availability_zone: AvailabilityZone
    availability_zone_id: AvailabilityZoneId
    assignipv6addressoncreation: { from: AssignIpv6AddressOnCreation, type: boolean }
  links:
    - { to: aws_vpc, by: VpcId, edge: MEMBER_OF_AWS_VPC, default: in, delete: in }

aws_ec2_security_group:
  type: AWS::EC2::SecurityGroup
  labels: [EC2SecurityGroup, AWSEC2SecurityGroup]
  is: [security_group]
  category: network
  fields:
    name: GroupName || $name
    arn: $arn
    groupid: $identifier
    description: GroupDescription
  links:
    - { to: aws_vpc, by: VpcId, edge: MEMBER_OF_EC2_SECURITY_GROUP, default: in, delete: in }

aws_ec2_network_interface:
  type: AWS::EC2::NetworkInterface
  labels: [NetworkInterface, AWSNetworkInterface]
  is: [network_interface]
  category: network
  fields:
    arn: $arn
    private_ips: "[PrivateIpAddress, PrivateIpAddresses[].PrivateIpAddress]"
    v6_ips: Ipv6Addresses[].Ipv6Address
    description: Description
    private_ip_address: PrivateIpAddress
    subnetid: SubnetId
    interface_type: InterfaceType
    source_dest_check: { from: SourceDestCheck, type: boolean }
  links:
    - { to: aws_subnet, by: SubnetId, edge: PART_OF_SUBNET, default: in, delete: in }
    - { to: aws_ec2_security_group, by: GroupSet, edge: MEMBER_OF_EC2_SECURITY_GROUP, default: in, delete: in }

aws_ec2_elastic_ip:
  type: AWS::EC2::EIP
  labels: [ElasticIPAddress, AWSElasticIPAddress]
  is: [ip_address]
  category: network
  fields:
    id: PublicIp || capture($identifier, '^[^|]+')
    arn: $arn
    ip_address: PublicIp || capture($identifier, '^([^|]+)[|]')
    public_ip: PublicIp || capture($identifier, '^([^|]+)[|]')
    allocation_id: capture($identifier, '[^|]+$')
    instance_id: InstanceId
    domain: Domain
    public_ipv4_pool: PublicIpv4Pool
    network_border_group: NetworkBorderGroup
  links:
    - { to: aws_ec2_instance, by: InstanceId, edge: ELASTIC_IP_ADDRESS, reversed: true, default: in, delete: out }
