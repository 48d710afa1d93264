# The CloudFormation specification that the build reads keeps some older rulings on what an update may change. These
# are from the types' own schemas. Each path is a JSON pointer.

# Listed there as create-only, and not so in every case. AWS judges a change to them.
updatable:
  AWS::DynamoDB::Table: [/KeySchema]
  AWS::EC2::EIP: [/Domain]
  AWS::ECS::Service: [/DeploymentController, /LaunchType]
  AWS::EKS::Cluster: [/KubernetesNetworkConfig]
  AWS::RDS::DBInstance: [/Port]
  AWS::S3::Bucket: [/ObjectLockEnabled]

create_only:
  AWS::EKS::Cluster:
    - /AccessConfig/BootstrapClusterCreatorAdminPermissions
    - /KubernetesNetworkConfig/IpFamily
    - /KubernetesNetworkConfig/ServiceIpv4Cidr
