// What Resource Explorer and Cloud Control know. The word ACCOUNT stands for the id of whichever account holds it.
const HOME = "eu-west-1";
export const EXPLORER_TYPES = [];

/** `form(name, region)` gives the `arn`, the `config`, and the `identifier` if that is not the name. */
function indexed(type, explorerType, form) {
  EXPLORER_TYPES.push(explorerType);
  return (name, { region = type.startsWith("AWS::IAM") ? "global" : HOME, ...more } = {}) => {
    const { config, ...rest } = form(name, region);
    return { type, explorerType, region, name, identifier: name, ...rest, config: { ...config, ...more } };
  };
}

const arn = (service, region, resource) => `arn:aws:${service}:${region}:ACCOUNT:${resource}`;
const ec2 = (thing, path, config = {}) =>
  indexed(`AWS::EC2::${thing}`, `ec2:${path}`, (id, region) => ({
    arn: arn("ec2", region, `${path}/${id}`),
    config: { [`${thing.replace("VPC", "Vpc")}Id`]: id, ...config },
  }));

export const vpc = ec2("VPC", "vpc", { CidrBlock: "10.0.0.0/16" });
export const subnet = ec2("Subnet", "subnet");
export const instance = ec2("Instance", "instance", { InstanceType: "t3.micro" });
export const volume = ec2("Volume", "volume", { Size: 8 });
export const securityGroup = ec2("SecurityGroup", "security-group");
export const table = ec2("RouteTable", "route-table");
export const gateway = ec2("InternetGateway", "internet-gateway");
export const address = indexed("AWS::EC2::EIP", "ec2:elastic-ip", (id, region) => ({
  arn: arn("ec2", region, `elastic-ip/${id}`),
  identifier: `192.0.2.7|${id}`,
  config: { PublicIp: "192.0.2.7", AllocationId: id },
}));
export const bucket = indexed("AWS::S3::Bucket", "s3:bucket", (name) => ({
  arn: `arn:aws:s3:::${name}`,
  config: { BucketName: name },
}));
export const queue = indexed("AWS::SQS::Queue", "sqs:queue", (name, region) => ({
  arn: arn("sqs", region, name),
  identifier: `https://sqs.${region}.amazonaws.com/ACCOUNT/${name}`,
  config: { QueueName: name },
}));
export const lambda = indexed("AWS::Lambda::Function", "lambda:function", (name, region) => ({
  arn: arn("lambda", region, `function:${name}`),
  config: { FunctionName: name },
}));
export const parameter = indexed("AWS::SSM::Parameter", "ssm:parameter", (name, region) => ({
  arn: arn("ssm", region, `parameter/${name.replace(/^\//, "")}`),
  config: { Name: name },
}));
export const iamRole = indexed("AWS::IAM::Role", "iam:role", (name) => ({
  arn: arn("iam", "", `role/service/${name}`),
  config: { RoleName: name, Path: "/service/" },
}));
export const balancer = indexed(
  "AWS::ElasticLoadBalancingV2::LoadBalancer",
  "elasticloadbalancing:loadbalancer/app",
  (name, region) => {
    const own = arn("elasticloadbalancing", region, `loadbalancer/app/${name}/1`);
    return { arn: own, identifier: own, config: { Name: name, LoadBalancerArn: own, Type: "application" } };
  },
);
/** Cloud Control cannot read its type, nor that of a task. */
export const build = indexed("AWS::CodeBuild::Project", "codebuild:project", (name, region) => ({
  arn: arn("codebuild", region, `project/${name}`),
  config: {},
}));
export const task = indexed("AWS::ECS::Task", "ecs:task", (name, region) => ({
  arn: arn("ecs", region, `task/${name}`),
  statesType: false,
  config: {},
}));
export const hostedZone = indexed("AWS::Route53::HostedZone", "route53:hostedzone", (Id) => ({
  arn: `arn:aws:route53:::hostedzone/${Id}`,
  config: { Id },
}));
export const topic = indexed("AWS::SNS::Topic", "sns:topic", (name, region) => {
  const own = arn("sns", region, name);
  return { arn: own, identifier: own, config: { TopicName: name } };
});

const child = (type, { region }, identifier, config) => ({ type, region, identifier, config });

export function route(of, cidr, more = {}) {
  const config = { RouteTableId: of.name, DestinationCidrBlock: cidr, CidrBlock: cidr, ...more };
  return child("AWS::EC2::Route", of, `${of.name}|${cidr}`, config);
}

export function gatewayAttachment(of, { name }) {
  return child("AWS::EC2::VPCGatewayAttachment", of, `IGW|${of.name}`, { VpcId: of.name, InternetGatewayId: name });
}

export function bucketPolicy(of, Principal = "*") {
  const Statement = [{ Effect: "Allow", Principal, Action: "s3:GetObject", Resource: `${of.arn}/*` }];
  return child("AWS::S3::BucketPolicy", of, of.name, { Bucket: of.name, PolicyDocument: { Statement } });
}

export function listener(of, Port) {
  const ListenerArn = `${of.arn.replace(":loadbalancer/", ":listener/")}/${Port}`;
  const config = { ListenerArn, LoadBalancerArn: of.arn, Port, Protocol: "HTTP" };
  return child("AWS::ElasticLoadBalancingV2::Listener", of, ListenerArn, config);
}

export function functionUrl(of) {
  return child("AWS::Lambda::Url", of, of.arn, { TargetFunctionArn: of.arn, FunctionArn: of.arn, AuthType: "NONE" });
}

export function permission(of, Id) {
  const config = { FunctionName: of.name, Id, Action: "lambda:InvokeFunction", Principal: "*" };
  return child("AWS::Lambda::Permission", of, `${of.name}|${Id}`, config);
}

export function functionAlias(of, Name) {
  return child("AWS::Lambda::Alias", of, `${of.arn}:${Name}`, { FunctionName: of.name, Name });
}

export function cidrBlock(of, CidrBlock) {
  return child("AWS::EC2::VPCCidrBlock", of, `vpc-cidr-assoc-1|${of.name}`, { VpcId: of.name, CidrBlock });
}

export function subscription(of, Arn) {
  return child("AWS::SNS::Subscription", of, Arn, { TopicArn: of.arn, Protocol: "email" });
}
