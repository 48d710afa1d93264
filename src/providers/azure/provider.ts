import { isObject, textOf } from "../../json.js";
import type { Container, Implied, Provider } from "../provider.js";
import { tagsOf } from "../tags.js";
import { azureUid, parseId } from "./ids.js";

export const azure: Provider = {
  levels: { cloud: "azure_cloud", account: "azure_subscription", region: "azure_location", zone: "azure_zone" },

  uid: ({ identifier }) => azureUid(identifier),

  reference: (_target, value) => (value.startsWith("/") ? azureUid(value) : undefined),

  describe({ identifier, location, config }) {
    const row = isObject(config) ? config : {};
    // `South Central US` is the display name of `southcentralus`.
    const region = location?.toLowerCase().replaceAll(" ", "") || "global";
    const [zone, ...furtherZones] = Array.isArray(row.zones) ? row.zones : [];
    return {
      id: identifier,
      name: textOf(row.name) ?? identifier.slice(identifier.lastIndexOf("/") + 1),
      tags: tagsOf(row.tags) ?? {},
      region,
      zone: textOf(zone) && furtherZones.length === 0 ? `${region}-${zone}` : undefined,
      enrichment: "n/a",
    };
  },

  containers({ identifier }) {
    const { group, parent } = parseId(identifier) ?? {};
    const containers: Container[] = [];
    if (group) containers.push({ uid: azureUid(group), blocksDeletion: false });
    if (parent) containers.push({ uid: azureUid(parent), blocksDeletion: true });
    return containers;
  },

  account({ id = "" }, of) {
    const identifier = `/subscriptions/${id}`;
    const parent = of?.parent?.startsWith("/tenants/") ? of.parent : undefined;
    return { uid: azureUid(identifier), facts: { kind: "azure_subscription", identifier, account: { id }, parent } };
  },

  implied({ identifier, account, parent }) {
    const group = parseId(identifier)?.group;
    const implied: Implied[] = [];
    if (group)
      implied.push({ uid: azureUid(group), facts: { kind: "azure_resource_group", identifier: group, account } });
    if (account && parent?.startsWith("/tenants/")) {
      implied.push({ uid: azureUid(parent), facts: { kind: "azure_tenant", identifier: parent } });
    }
    return implied;
  },
};
