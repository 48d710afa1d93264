// For each check, the records of a project that fails it (`bad` is true) and of one that nearly does.
import { asset } from "../../../support/provider-records.js";
import {
  bind,
  bound,
  firewall,
  hierarchy,
  instance,
  named,
  ROBOT,
  robot,
  tcp,
  UNIFORM,
} from "../../../unit/analysis/gcp/records.js";

const [ANN, BOSS] = ["user:ann@example.com", "boss@shop.iam.gserviceaccount.com"];
const OFFICE = "198.51.100.0/24";

const project = (...bindings) => hierarchy({ project: bindings });
const open = (port, more = {}) => firewall("open", { allowed: tcp(port), ...more });
const server = [open(443), instance({ serviceAccounts: [{ email: ROBOT }] }), bound(robot())];
const powers = (bad) => project(bind(bad ? "owner" : "viewer", `serviceAccount:${ROBOT}`));
const granting = (record, role) => (bad) => [project(), bound(record, bind(role, bad ? "allAuthenticatedUsers" : ANN))];
const sql = (value, ip = {}, settings = {}) =>
  named("sqladmin/Instance", "instances/db", {
    databaseVersion: "POSTGRES_16",
    ipAddresses: [{ type: "PRIMARY", ipAddress: "203.0.113.5" }],
    settings: { ipConfiguration: { ipv4Enabled: true, authorizedNetworks: [{ value }], ...ip }, ...settings },
  });
const gke = (data) => named("container/Cluster", "locations/us-east1/clusters/k", { endpoint: "203.0.113.6", ...data });
const key = (data) => named("iam/ServiceAccountKey", "serviceAccounts/42/keys/1", { keyType: "USER_MANAGED", ...data });
const secret = named("secretmanager/Secret", "secrets/db");

export const GCP = {
  "gcp-instance-exposed-admin": (bad) => [server, powers(bad)],
  "gcp-serverless-exposed-admin": (bad) => {
    const data = { metadata: { name: "web" }, spec: { template: { spec: { serviceAccountName: ROBOT } } } };
    const service = named("run/Service", "locations/us-east1/services/web", data);
    return [bound(service, bind("run.invoker", "allUsers")), bound(robot()), powers(bad)];
  },
  "gcp-instance-exposed-reaches-admin": (bad) => [
    ...[server, project(bind("owner", `serviceAccount:${BOSS}`))],
    bound(
      asset("iam/ServiceAccount", "serviceAccounts/43", { email: BOSS }),
      bind("iam.serviceAccountTokenCreator", bad ? `serviceAccount:${ROBOT}` : ANN),
    ),
  ],
  "gcp-instance-exposed-reads-secrets": (bad) => [
    ...[server, project()],
    bound(secret, bind("secretmanager.secretAccessor", bad ? `serviceAccount:${ROBOT}` : ANN)),
  ],
  "gcp-instance-default-account-full-scope": (bad) => {
    const scopes = [`https://www.googleapis.com/auth/${bad ? "cloud-platform" : "logging.write"}`];
    return instance({ serviceAccounts: [{ email: "7-compute@developer.gserviceaccount.com", scopes }] });
  },
  "gcp-admin-account-with-key": (bad) => [bound(robot()), powers(true), key({ disabled: !bad })],
  "gcp-project-personal-account": (bad) => project(bind("viewer", bad ? "user:ann@gmail.com" : ANN)),
  "gcp-project-public-binding": (bad) => project(bind("viewer", bad ? "allUsers" : ANN)),
  "gcp-project-token-creator": (bad) =>
    project(bind("viewer", ANN), bind("iam.serviceAccountUser", bad ? ANN : `serviceAccount:${ROBOT}`)),
  "gcp-service-account-key-old": (bad) => key({ validAfterTime: new Date(Date.now() - (bad ? 91 : 89) * 86_400_000) }),

  "gcp-instance-remote-login-open": (bad) => [instance(), open(22, bad ? {} : { sourceRanges: ["35.235.240.0/20"] })],
  "gcp-instance-database-port-open": (bad) => [instance(), open(bad ? 27017 : 27016)],
  "gcp-sql-exposed": (bad) => sql(bad ? "0.0.0.0/0" : OFFICE),
  "gcp-sql-exposed-without-tls": (bad) =>
    sql("0.0.0.0/0", { sslMode: bad ? "ALLOW_UNENCRYPTED_AND_ENCRYPTED" : "ENCRYPTED_ONLY" }),
  "gcp-bucket-public": granting(named("storage/Bucket", "b-CASE", UNIFORM), "storage.objectViewer"),
  "gcp-dataset-public": (bad) => {
    const access = [{ role: "READER", specialGroup: bad ? "allAuthenticatedUsers" : "projectReaders" }];
    return [project(), named("bigquery/Dataset", "datasets/sales", { access })];
  },
  "gcp-secret-or-key-public": granting(secret, "secretmanager.secretAccessor"),
  "gcp-image-public": granting(named("compute/Image", "global/images/base"), "compute.imageUser"),
  "gcp-topic-public": granting(named("pubsub/Topic", "topics/orders"), "pubsub.publisher"),
  "gcp-gke-endpoint-open": (bad) =>
    gke({ masterAuthorizedNetworksConfig: { enabled: !bad, cidrBlocks: [{ cidrBlock: OFFICE }] } }),
  "gcp-firewall-remote-login": (bad) => open(bad ? "20-25" : "23-25"),

  "gcp-gke-legacy-abac": (bad) => gke({ legacyAbac: { enabled: bad } }),
  "gcp-gke-without-workload-identity": (bad) => gke(bad ? {} : { workloadIdentityConfig: { workloadPool: "pool" } }),
  "gcp-sql-without-backups": (bad) => sql(OFFICE, {}, { backupConfiguration: { enabled: !bad } }),
  "gcp-bucket-object-acls": (bad) => [project(), named("storage/Bucket", "b-CASE", bad ? {} : UNIFORM)],
  "gcp-instance-serial-console": (bad) =>
    instance({ metadata: { items: [{ key: "serial-port-enable", value: bad ? "TRUE" : "false" }] } }),
  "gcp-dns-zone-unsigned": (bad) =>
    named("dns/ManagedZone", "managedZones/z", { visibility: "public", dnssecConfig: { state: bad ? "off" : "on" } }),
};
