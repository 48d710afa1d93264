// Made-up records in the providers' own formats.

export const ACCOUNT = "111111111111";
export const REGION = "us-east-1";
export const PLACE = { account: ACCOUNT, region: REGION };

function description(identifier, properties) {
  return { Identifier: identifier, Properties: JSON.stringify(properties) };
}

/** A `get-resource` result as Cloud Control gives it: without a place. `type` is written `EC2::VPC`. */
export function unplaced(type, identifier, properties = {}) {
  return { TypeName: `AWS::${type}`, ResourceDescription: description(identifier, properties) };
}

export function got(type, identifier, properties = {}, { account = ACCOUNT, region = REGION } = {}) {
  return { AccountId: account, Region: region, ...unplaced(type, identifier, properties) };
}

/** A `list-resources` page. `resources` has the properties of each identifier. */
export function listed(type, resources, members = { AccountId: ACCOUNT, Region: REGION }) {
  const descriptions = Object.entries(resources).map(([identifier, properties]) => description(identifier, properties));
  return { TypeName: `AWS::${type}`, ResourceDescriptions: descriptions, ...members };
}

export function explorerRow(type, arn, { region = arn.split(":")[3] || "global", tags = {} } = {}) {
  const Data = Object.entries(tags).map(([Key, Value]) => ({ Key, Value }));
  return {
    Arn: arn,
    ResourceType: type,
    OwningAccountId: ACCOUNT,
    Region: region,
    Properties: [{ Name: "tags", Data }],
  };
}

export function ec2Row(thing, id, { region = REGION, tags = {} } = {}) {
  return explorerRow(`ec2:${thing}`, `arn:aws:ec2:${region}:${ACCOUNT}:${thing}/${id}`, { tags });
}

export function awsUid(type, key, region = REGION, account = ACCOUNT) {
  return `aws/${account}/${region}/AWS::${type}/${key}`;
}

const PROJECT_NUMBERS = { shop: "101", lab: "202" };

/** A line of a Cloud Asset export, with names only if there is no `data`. `type` is written `compute/Disk`. */
export function asset(type, path, data = undefined, project = "shop") {
  const [service, thing] = type.split("/");
  const ancestors = [`projects/${PROJECT_NUMBERS[project]}`, "folders/7", "organizations/9"];
  return {
    name: `//${service}.googleapis.com/${thing === "Bucket" ? path : `projects/${project}/${path}`}`,
    asset_type: `${service}.googleapis.com/${thing}`,
    ancestors,
    resource: data && { parent: `//cloudresourcemanager.googleapis.com/${ancestors[0]}`, data },
  };
}

export function policyOf({ resource, ...named }, member = "allUsers") {
  return { ...named, iam_policy: { bindings: [{ role: "roles/viewer", members: [member] }] } };
}

export function searchResult({ name, asset_type, ancestors }, labels = {}) {
  return { name, assetType: asset_type, project: ancestors[0], labels };
}

export function containerAsset(thing, ancestors, data) {
  const [own, parent] = ancestors.map((name) => `//cloudresourcemanager.googleapis.com/${name}`);
  return {
    name: own,
    asset_type: `cloudresourcemanager.googleapis.com/${thing}`,
    ancestors,
    resource: { parent, data },
  };
}

export const PROJECT = containerAsset("Project", ["projects/101", "folders/7", "organizations/9"], {
  projectId: "shop",
  projectNumber: "101",
  name: "The shop",
});
export const FOLDER = containerAsset("Folder", ["folders/7", "organizations/9"], { displayName: "retail" });
export const ORGANIZATION = containerAsset("Organization", ["organizations/9"], { displayName: "example.com" });

export function computeUrl(path) {
  return `https://www.googleapis.com/compute/v1/projects/shop/${path}`;
}

export const GROUP = "/subscriptions/s1/resourceGroups/Shop";

/** `path` is written `Network/virtualNetworks/net/subnets/web`. */
export function azureId(path, group = GROUP) {
  return `${group}/providers/Microsoft.${path}`;
}

/** A resource as Resource Manager gives it. */
export function armResource(path, properties = {}, members = {}, group = GROUP) {
  const [namespace, ...rest] = path.split("/");
  const type = [`Microsoft.${namespace}`, ...rest.filter((_, index) => index % 2 === 0)].join("/");
  return { id: azureId(path, group), name: rest.at(-1), type, location: "westeurope", properties, ...members };
}

/** The same as a row of Resource Graph. */
export function graphRow(path, properties = {}, members = {}, group = GROUP) {
  const resource = armResource(path, properties, members, group);
  return { tags: null, tenantId: "t1", ...resource, type: resource.type.toLowerCase() };
}

export function groupRow(name) {
  const type = "microsoft.resources/subscriptions/resourcegroups";
  return {
    id: `/subscriptions/s1/resourceGroups/${name}`,
    name,
    type,
    location: "westeurope",
    tags: {},
    properties: {},
  };
}
