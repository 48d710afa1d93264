import { ADDRESSES, json, NUMBERS, objectOf, scalar, TIMES, tags, undeclared, WORDS } from "./values.js";

const LEVELS = ["cloud", "account", "region", "zone"];
const EDGE_TYPES = [...Array(7).fill("default"), "delete", "delete", "iam", "TRUSTS", "TRUSTS"];

const volumeFields = (dice) => ({
  volume_size: () => dice.pick([1, 10, 80]),
  volume_type: () => dice.pick(WORDS),
  volume_encrypted: () => dice.chance(0.5),
});

/** A kind's further names, and its fields. `thing` has fields that other kinds declare. */
const KINDS = {
  aws_ec2_volume: [["volume", "resource"], volumeFields],
  aws_ec2_instance: [["instance", "resource"], (dice) => ({ instance_cores: () => dice.pick(NUMBERS) })],
  my_disk: [["volume", "resource"], volumeFields],
  my_certificate: [["certificate", "resource"], (dice) => ({ expires: () => dice.pick(TIMES) })],
  my_nic: [
    ["network_interface", "resource"],
    (dice) => ({ private_ips: () => dice.some(0, 3, () => dice.pick([...ADDRESSES, "10"])) }),
  ],
  thing: [
    ["resource"],
    (dice) => objectOf(dice, 0.3, { volume_size: () => () => scalar(dice), expires: () => () => dice.pick(TIMES) }),
  ],
  loner: [[], () => ({})],
  ...Object.fromEntries(LEVELS.map((level) => [`my_${level}`, [[level, "resource"], () => ({})]])),
};

function reportedOf(dice, kind, wild) {
  const time = () => dice.pick(TIMES);
  const reported = {
    ...objectOf(dice, 0.85, {
      id: () => dice.pick(["i-1", "i-2", "i-3", "10", "123456789012"]),
      name: () => dice.pick(WORDS),
      tags: () => tags(dice),
      ctime: time,
      ...KINDS[kind][1](dice),
    }),
    ...objectOf(dice, 0.4, { mtime: time, atime: time, config: () => undeclared(dice, true), age: () => "1yr2mo" }),
    ...undeclared(dice, wild),
  };
  if (!wild) return { kind, ...reported };
  for (const key of Object.keys(reported)) if (key !== "age" && dice.chance(0.12)) reported[key] = json(dice);
  if (dice.chance(0.15)) reported.tags = { ...tags(dice), env: json(dice, 1) };
  if (dice.chance(0.03)) reported.ctime = "2025-02-30T00:00:00Z";
  if (kind === "loner") reported.age = dice.pick([1, 10, 80]);
  // Sextant has properties of its own by these names.
  const any = () => json(dice, 1);
  return { kind, ...reported, ...objectOf(dice, 0.08, { region: any, category: any, uid: any, "tags.env": any }) };
}

function nodeOf(dice, id, kind, wild) {
  const reported = reportedOf(dice, kind, wild);
  const place = () => ({ reported: { id: dice.pick(["10", "i-1", "prod"]), name: dice.pick(["web", "prod"]) } });
  const wishes = Object.keys(reported).map((key) => [key, () => (dice.chance(0.6) ? reported[key] : json(dice, 1))]);
  return {
    type: "node",
    id,
    kinds: [kind, ...KINDS[kind][0]],
    reported,
    ...objectOf(dice, 0.5, {
      desired: () => objectOf(dice, 0.4, { ...Object.fromEntries(wishes), clean: () => dice.chance(0.5) }),
      metadata: () => objectOf(dice, 0.6, { x: () => json(dice, 1), category: () => (wild ? scalar(dice) : "web") }),
    }),
    ...objectOf(dice, 0.15, { ancestors: () => objectOf(dice, 0.5, { account: place, region: place }) }),
  };
}

/** Lines of Fix's format. Edges also join the `others`, and pass through a node that is not loaded. */
export function fixLines(dice, { wild, size, others = [] }) {
  const kinds = ["my_account", "my_region", "aws_ec2_volume"];
  const nodes = dice.some(size, size + 3, (place) =>
    nodeOf(dice, `n${place}`, kinds[place] ?? dice.pick(Object.keys(KINDS)), wild),
  );
  const own = nodes.map(({ id }) => id);
  const edges = new Map();
  const join = (from, to, type = dice.pick(EDGE_TYPES)) => {
    const reported = dice.chance(0.8) && { reported: undeclared(dice, dice.chance(0.6)) };
    edges.set(`${from} ${to} ${type}`, { type: "edge", from, to, edge_type: type, ...reported });
  };
  const ends = [...own, ...own, ...others, "absent"];
  for (const [place, id] of own.entries())
    if (place > 0 && dice.chance(0.7)) join(own[dice.below(place)], id, "default");
  dice.some(size, 2 * size, () =>
    dice.chance(0.5) ? join(dice.pick(own), dice.pick(ends)) : join(dice.pick(ends), dice.pick(own)),
  );

  const [a, b, c, d] = own.slice(-4);
  const diamond = [
    [a, b],
    [a, c],
    [b, d],
    [c, d],
  ];
  for (const shape of [diamond, [[d, a]], [[b, b]]]) {
    if (dice.chance(0.6)) for (const [from, to] of shape) join(from, to, "default");
  }
  return [...nodes, ...edges.values()];
}
