// Made-up results of OCI's resource search, in the API's spelling.

export const TENANCY = "ocid1.tenancy.oc1..shop";
export const ocid = (type, name, region = "iad") => `ocid1.${type.toLowerCase()}.oc1.${region}.${name}`;
export const COMPARTMENT = ocid("Compartment", "web", "");

export function summary(
  resourceType,
  displayName,
  more = {},
  region = /User|Group|Compartment/.test(resourceType) ? "" : "iad",
) {
  const usual = {
    timeCreated: "2020-01-01T00:00:00.000Z",
    lifecycleState: "ACTIVE",
    freeformTags: {},
    definedTags: {},
  };
  return {
    resourceType,
    identifier: ocid(resourceType, displayName, region),
    compartmentId: TENANCY,
    displayName,
    ...usual,
    ...more,
  };
}

export function action(name, more = {}) {
  return {
    ...{
      id: ocid("optimizerresourceaction", name, ""),
      name,
      recommendationId: ocid("optimizerrecommendation", "r", ""),
    },
    ...{ resourceId: ocid("Instance", name), resourceType: "Compute", compartmentId: TENANCY, status: "PENDING" },
    ...{ lifecycleState: "ACTIVE", estimatedCostSaving: 1, timeCreated: "2020-01-01T00:00:00.000Z", ...more },
  };
}

/** What the command line prints. */
export function cliPage(items, more = {}) {
  const respelt = (item) =>
    Object.fromEntries(Object.entries(item).map(([key, value]) => [key.replace(/[A-Z]/g, "-$&").toLowerCase(), value]));
  return { data: { items: items.map(respelt) }, ...more };
}
