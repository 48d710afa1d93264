import { isObject, textOf } from "../../json.js";
import type { Provider } from "../provider.js";
import { tagsOf } from "../tags.js";
import { ociUid, TENANCY_ID } from "./ocid.js";

/** The tenancy is the root compartment, and is the account here. */
const isCompartment = (parent: string | undefined): parent is string =>
  parent !== undefined && !TENANCY_ID.test(parent);

export const oci: Provider = {
  levels: { cloud: "oci_cloud", account: "oci_tenancy", region: "oci_region", zone: "oci_availability_domain" },

  // What is known by a name is unique only in its type and place.
  uid: ({ identifier, type, account, location = "global" }) =>
    ociUid(identifier.startsWith("ocid1.") ? identifier : `${account?.id}/${location}/${type}/${identifier}`),

  reference: (_target, value) => (value.startsWith("ocid1.") ? ociUid(value) : undefined),

  describe({ identifier, location: region = "global", config }) {
    const document = isObject(config) ? config : {};
    const defined = Object.entries(isObject(document.definedTags) ? document.definedTags : {}).flatMap(
      ([namespace, tags]) => Object.entries(tagsOf(tags) ?? {}).map(([key, value]) => [`${namespace}.${key}`, value]),
    );
    return {
      id: identifier,
      name: textOf(document.displayName) ?? textOf(document.name) ?? identifier,
      tags: { ...tagsOf(document.freeformTags), ...Object.fromEntries(defined) },
      region,
      zone: textOf(document.availabilityDomain),
      enrichment: "n/a",
    };
  },

  containers: ({ parent }) => (isCompartment(parent) ? [{ uid: ociUid(parent), blocksDeletion: true }] : []),

  account: ({ id = "" }) => ({ uid: ociUid(id), facts: { kind: "oci_tenancy", identifier: id, account: { id } } }),

  implied: ({ parent, account }) =>
    isCompartment(parent)
      ? [{ uid: ociUid(parent), facts: { kind: "oci_compartment", identifier: parent, account } }]
      : [],
};
