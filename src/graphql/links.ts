import type { Catalog } from "../catalog/catalog.js";
import type { Kind, Link } from "../catalog/kind.js";
import { DEFAULT_EDGE, DELETE_EDGE } from "../catalog/properties.js";

/** All the declared ways from one kind to another. */
export interface Way {
  readonly to: Kind;
  readonly inbound: Set<string>;
  readonly outbound: Set<string>;
  /** The most steps. */
  depth: number;
  /** The paths in the document that name the other end. Anything else that leads there is `*`. */
  readonly named: Set<string>;
  /** Between resources of one kind: from the one that is named to those that name it. */
  readonly isReferring: boolean;
  /** The other end is a part of this resource alone. */
  isOwnPart: boolean;
}

/** Whether no resource can have more than one at the other end. */
export function isToOne({ named: [first = "*", second] }: Way): boolean {
  return second === undefined && /^[\w$. |]+$/.test(first);
}

/** By the name of the kind at which they start. */
export function waysOf(catalog: Catalog): Map<string, Way[]> {
  const ways = new Map<string, Way[]>();
  const wayBetween = (from: Kind, to: Kind, isReferring = false): Way => {
    const own = ways.get(from.name) ?? [];
    const known = own.find((way) => way.to === to && way.isReferring === isReferring);
    if (known) return known;
    const way = {
      to,
      isReferring,
      depth: 1,
      isOwnPart: false,
      inbound: new Set<string>(),
      outbound: new Set<string>(),
      named: new Set<string>(),
    };
    ways.set(from.name, [...own, way]);
    return way;
  };
  const add = (from: Kind | undefined, name: string, [edge, runsOut]: [string, boolean], by = "*") => {
    const to = catalog.kind(name);
    if (from === undefined || to === undefined) return undefined;
    const [there, back] = [wayBetween(from, to), wayBetween(to, from, from === to)];
    (runsOut ? there.outbound : there.inbound).add(edge);
    (runsOut ? back.inbound : back.outbound).add(edge);
    there.named.add(by);
    back.named.add("*");
    return there;
  };

  for (const kind of catalog.kinds) {
    for (const link of kind.links) {
      const { on_behalf_of: other } = link;
      add(other ? catalog.kind(other.kind) : kind, link.to, edgeOf(link), other ? "*" : link.by);
    }
    for (const { to, edge } of kind.derives) add(kind, to, [edge, true]);
    for (const { kind: name, edge, reversed } of kind.embeds) {
      // Without an edge of its own, a part is reached by a link that it declares.
      const inner = catalog.kind(name);
      if (inner === undefined) continue;
      const way =
        edge === undefined && inner.part ? wayBetween(kind, inner) : add(kind, name, [edge ?? DEFAULT_EDGE, !reversed]);
      if (way) way.isOwnPart = inner.part && !inner.shared;
    }
  }

  // What lies in a subnet has its network too. All of a resource's subnets are of one network.
  const above = (kind: Kind, base: string) =>
    (ways.get(kind.name) ?? []).filter(({ to }) => to.bases.includes(base)).map(({ to }) => to);
  for (const kind of catalog.kinds.filter((one) => above(one, "network").length === 0)) {
    const subnet = above(kind, "subnet").find(({ name }) =>
      kind.links.some((link) => link.to === name && link.default === "in"),
    );
    for (const network of subnet ? above(subnet, "network") : []) {
      const way = Object.assign(wayBetween(kind, network), { depth: 2 });
      way.inbound.add(DEFAULT_EDGE);
      way.named.add(kind.bases.includes("instance") ? "subnet" : "*");
    }
  }
  return new Map([...ways].map(([name, all]) => [name, all.filter((way) => way.inbound.size + way.outbound.size > 0)]));
}

/** A relationship that the link makes, and whether it runs from the declaring resource. */
function edgeOf({ edge, reversed, default: parent, delete: deletion }: Link): [string, boolean] {
  if (edge !== undefined) return [edge, !reversed];
  return parent ? [DEFAULT_EDGE, parent === "out"] : [DELETE_EDGE, deletion === "out"];
}
