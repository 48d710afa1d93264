// All that the AWS sync calls, on one port, for accounts that a test may change at any time.
import { cloudControl } from "./aws-cloud-control.js";
import { explorer } from "./aws-explorer.js";
import { emptyServices, routeService } from "./aws-services.js";
import { queryProtocol, Refusal } from "./aws-services-wire.js";
import { simulate } from "./server.js";

export * from "./aws-resources.js";
export const ACCOUNT = "111111111111";

/**
 * Calls are `{service, action, region, account, type, identifier, …}`. Cloud Control's `ListResources` is the action
 * `ListChildren` here, to tell it from Resource Explorer's.
 */
export async function awsSimulator() {
  const sts = {
    ...queryProtocol(),
    operations: {
      GetCallerIdentity: ({ account }) => ({ Account: account, Arn: `arn:aws:iam::${account}:user/sextant` }),
      AssumeRole(_caller, { RoleArn, ExternalId }) {
        const [, account, name] = /^arn:aws:iam::(\d+):role\/(.+)$/.exec(RoleArn);
        const { role, externalId } = simulator.accounts.get(account) ?? {};
        if (role !== name || externalId !== ExternalId) throw new Refusal(403, "AccessDenied");
        const AccessKeyId = `session-${simulator.keys.size}`;
        simulator.keys.set(AccessKeyId, account);
        const Expiration = new Date(Date.now() + 3_600_000);
        return { Credentials: { AccessKeyId, SecretAccessKey: "dummy", SessionToken: "dummy", Expiration } };
      },
    },
  };
  const services = {
    sts,
    cloudcontrolapi: cloudControl,
    "resource-explorer-2": explorer(() => [...simulator.accounts.values()]),
  };
  const estateOf = (key) => simulator.accounts.get(simulator.keys.get(key));

  const simulator = await simulate((request) => {
    const route = routeService(request, estateOf, services);
    const isExpired = simulator.expired.has(route.call.key);
    return isExpired ? { ...route, answer: () => route.fail("expired") } : route;
  });

  return Object.assign(simulator, {
    accounts: new Map(),
    /** The account of each access key. */
    keys: new Map(),
    expired: new Set(),
    settings: { cloud: "aws", endpoint: simulator.url },
    /** The first belongs to the key `dummy`, and each to the key that is its id. */
    addAccount(id = ACCOUNT) {
      const estate = emptyAccount(id);
      if (simulator.accounts.size === 0) simulator.keys.set("dummy", id);
      simulator.keys.set(id, id);
      simulator.accounts.set(id, estate);
      return estate;
    },
    expireSessions() {
      for (const key of simulator.keys.keys()) if (key.startsWith("session-")) simulator.expired.add(key);
    },
    reset() {
      simulator.heal();
      for (const name of ["accounts", "keys", "expired"]) simulator[name].clear();
    },
  });
}

function emptyAccount(account) {
  const resources = new Map();
  const keyOf = ({ type, region, identifier }) => `${type} ${region} ${identifier}`;
  return {
    ...emptyServices(account),
    /** The role that may be assumed, and the external id that it wants. */
    role: "Sextant",
    externalId: undefined,
    indexes: { "us-east-1": "AGGREGATOR", "eu-west-1": "LOCAL" },
    indexState: "ACTIVE",
    /** The default view of each indexed region, if there is one. It may have a `filter`, and be `ofOrganization`. */
    view: { tags: true },
    /** Resource Explorer's names for the types that it has withdrawn. */
    withdrawn: [],
    /** Each may be `unindexed`, as a new one is, or `gone` from all but the index. */
    resources,
    /** Cloud Control's updates, by their request tokens. */
    updates: new Map(),
    add(...all) {
      for (const one of all) resources.set(keyOf(one), one);
    },
    remove(...all) {
      for (const one of all) resources.delete(keyOf(one));
    },
  };
}
