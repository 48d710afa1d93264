import { existsSync } from "node:fs";
import { packageFile } from "../package-file.js";
import type { Fault } from "./compile-kind.js";
import { ANY_KIND, type Kind } from "./kind.js";

export interface Placed {
  readonly kind: Kind;
  readonly fault: Fault;
}

/** Throws at the first entry of `kinds` that does not fit with the others, or with those that are `sound`. */
export function checkKinds(kinds: readonly Placed[], sound: readonly Kind[] = []): void {
  const byName = new Map(sound.map((kind) => [kind.name, kind]));
  for (const { kind, fault } of kinds) {
    if (byName.has(kind.name)) throw fault([], "is declared twice");
    byName.set(kind.name, kind);
  }
  checkTypes(kinds, sound);
  for (const placed of kinds) {
    checkLabels(placed, [...byName.values()]);
    checkTargets(placed, byName);
  }
}

/** The first kind that fits gets a record, so none can follow a kind that has the same type and no `when`. */
function checkTypes(kinds: readonly Placed[], sound: readonly Kind[]): void {
  const keysOf = ({ cloud, types }: Kind) => types.map((type) => `${cloud} ${type.toLowerCase()}`);
  const owners = new Map<string, string>();
  for (const { kind, fault } of kinds) {
    for (const [index, key] of keysOf(kind).entries()) {
      const rival = kind.when ? undefined : sound.find((one) => !one.when && keysOf(one).includes(key))?.name;
      const owner = owners.get(key) ?? rival;
      if (owner) throw fault(["type"], `${kind.types[index]} is the type of ${owner}, which has no \`when\``);
      if (kind.when === undefined) owners.set(key, kind.name);
    }
  }
}

/** A search finds a kind's nodes by its first label. */
function checkLabels({ kind, fault }: Placed, all: readonly Kind[]): void {
  for (const other of all) {
    const label = [kind, other].find(({ labels: [first = ""] }) =>
      [kind, other].every((one) => one.labels.includes(first)),
    );
    if (other !== kind && label) {
      throw fault(["labels"], `${other.name} has ${label.labels[0]} too, and a kind's first label must be its alone`);
    }
  }
}

function checkTargets({ kind, fault }: Placed, byName: ReadonlyMap<string, Kind>): void {
  const target = (path: readonly PropertyKey[], name: string) => {
    const found = byName.get(name);
    if (found?.cloud !== kind.cloud) throw fault(path, `there is no ${kind.cloud} kind ${name}`);
    return found;
  };
  for (const [index, link] of kind.links.entries()) {
    const path = ["links", index];
    if (link.to === ANY_KIND && ["azure", "oci"].includes(kind.cloud) && !link.key && !link.on_behalf_of && !kind.part)
      continue;
    const to = target(path, link.to);
    const from = link.on_behalf_of ? target(path, link.on_behalf_of.kind) : kind;
    if (link.key && !Object.hasOwn(to.keys, link.key)) throw fault(path, `${to.name} has no key ${link.key}`);
    if (to.shared) throw fault(path, `${to.name} is shared, so embed it`);
    if (to.part && to.types.length === 0 && !link.key)
      throw fault(path, `${to.name} is a part, so link to it by a key`);
    if ((link.default || link.delete) && (to.part || from.part)) {
      throw fault(path, "a part has no default or delete edges");
    }
  }
  for (const [index, { kind: name, edge }] of kind.embeds.entries()) {
    const path = ["embeds", index];
    if (kind.shared) throw fault(path, "a shared part embeds nothing");
    if (target(path, name).shared && !edge) throw fault(path, `${name} is shared, so it needs an edge`);
    if (embeds(target(path, name), kind, byName)) throw fault(path, `${kind.name} would embed itself`);
  }
  for (const [index, { to, statement }] of kind.derives.entries()) {
    const file = `cypher/derive/${statement}.cypher`;
    if (!byName.has(to)) throw fault(["derives", index], `there is no kind ${to}`);
    if (!existsSync(packageFile(file))) throw fault(["derives", index], `there is no ${file}`);
  }
}

function embeds(holder: Kind, wanted: Kind, byName: ReadonlyMap<string, Kind>): boolean {
  const reached = new Set([holder]);
  for (const kind of reached) for (const one of kind.embeds) reached.add(byName.get(one.kind) ?? kind);
  return reached.has(wanted);
}
