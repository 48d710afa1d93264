// A small estate in each cloud, with one resource of every declared family and the references between them.
import {
  ACCOUNT,
  armResource,
  asset,
  azureId,
  computeUrl,
  FOLDER,
  got,
  graphRow,
  ORGANIZATION,
  PROJECT,
} from "./provider-records.js";

const ROLE = `arn:aws:iam::${ACCOUNT}:role/service/worker`;

export const AWS_ESTATE = [
  got("EC2::VPC", "vpc-1", { CidrBlock: "10.0.0.0/16" }),
  got("EC2::Subnet", "subnet-1", { VpcId: "vpc-1", CidrBlock: "10.0.1.0/24", AvailabilityZone: "us-east-1a" }),
  got("EC2::SecurityGroup", "sg-1", { VpcId: "vpc-1", GroupName: "web-sg" }),
  got("EC2::Instance", "i-1", {
    InstanceType: "m5.large",
    State: { Name: "stopping" },
    CpuOptions: { CoreCount: 1, ThreadsPerCore: 2 },
    AvailabilityZone: "us-east-1a",
    SubnetId: "subnet-1",
    SecurityGroupIds: ["sg-1"],
    Volumes: [{ VolumeId: "vol-1" }],
    NetworkInterfaces: [{ NetworkInterfaceId: "eni-1" }],
    IamInstanceProfile: "profile",
    Tags: [{ Key: "cost centre", Value: "42" }],
  }),
  got("EC2::Volume", "vol-1", { Size: 50, VolumeType: "gp3", Iops: 3000, Encrypted: false }),
  got("EC2::VolumeAttachment", "vol-1|i-1", { VolumeId: "vol-1", InstanceId: "i-1" }),
  got("EC2::NetworkInterface", "eni-1", { SubnetId: "subnet-1", PrivateIpAddress: "10.0.1.5" }),
  got("EC2::EIP", "198.51.100.1|eipalloc-1", { PublicIp: "198.51.100.1", InstanceId: "i-1" }),
  got("S3::Bucket", "logs", { Arn: "arn:aws:s3:::logs", VersioningConfiguration: { Status: "Enabled" } }),
  got("RDS::DBInstance", "orders", {
    Engine: "postgres",
    EngineVersion: "16.3",
    DBInstanceStatus: "available",
    DBInstanceClass: "db.t3.micro",
    AllocatedStorage: "20",
    StorageEncrypted: true,
    PubliclyAccessible: false,
    Endpoint: { Address: "orders.example.com", Port: "5432" },
    InstanceCreateTime: "2024-05-01T10:00:00Z",
  }),
  got("Lambda::Function", "resize", { MemorySize: 256, Role: ROLE }),
  got("IAM::Role", "worker", { Arn: ROLE }),
  got("IAM::InstanceProfile", "profile", { Roles: ["worker"] }),
];

const [NETWORK, SUBNET] = ["global/networks/net", "regions/europe-west1/subnetworks/sub"];
const [MACHINE, DISK] = ["zones/europe-west1-b/instances/vm", "zones/europe-west1-b/disks/boot"];
const EMAIL = "runner@shop.iam.gserviceaccount.com";

