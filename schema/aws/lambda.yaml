aws_lambda_function:
  type: AWS::Lambda::Function
  labels: [AWSLambda]
  is: [serverless_function]
  category: serverless
  fields:
    id: $arn
    name: FunctionName || $identifier
    arn: $arn
    memory_size: MemorySize
    runtime: Runtime
    description: Description
    timeout: { from: Timeout, type: integer }
    memory: { from: MemorySize, type: integer }
    handler: Handler
    tracingconfigmode: TracingConfig.Mode
    packagetype: PackageType
    architectures: { from: Architectures, type: "string[]" }
    kmskeyarn: KmsKeyArn
  links:
    - { to: aws_iam_role, by: Role, edge: STS_ASSUMEROLE_ALLOW, default: in, delete: in }
    - { to: aws_subnet, by: VpcConfig.SubnetIds, default: in, delete: in }
    - { to: aws_ec2_security_group, by: VpcConfig.SecurityGroupIds, default: in, delete: in }
