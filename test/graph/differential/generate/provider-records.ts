import { ADDRESSES, objectOf, TIMES, tags, undeclared, WORDS } from "./values.js";

const PLACES = [
  ["111122223333", "us-east-1"],
  ["111122223333", "us-east-1"],
  ["444455556666", "eu-west-1"],
];

/** A type's prefix for identifiers, and its document. `link` names a resource, which may not be there. */
const TYPES = {
  "AWS::EC2::VPC": ["vpc", (dice) => ({ CidrBlock: () => dice.pick(["10.0.0.0/16", "10.1.0.0/16"]) })],
  "AWS::EC2::Subnet": ["subnet", (_, link, zone) => ({ VpcId: () => link("vpc"), AvailabilityZone: zone })],
  "AWS::EC2::Instance": [
    "i",
    (dice, link, zone) => ({
      SubnetId: () => link("subnet"),
      Volumes: () => dice.some(0, 2, () => ({ VolumeId: link("vol") })),
      NetworkInterfaces: () => dice.some(0, 1, () => ({ NetworkInterfaceId: link("eni") })),
      CpuOptions: () => ({ CoreCount: dice.pick([1, 2, 5]), ThreadsPerCore: 2 }),
      AvailabilityZone: zone,
    }),
  ],
  "AWS::EC2::Volume": [
    "vol",
    (dice, _, zone) => ({
      Size: () => dice.pick([1, 10, "10", 80]),
      VolumeType: () => dice.pick(WORDS),
      Encrypted: () => dice.chance(0.5),
      AvailabilityZone: zone,
    }),
  ],
  "AWS::EC2::NetworkInterface": [
    "eni",
    (dice, link) => ({
      SubnetId: () => link("subnet"),
      PrivateIpAddresses: () => dice.some(0, 3, () => ({ PrivateIpAddress: dice.pick([...ADDRESSES, "10"]) })),
    }),
  ],
  "AWS::Example::Widget": [
    "w",
    (dice) => ({ CreationTime: () => dice.pick(TIMES), UpdatedAt: () => dice.pick(TIMES) }),
  ],
};

/** Cloud Control results. */
export function providerRecords(dice, size) {
  const names = Object.keys(TYPES);
  const planned = dice.some(size, size + 3, (place) => {
    const type = place % 3 === 2 ? "AWS::Example::Widget" : dice.pick(names);
    return { type, identifier: `${TYPES[type][0]}-${place}`, place: dice.pick(PLACES) };
  });
  return planned.map(({ type, identifier, place: [account, region] }) => {
    const link = (prefix) => {
      const near = planned.filter((other) => other.place[0] === account && other.identifier.startsWith(`${prefix}-`));
      return near.length > 0 && dice.chance(0.9) ? dice.pick(near).identifier : `${prefix}-99`;
    };
    const document = {
      ...objectOf(
        dice,
        0.85,
        TYPES[type][1](dice, link, () => region + dice.pick(["a", "b"])),
      ),
      ...undeclared(dice, true),
      Tags: Object.entries(tags(dice)).map(([Key, Value]) => ({ Key, Value })),
    };
    const ResourceDescription = { Identifier: identifier, Properties: JSON.stringify(document) };
    return { TypeName: type, AccountId: account, Region: region, ResourceDescription };
  });
}

/** The ids in the graph of the records' resources and regions. */
export function idsOf(records) {
  return records.flatMap(({ TypeName, AccountId, Region, ResourceDescription }) => [
    `aws/${AccountId}/${Region}`,
    `aws/${AccountId}/${Region}/${TypeName}/${ResourceDescription.Identifier}`,
  ]);
}
