// For each check, the records of a subscription that fails it (`bad` is true) and of one that nearly does.
import { armResource, azureId } from "../../../support/provider-records.js";
import {
  address,
  assignment,
  configuration,
  definition,
  GUARDED,
  group,
  machine,
  network,
  PUBLIC,
  ROLES,
  rule,
  SUBSCRIPTION,
  subscription,
} from "../../../unit/analysis/azure/records.js";

const OFFICE = "198.51.100.0/24";
const [OWN, BOSS] = ["own-CASE", "boss-CASE"];
const identity = { type: "SystemAssigned", principalId: OWN };
const IDENTITY = "ManagedIdentity/userAssignedIdentities/boss";
const CLOSED = { networkAcls: { defaultAction: "Deny" } };

function server(ports, properties = {}, source = {}) {
  const [vm, nic] = machine([configuration(PUBLIC)], GUARDED);
  const own = { ...vm, identity, properties: { ...vm.properties, ...properties } };
  return [own, nic, network(), address(), group("inner", rule(100, "Allow", ports, source))];
}
const powers = (bad) => [subscription([]), assignment(OWN, bad ? ROLES.owner : ROLES.reader)];
const site = (httpsOnly) => armResource("Web/sites/app", { httpsOnly }, { kind: "app", identity });
const storage = (properties) => armResource("Storage/storageAccounts/files", properties);
const vault = (properties) => armResource("KeyVault/vaults/v", properties);
const aks = (properties) => armResource("ContainerService/managedClusters/k", properties);
const sql = (startIpAddress, endIpAddress) => [
  armResource("Sql/servers/db", { publicNetworkAccess: "Enabled" }),
  armResource("Sql/servers/db/firewallRules/r", { startIpAddress, endIpAddress }),
];

export const AZURE = {
  "azure-machine-exposed-admin": (bad) => [server("443"), powers(bad)],
  "azure-app-exposed-admin": (bad) => [site(true), powers(bad)],
  "azure-machine-exposed-reaches-admin": (bad) => [
    ...[server("443"), armResource(IDENTITY, { principalId: BOSS }), subscription([]), assignment(BOSS, ROLES.owner)],
    assignment(OWN, bad ? ROLES.identityOperator : ROLES.reader, azureId(IDENTITY)),
  ],
  "azure-machine-exposed-reads-vault": (bad) => [
    ...[server("443"), vault({ enableRbacAuthorization: true }), subscription([])],
    assignment(OWN, bad ? ROLES.secretsUser : ROLES.reader),
  ],
  "azure-role-assigned-to-other-tenant": (bad) =>
    assignment(OWN, ROLES.reader, SUBSCRIPTION, { principalType: bad ? "ForeignGroup" : "Group" }),
  "azure-custom-role-all-actions": (bad) => {
    const role = definition("role-CASE", { actions: ["*"], notActions: bad ? [] : ["Microsoft.Authorization/*"] });
    return { ...role, id: role.id.replace("/s2/", "/s1/") };
  },

  "azure-machine-remote-login-open": (bad) => server("3389", {}, bad ? {} : { sourceAddressPrefix: OFFICE }),
  "azure-machine-remote-login-by-password": (bad) =>
    server("22", { osProfile: { linuxConfiguration: { disablePasswordAuthentication: !bad } } }),
  "azure-machine-database-port-open": (bad) => server(bad ? "1400-1500" : "1300-1400"),
  "azure-container-public": (bad) => [
    storage({ allowBlobPublicAccess: bad }),
    armResource("Storage/storageAccounts/files/blobServices/default/containers/web", { publicAccess: "Blob" }),
  ],
  "azure-storage-exposed-plain-http": (bad) => storage({ supportsHttpsTrafficOnly: !bad }),
  "azure-storage-exposed-shared-key": (bad) => storage(bad ? {} : CLOSED),
  "azure-database-exposed": (bad) => sql("0.0.0.0", bad ? "255.255.255.255" : "0.0.0.0"),
  "azure-sql-open-to-all-azure": (bad) => (bad ? sql("0.0.0.0", "0.0.0.0") : sql("198.51.100.1", "198.51.100.9")),
  "azure-cosmos-exposed-with-keys": (bad) => armResource("DocumentDB/databaseAccounts/c", { disableLocalAuth: !bad }),
  "azure-vault-exposed": (bad) => vault(bad ? { networkAcls: { defaultAction: "Allow" } } : CLOSED),
  "azure-registry-anonymous-pull": (bad) =>
    armResource("ContainerRegistry/registries/r", { anonymousPullEnabled: bad }),
  "azure-aks-endpoint-open": (bad) => aks({ apiServerAccessProfile: { authorizedIPRanges: bad ? [] : [OFFICE] } }),
  "azure-app-exposed-plain-http": (bad) => site(!bad),
  "azure-security-group-remote-login": (bad) => {
    const rules = [
      rule(100, "Allow", "443"),
      rule(200, bad ? "Allow" : "Deny", "22", { sourceAddressPrefix: "Internet" }),
    ];
    const id = ({ name }) => azureId(`Network/networkSecurityGroups/g/securityRules/${name}`);
    return group("g", ...rules.map((one) => ({ ...one, id: id(one) })));
  },

  "azure-vault-purgeable": (bad) => vault(bad ? { enableSoftDelete: true } : { enablePurgeProtection: true }),
  "azure-storage-old-tls": (bad) => storage({ minimumTlsVersion: bad ? "TLS1_1" : "TLS1_2" }),
  "azure-aks-local-accounts": (bad) => aks({ disableLocalAccounts: !bad }),
  "azure-aks-without-rbac": (bad) => aks({ enableRBAC: !bad }),
  "azure-sql-passwords": (bad) =>
    armResource("Sql/servers/db", { administrators: { azureADOnlyAuthentication: !bad } }),
};
