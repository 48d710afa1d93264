# A Resource Explorer row has an ARN where a Cloud Control record has an identifier. The build derives the way from
# one to the other from the CloudFormation specification; this file corrects it. `global` and `key` decide uids, so a
# change to them is a change of the graph's format.

global:
  - "AWS::(IAM|Route53|CloudFront|Organizations|GlobalAccelerator|Shield|WAF|NetworkManager|Budgets|CE)::"
  - "AWS::(CloudWatch::Dashboard|RDS::GlobalCluster|S3::MultiRegionAccessPoint)$"

explorer:
  ec2:dhcpoptions: AWS::EC2::DHCPOptions
  iam:policy: AWS::IAM::ManagedPolicy
  elasticloadbalancing:loadbalancer/app: AWS::ElasticLoadBalancingV2::LoadBalancer
  elasticloadbalancing:loadbalancer/net: AWS::ElasticLoadBalancingV2::LoadBalancer
  elasticloadbalancing:loadbalancer/gwy: AWS::ElasticLoadBalancingV2::LoadBalancer
  elasticloadbalancing:listener/app: AWS::ElasticLoadBalancingV2::Listener
  elasticloadbalancing:listener/net: AWS::ElasticLoadBalancingV2::Listener
  elasticloadbalancing:listener-rule/app: AWS::ElasticLoadBalancingV2::ListenerRule
  elasticloadbalancing:targetgroup: AWS::ElasticLoadBalancingV2::TargetGroup

# Their ARNs look like those of a commoner type.
never_from_arn: ["AWS::(DocDB|Neptune)::", "AWS::IAM::Policy$"]

types:
  AWS::EC2::EIP: { identifier: $1, key: "([^|]+)$" }
  AWS::IAM::Group: { key: "([^/]+)$" }
  AWS::IAM::InstanceProfile: { key: "([^/]+)$" }
  AWS::IAM::Role: { key: "([^/]+)$" }
  AWS::IAM::ServerCertificate: { key: "([^/]+)$" }
  AWS::IAM::User: { key: "([^/]+)$" }
  AWS::IAM::VirtualMFADevice: { key: "([^/]+)$" }
  AWS::KMS::Alias: { identifier: alias/$1 }
  AWS::Lambda::Function: { resource: "^function:([^:]+)$" }
  AWS::Logs::LogGroup: { resource: "^log-group:([^:]+)(?::\\*)?$" }
  AWS::S3::Bucket: { resource: "^([^/]+)$", anyRegion: true }
  AWS::SecretsManager::Secret: { identifier: "" }
  AWS::SQS::Queue: { key: "([^/]+)$" }
  AWS::SSM::Parameter: { key: "^/?(.+)$" }
