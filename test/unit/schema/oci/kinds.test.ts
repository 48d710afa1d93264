import { action, ocid, summary, TENANCY } from "../../../support/oci.js";
import { testKind } from "../../../support/schema/test-kind.js";

const machine = () =>
  summary("Instance", "vm", {
    lifecycleState: "Running",
    availabilityDomain: "Uocm:US-ASHBURN-AD-1",
    additionalDetails: { shape: "VM.Standard2.1" },
  });
const plain = (type) => ({
  from: () => summary(type, "it"),
  fields: { name: "it", lifecycle_state: "ACTIVE", ctime: "2020-01-01T00:00:00.000Z" },
});

testKind("oci_cloud", { from: machine, fields: { id: "oci" } });
testKind("oci_tenancy", {
  from: () => summary("Compartment", "Shop", { identifier: TENANCY, compartmentId: null }),
  fields: { id: TENANCY, name: "Shop" },
});
testKind("oci_region", { from: machine, fields: { id: "us-ashburn-1", account: TENANCY } });
testKind("oci_availability_domain", { from: machine, fields: { id: "Uocm:US-ASHBURN-AD-1", region: "us-ashburn-1" } });
testKind("oci_instance", {
  from: machine,
  fields: { instance_type: "VM.Standard2.1", instance_status: "running", compartment_id: TENANCY },
});
testKind("oci_compartment", plain("Compartment"));
testKind("oci_volume", plain("Volume"));
testKind("oci_bucket", plain("Bucket"));
testKind("oci_vcn", plain("Vcn"));
testKind("oci_subnet", plain("Subnet"));
testKind("oci_user", plain("User"));
testKind("oci_group", plain("Group"));
testKind("oci_resource_action", {
  from: () => action("vm", { estimatedCostSaving: 2.5, extendedMetadata: { region: "FRA" } }),
  fields: {
    name: "vm",
    status: "PENDING",
    resource_type: "Compute",
    estimated_cost_saving: 2.5,
    region: "eu-frankfurt-1",
  },
  edges: { [`oci/${ocid("Instance", "vm")}`]: "RECOMMENDED_FOR>" },
});
