// Cloud Control. It knows a resource by its identifier only, and in its own region only.
import { applyPatch } from "rfc6902";
import { found, jsonProtocol, page, Refusal } from "./aws-services-wire.js";

const WITHOUT_HANDLERS = ["AWS::CodeBuild::Project", "AWS::EC2::Image", "AWS::ECS::Task"];
/** The key that a listing of each of these types needs in its `ResourceModel`. */
const LISTED_BY = {
  "AWS::ApiGateway::Authorizer": "RestApiId",
  "AWS::ApiGateway::Resource": "RestApiId",
  "AWS::ApiGatewayV2::Integration": "ApiId",
  "AWS::EC2::VPCCidrBlock": "VpcId",
  "AWS::EFS::MountTarget": "FileSystemId",
  "AWS::EKS::FargateProfile": "ClusterName",
  "AWS::EKS::Nodegroup": "ClusterName",
  "AWS::Lambda::Alias": "FunctionName",
  "AWS::EC2::Route": "RouteTableId",
  "AWS::ElasticLoadBalancingV2::Listener": "LoadBalancerArn",
  "AWS::Lambda::Permission": "FunctionName",
  "AWS::Lambda::Url": "TargetFunctionArn",
};

function living(estate, type, region) {
  if (WITHOUT_HANDLERS.includes(type)) throw new Refusal(400, "UnsupportedActionException");
  const here = (one) => (one.region === "global" ? "us-east-1" : one.region) === region;
  return [...estate.resources.values()].filter((one) => one.type === type && !one.gone && here(one));
}

const own = (text, { account }) => text.replaceAll("ACCOUNT", account);

export const cloudControl = {
  ...jsonProtocol,
  action: (request) => jsonProtocol.action(request).replace("ListResources", "ListChildren"),
  describe: ({ TypeName: type, Identifier: identifier, ClientToken: clientToken }) => ({
    type,
    identifier,
    clientToken,
  }),
  reply: (_action, body) => ({ headers: { "content-type": "application/x-amz-json-1.0" }, body }),
  faults: {
    ...jsonProtocol.faults,
    throttled: [400, "ThrottlingException"],
    unavailable: [502, "HandlerInternalFailureException"],
    not_found: [400, "ResourceNotFoundException"],
  },
  operations: {
    GetResource(estate, { TypeName, Identifier }, region) {
      const one = living(estate, TypeName, region).find(({ identifier }) => own(identifier, estate) === Identifier);
      const { config, properties = JSON.stringify(config) } = found(one, 400, "ResourceNotFoundException");
      return { TypeName, ResourceDescription: { Identifier, Properties: own(properties, estate) } };
    },
    /** A resource may be `busy`, `slow` (it never ends), or have a handler that `failsWith` a message after its change. */
    UpdateResource(estate, { TypeName, Identifier, PatchDocument, ClientToken }, region) {
      const one = living(estate, TypeName, region).find(({ identifier }) => own(identifier, estate) === Identifier);
      found(one, 400, "ResourceNotFoundException");
      const RequestToken = `request-${ClientToken}`;
      if (!estate.updates.has(RequestToken)) {
        if (one.busy) throw new Refusal(409, "ConcurrentOperationException");
        const desired = structuredClone(one.config);
        if (applyPatch(desired, JSON.parse(PatchDocument)).some(Boolean)) throw new Refusal(400, "ValidationException");
        estate.updates.set(RequestToken, { one, desired, polls: 0, patch: JSON.parse(PatchDocument) });
      }
      return { ProgressEvent: { RequestToken, OperationStatus: "IN_PROGRESS", RetryAfter: Date.now() / 1000 } };
    },
    GetResourceRequestStatus(estate, { RequestToken }) {
      const update = found(estate.updates.get(RequestToken), 404, "RequestTokenNotFoundException");
      const { one, desired } = update;
      if (update.polls++ === 0 || one.slow) return { ProgressEvent: { RequestToken, OperationStatus: "IN_PROGRESS" } };
      one.config = desired;
      const failure = one.failsWith && {
        OperationStatus: "FAILED",
        ErrorCode: "InvalidRequest",
        StatusMessage: one.failsWith,
      };
      return { ProgressEvent: { RequestToken, OperationStatus: "SUCCESS", ...failure } };
    },
    ListChildren(estate, { TypeName, ResourceModel = "{}", NextToken }, region) {
      const key = LISTED_BY[TypeName];
      const parent = JSON.parse(ResourceModel)[key];
      if (key && !parent) throw new Refusal(400, "InvalidRequestException");
      const all = living(estate, TypeName, region).filter(({ config }) => !key || own(config[key], estate) === parent);
      if (TypeName === "AWS::Lambda::Permission") found(all[0], 400, "ResourceNotFoundException");
      const { items, token } = page(estate, all, NextToken);
      const describe = ({ identifier }) => ({ Identifier: own(identifier, estate), Properties: "{}" });
      return { TypeName, ResourceDescriptions: items.map(describe), NextToken: token };
    },
  },
};
