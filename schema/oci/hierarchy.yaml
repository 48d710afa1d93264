oci_cloud:
  labels: [OCICloud]
  is: [cloud]
  category: other

oci_tenancy:
  type: Tenancy
  labels: [OCITenancy]
  is: [account]
  category: other

oci_region:
  labels: [OCIRegion]
  is: [region]
  category: other

oci_availability_domain:
  labels: [OCIAvailabilityDomain]
  is: [zone]
  category: other

oci_compartment:
  type: Compartment
  labels: [OCICompartment]
  category: other
  fields: { ctime: timeCreated, lifecycle_state: lifecycleState, compartment_id: compartmentId }