export const GCP_ESTATE = [
  ORGANIZATION,
  FOLDER,
  PROJECT,
  asset("compute/Network", NETWORK, { name: "net" }),
  asset("compute/Subnetwork", SUBNET, { network: computeUrl(NETWORK), ipCidrRange: "10.1.0.0/24" }),
  asset("compute/Firewall", "global/firewalls/ssh", { network: computeUrl(NETWORK), sourceRanges: ["0.0.0.0/0"] }),
  asset("compute/Instance", MACHINE, {
    machineType: computeUrl("zones/europe-west1-b/machineTypes/n2-standard-4"),
    status: "TERMINATED",
    creationTimestamp: "2024-05-01T03:00:00.000-07:00",
    labels: { team: "web" },
    tags: { items: ["http"] },
    disks: [{ source: computeUrl(DISK) }],
    serviceAccounts: [{ email: EMAIL }],
    networkInterfaces: [
      {
        name: "nic0",
        network: computeUrl(NETWORK),
        subnetwork: computeUrl(SUBNET),
        networkIP: "10.1.0.5",
        accessConfigs: [{ natIP: "198.51.100.2" }],
      },
    ],
  }),
  asset("compute/Disk", DISK, {
    sizeGb: "100",
    type: computeUrl("zones/europe-west1-b/diskTypes/pd-ssd"),
    status: "READY",
    users: [computeUrl(MACHINE)],
  }),
  asset("compute/Address", "regions/europe-west1/addresses/front", { address: "198.51.100.2" }),
  asset("storage/Bucket", "media", { name: "media", location: "EU" }),
  asset("sqladmin/Instance", "instances/stock", {
    databaseVersion: "MYSQL_8_0",
    state: "RUNNABLE",
    region: "europe-west1",
    ipAddresses: [{ ipAddress: "198.51.100.3" }],
    settings: { tier: "db-f1-micro", dataDiskSizeGb: "10", ipConfiguration: { ipv4Enabled: true } },
  }),
  asset("cloudfunctions/Function", "locations/europe-west1/functions/mail", {
    serviceConfig: { availableMemory: "1Gi", serviceAccountEmail: EMAIL },
  }),
  asset("iam/ServiceAccount", "serviceAccounts/1234567", { email: EMAIL, uniqueId: "1234567" }),
];

const id = (path) => ({ id: azureId(path) });

export const AZURE_ESTATE = [
  graphRow("Network/virtualNetworks/vnet", {
    addressSpace: { addressPrefixes: ["10.2.0.0/16"] },
    subnets: [{ ...id("Network/virtualNetworks/vnet/subnets/web"), properties: { addressPrefix: "10.2.0.0/24" } }],
  }),
  graphRow("Network/networkSecurityGroups/nsg"),
  graphRow("Network/publicIPAddresses/pip", { ipAddress: "198.51.100.4" }),
  graphRow("Network/networkInterfaces/nic", {
    macAddress: "00-00-5E-00-53-01",
    virtualMachine: id("Compute/virtualMachines/APP"),
    networkSecurityGroup: id("Network/networkSecurityGroups/nsg"),
    ipConfigurations: [
      {
        properties: {
          privateIPAddress: "10.2.0.5",
          subnet: id("Network/virtualNetworks/vnet/subnets/web"),
          publicIPAddress: id("Network/publicIPAddresses/pip"),
        },
      },
    ],
  }),
  graphRow(
    "Compute/virtualMachines/app",
    {
      hardwareProfile: { vmSize: "Standard_B2s" },
      extended: { instanceView: { powerState: { code: "PowerState/deallocated" } } },
      networkProfile: { networkInterfaces: [id("Network/networkInterfaces/nic")] },
      storageProfile: { osDisk: { managedDisk: id("Compute/disks/os") } },
    },
    {
      zones: ["2"],
      identity: { userAssignedIdentities: { [azureId("ManagedIdentity/userAssignedIdentities/me")]: {} } },
    },
  ),
  graphRow(
    "Compute/disks/os",
    { diskSizeGB: 30, diskState: "Attached", diskIOPSReadWrite: 120 },
    { sku: { name: "Premium_LRS" }, managedBy: azureId("Compute/virtualMachines/app") },
  ),
  graphRow("Storage/storageAccounts/files", { encryption: { services: { blob: { enabled: true } } } }),
  graphRow("Sql/servers/sql", { state: "Ready", version: "12.0", fullyQualifiedDomainName: "sql.example.com" }),
  armResource("Sql/servers/sql/databases/sales", { status: "Online", maxSizeBytes: 2 * 1024 ** 3 }),
  graphRow("Web/sites/hook", { containerSize: 1536 }, { kind: "functionapp,linux" }),
  graphRow("ManagedIdentity/userAssignedIdentities/me"),
];
